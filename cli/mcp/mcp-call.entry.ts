// Answers one tool call for the MCP server, which starts it at the project's root.
import { messageOf } from "../../codemods/errors.ts";
import { TOOLS } from "./tools.ts";

/** A list of thousands of files would fill the agent's context. */
const MOST_ITEMS = 50;

export interface Call {
  name: string;
  input: unknown;
}

export type Answer = { result: Record<string, unknown> } | { error: string };

process.once("message", (message) => {
  const { name, input } = message as Call;
  void TOOLS[name]!.run(input)
    .then((result): Answer => ({ result: shortened(result) }))
    .catch((error: unknown): Answer => ({ error: messageOf(error) }))
    .then((answer) => process.send!(answer, () => process.exit()));
});

/** Cuts each long list, and says under `omitted` how many items of it are missing. */
function shortened(result: object): Record<string, unknown> {
  const short: Record<string, unknown> = { ...result };
  const omitted: Record<string, number> = {};
  for (const [key, value] of Object.entries(short)) {
    if (!Array.isArray(value) || value.length <= MOST_ITEMS) continue;
    short[key] = value.slice(0, MOST_ITEMS);
    omitted[key] = value.length - MOST_ITEMS;
  }
  return Object.keys(omitted).length > 0 ? { ...short, omitted } : short;
}
