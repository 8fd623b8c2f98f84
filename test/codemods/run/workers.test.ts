import { expect, test } from "vitest";
import { makeProject } from "../../support/project.ts";
import { renameRule } from "../../support/recipe.ts";

// The project's formatter runs inside the worker, so it can stand in for native code that crashes or never returns.
const FORMATTER = `
  exports.getFileInfo = exports.resolveConfig = async () => ({});
  exports.format = (text) => {
    if (text.includes("crash")) process.kill(process.pid, "SIGKILL");
    while (text.includes("hang"));
    return text;
  };`;

test("a file that crashes or hangs its worker costs that file alone", async () => {
  const long = `/*${" filler".repeat(70_000)} */\n`;
  const project = makeProject({
    ".gitignore": "node_modules\n",
    "node_modules/prettier/package.json": "{}",
    "node_modules/prettier/index.js": FORMATTER,
    "rule.yml": renameRule("oldCall", "newCall"),
    "a.ts": "oldCall(1);\n",
    "b.ts": "oldCall(crash);\n",
    "c.ts": "oldCall(3);\n",
    "d.ts": `${long}oldCall(hang);\n`,
    "e.ts": `${long}oldCall(5);\n`,
  });
  const { status, json } = await project.run(["apply", "rule.yml", "--json"]);

  expect(status).toBe(1);
  expect(json.files.map((file) => [file.path, file.reason ?? file.status])).toEqual([
    ["a.ts", "migrated"],
    ["b.ts", "it crashed the parser or a step (SIGKILL)"],
    ["c.ts", "migrated"],
    ["d.ts", "it took over 10 s"],
    ["e.ts", "migrated"],
  ]);
  expect(project.git("diff", "--name-only")).toBe("a.ts\nc.ts\ne.ts\n");
});

test("in a large project, workers that start early serve a rule, and hold up neither a transform nor an error", async () => {
  const folder = `${"long-name-".repeat(20)}/`.repeat(3);
  const project = makeProject({
    ...Object.fromEntries(Array.from({ length: 700 }, (_, n) => [`${folder}${n}.js`, ""])),
    "rule.yml": renameRule("oldCall", "newCall"),
    "transform.cjs": 'module.exports = ({ path, source }) => (path.endsWith("a.ts") ? `${source}end();\\n` : source);',
    "a.ts": 'use("é😀", oldCall(1));\n',
    "part/b.js": "",
  });
  expect((await project.run(["apply", "missing.yml"])).status).toBe(2);
  const inPart = await project.run(["apply", "../rule.yml", ".", "--json"], { cwd: "part" });
  expect(inPart.json.totals).toMatchObject({ files: 1, migrated: 0 });
  const whole = await project.run(["apply", "rule.yml", "--json"]);
  expect(whole.json.totals).toMatchObject({ files: 703, migrated: 1 });
  expect((await project.run(["apply", "transform.cjs"])).status).toBe(0);
  expect(project.read("a.ts")).toBe('use("é😀", newCall(1));\nend();\n');
});
