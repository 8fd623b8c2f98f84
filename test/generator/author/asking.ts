// Runs `generate` with a scripted model, and reads what it was sent.
import { generate } from "../../../generator/generate.ts";
import { startModelServer } from "../../support/model-server.ts";

export async function withModel({ root }, replies, options = {}) {
  const server = await startModelServer(replies);
  const model = { ...server.options, ...options.model };
  const report = await generate({ cwd: root, name: "store", ...options, model });
  return { report, prompts: server.requests.map(({ prompt }) => prompt) };
}

export const promptOf = async ({ root }) =>
  (await generate({ cwd: root, name: "store", dryRun: true, model: { name: "unasked" } })).model.prompt;
export const sectionOf = (prompt, title) => prompt.split(/^## /m).find((section) => section.startsWith(title)) ?? "";
