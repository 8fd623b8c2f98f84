import { fork } from "node:child_process";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { packageFile } from "../../codemods/package-file.ts";
import { findRoot } from "../../codemods/project/root.ts";
import { readText } from "../../codemods/source/text/encoding.ts";
import manifest from "../../package.json" with { type: "json" };
import type { Answer, Call } from "./mcp-call.entry.ts";
import { EFFECTS } from "./tool.ts";
import { TOOLS } from "./tools.ts";

/** Serves the project around the current folder until the client closes standard input. */
export async function serve(): Promise<void> {
  const root = findRoot();
  const instructions = readText(packageFile("cli/mcp/instructions.md"));
  const server = new McpServer({ name: "likewise", version: manifest.version }, { instructions });

  // Agents send calls together, and two that write would refuse each other.
  let queue: Promise<unknown> = Promise.resolve();
  for (const [name, { description, effect, input }] of Object.entries(TOOLS)) {
    const annotations = { readOnlyHint: effect === "none", destructiveHint: effect === "source", openWorldHint: false };
    const about = { description: `${description} ${EFFECTS[effect]}`, inputSchema: input, annotations };
    server.registerTool(name, about, (given, { signal }) => {
      const result = queue.then(() => answerTo({ name, input: given }, root, signal)).then(resultOf);
      queue = result;
      return result;
    });
  }
  await server.connect(new StdioServerTransport());
}

/**
 * Each call gets a process of its own. So it sees the project as it is now and not as a cache has it, nothing that it
 * prints can break the protocol, and it can be cancelled at any moment, as the journal allows.
 */
function answerTo(call: Call, root: string, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve) => {
    let answer: Answer = { error: "the call was cut short. `undo` takes back whatever it wrote." };
    if (signal.aborted) return resolve(answer);
    const child = fork(packageFile("dist/mcp-call.js"), { cwd: root, signal, stdio: ["ignore", 2, 2, "ipc"] });
    child.on("message", (message) => (answer = message as Answer));
    child.on("error", (error) => (answer = { error: error.message }));
    child.on("close", () => resolve(answer));
    child.send(call);
  });
}

function resultOf(answer: Answer): CallToolResult {
  if ("error" in answer) return { isError: true, content: [{ type: "text", text: answer.error }] };
  return { structuredContent: answer.result, content: [{ type: "text", text: JSON.stringify(answer.result) }] };
}
