import { expect, test } from "vitest";
import { makeProject } from "../support/project.ts";

const FILES = {
  ".likewise/t.cjs": `module.exports = ({ source }, { stats, report }, options) => {
    stats("files");
    report(JSON.stringify(options));
    console.log("chatter");
    return source.replace("a", "b");
  };`,
  ".likewise/rule.yml": "id: r\nlanguage: js\nrule: { pattern: a }\nfix: b\n",
  "src/one.js": "a;\n",
  "src/one.test.js": "a;\n",
  "src/two.ts": "a;\n",
  "other.js": "a;\n",
};
const changed = (project) => project.git("diff", "--name-only").split("\n").filter(Boolean);

test("jscodeshift's flags choose the files, and the rest reach the transform", async () => {
  const project = makeProject(FILES);
  const flags =
    "--extensions js --ignore-pattern *.test.js --parser=tsx -c 1 --fail-on-error --name x --n=1 --n 2 --no-wrap --last --json src";
  const { json } = await project.run(["apply", "-t", ".likewise/t.cjs", ...flags.split(" ")]);
  expect(changed(project)).toEqual(["src/one.js"]);
  expect(json.stats).toEqual({ files: 1 });
  expect(json.reports.map(({ path, message }) => [path, JSON.parse(message)])).toEqual([
    ["src/one.js", { dry: false, parser: "tsx", name: "x", n: [1, 2], wrap: false, last: true }],
  ]);
});

test("-d -p prints the new text and writes nothing, for the files on standard input", async () => {
  const project = makeProject(FILES);
  const { stdout, stderr } = await project.run(["apply", ".likewise/t.cjs", "-d", "-p", "--stdin"], {
    input: "other.js\r\n",
  });
  expect(stdout).toBe("b;\n");
  expect(stderr).toContain('Reported:\n  other.js  {"dry":true}\nStats:\n  files: 1\n');
  expect((await project.run(["apply", ".likewise/t.cjs", "--stdin"], { input: "" })).status).toBe(0);
  expect(changed(project)).toEqual([]);
});

test.each([
  [".likewise/t.cjs --dryrun", "Did you mean --dry-run?"],
  [".likewise/t.cjs --dry-run=true", "--dry-run takes no value"],
  [".likewise/t.cjs --ignore-config .ignore", "--ignore-pattern"],
  [".likewise/rule.yml --name=x", "Only a bare transform takes options"],
])("apply %s is refused", async (args, message) => {
  const project = makeProject(FILES);
  const { status, stderr } = await project.run(["apply", ...args.split(" ")]);
  expect([status, changed(project)]).toEqual([2, []]);
  expect(stderr).toContain(message);
});
