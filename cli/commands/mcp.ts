import type { Command } from "commander";
import { command } from "../command.ts";

export function mcpCommand(): Command {
  return command(
    "mcp",
    "serve these commands to a coding agent, over standard input and output",
    "likewise mcp",
  ).action(async () => {
    const { serve } = await import("../mcp/server.ts");
    await serve();
  });
}
