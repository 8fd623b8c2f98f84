import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished, test } from "vitest";
import { snapshot } from "../../support/bytes.ts";
import { BIN, lines, makeProject, plainEnv } from "../../support/project.ts";
import { callers, renameRecipe } from "../../support/rename-recipe.ts";

async function agentIn({ root }) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, "mcp"], cwd: root, env: plainEnv }),
  );
  onTestFinished(() => client.close());
  const call = async (name, input = {}) => {
    const { isError, content, structuredContent } = await client.callTool({ name, arguments: input });
    if (isError) throw new Error(content[0].text);
    return structuredContent;
  };
  return { client, call };
}

test("each tool says whether it writes", async () => {
  const { tools } = await (await agentIn(makeProject())).client.listTools();
  const writers = tools.filter(({ annotations }) => !annotations.readOnlyHint);
  expect(writers.map(({ name }) => name).join(" ")).toBe(
    "generate apply submit_steps submit_draft move rename remove undo",
  );
  expect(tools.filter(({ description }) => /\bWrites /.test(description))).toEqual(writers);
  expect(writers[1].inputSchema.properties.dryRun.description).toContain("Write nothing");
});

test("an agent takes a migration from an example to the end, and back", async () => {
  const project = makeProject(callers(60));
  const { call } = await agentIn(project);
  project.write({ "src/0.js": "newCall(0);\n", "src/1.js": "newCall(1);\n" });
  await call("generate", { name: "calls" });
  expect((await call("test", { recipe: "calls" })).totals.failed).toBe(0);
  expect((await call("status", { recipe: "calls" })).totals).toEqual({ files: 58, sites: 58, residual: 0 });
  expect((await call("apply", { recipe: "calls", paths: ["src/2.js"], dryRun: true })).patch).toContain("+newCall(2);");
  expect(await call("apply", { recipe: "calls" })).toMatchObject({ totals: { migrated: 58 }, omitted: { files: 8 } });
  expect(project.read("src/59.js")).toBe("newCall(59);\n");
  await call("undo");
  expect(project.git("diff", "--name-only")).toBe(lines("src/0.js", "src/1.js"));
});

test("an agent's own transform goes through the gates", async () => {
  const project = makeProject(callers(3));
  const { call } = await agentIn(project);
  project.write({ "src/0.js": "newCall(0);\n" });
  const leftovers = renameRecipe()[".likewise/recipes/calls/leftovers.yml"];
  const submit = (to) => {
    const transform = `module.exports = (file) => { console.log("noise"); return file.source.replace("oldCall", "${to}"); };`;
    return call("submit_steps", { name: "calls", transform, needs: ["oldCall"], leftovers });
  };
  expect((await call("guide")).guide).toContain("leftovers");
  expect(await submit("newCall")).toMatchObject({ accepted: true, problems: [] });
  expect(await submit("wrongCall")).toMatchObject({
    accepted: false,
    problems: [expect.stringContaining("wrongCall")],
  });
  await call("apply", { recipe: "calls" });
  expect(project.read("src/2.js")).toBe("newCall(2);\n");
});

test("an agent sees the hints, and its draft is checked and kept for a person", async () => {
  const project = makeProject({ ...renameRecipe(), "a.js": "use(oldCall);\n" });
  const { call } = await agentIn(project);
  const { files } = await call("residual", { recipe: "calls" });
  expect(files).toMatchObject([{ path: "a.js", sites: [{ line: 1, hint: "Wrap it in an arrow function." }] }]);

  const submit = (text) => call("submit_draft", { recipe: "calls", path: "a.js", text });
  expect((await submit("use(oldCall, 1);\n")).passed).toBe(false);
  expect((await submit("use(newCall);\n")).passed).toBe(true);
  expect((await call("status", { recipe: "calls" })).drafts.passed).toBe(1);
  expect(project.read("a.js")).toBe("use(oldCall);\n");
});

test("calls that come together run in turn", async () => {
  const project = makeProject({
    "a.js": "export const a = 1;\n",
    "b.js": lines('import { a } from "./a.js";', "use(a);"),
  });
  const { call } = await agentIn(project);
  await Promise.all([
    call("move", { from: "a.js", to: "lib/a.js" }),
    call("rename", { target: "lib/a.js#a", to: "one" }),
  ]);
  expect(project.read("b.js")).toBe(lines('import { one } from "./lib/a.js";', "use(one);"));
  await expect(call("remove", { target: "lib/a.js#one" })).rejects.toThrow("b.js");
});

test("no tool leaves the project", async () => {
  const project = makeProject({ ...renameRecipe(), ...callers(1), "own.cjs": "module.exports = () => '';" });
  const outside = makeProject(callers(1), { git: false });
  symlinkSync(outside.root, join(project.root, "link"));
  const before = [snapshot(project.root), snapshot(outside.root)];
  const { call } = await agentIn(project);

  for (const [name, input, message] of [
    ["apply", { recipe: "calls", paths: ["link"] }, "outside the project"],
    ["apply", { recipe: "own.cjs" }, "no recipe named"],
    ["apply", { recipe: "calls", verify: "true" }, "verify"],
    ["generate", { name: "../up" }, "cannot name a recipe"],
    ["generate", { name: "more", pairs: outside.root }, "outside the project"],
    ["submit_draft", { recipe: "calls", path: "link/src/0.js", text: "" }, "outside the project"],
    ["move", { from: "src/0.js", to: "link/moved.js" }, "outside the project"],
  ]) {
    await expect(call(name, input)).rejects.toThrow(message);
  }
  expect([snapshot(project.root), snapshot(outside.root)]).toEqual(before);
});
