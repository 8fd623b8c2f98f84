import { expect, test } from "vitest";
import { movesEngine } from "../../../../codemods/engines/moves/engine.ts";
import { moveSchema } from "../../../../codemods/engines/moves/schema.ts";
import { Workspace } from "../../../../codemods/project/workspace.ts";
import { makeProject } from "../../../support/project.ts";

async function afterStep(files, entries) {
  const workspace = new Workspace(makeProject({}, { git: false }).root, files);
  await movesEngine({ kind: "moves", moves: entries.map((entry) => moveSchema.parse(entry)) })(workspace, []);
  return Object.fromEntries(workspace.paths().map((path) => [path, workspace.read(path)]));
}

test.each([
  [
    "moves that build on each other",
    {
      "a.ts": "export const x = 1;\nexport const y = 2;\nexport const z = 3;\n",
      "u.ts": 'import { x } from "./a";\nx;\n',
    },
    [
      { move: "a.ts", to: "lib/a.ts" },
      { move: "lib/", to: "kit/" },
      { rename: "kit/a.ts#x", to: "n" },
      { move: "kit/a.ts#n", to: "n.ts" },
      { remove: "kit/a.ts#z" },
    ],
    { "kit/a.ts": "export const y = 2;\n", "n.ts": "export const n = 1;\n", "u.ts": 'import { n } from "./n";\nn;\n' },
  ],
  [
    "a path that is filled again",
    { "a.js": "1", "b.js": "2" },
    [
      { move: "b.js", to: "c.js" },
      { move: "a.js", to: "b.js" },
    ],
    { "b.js": "1", "c.js": "2" },
  ],
  [
    "a name that is taken again",
    { "a.js": "export const small = 1, medium = 2;\n" },
    [
      { rename: "a.js#medium", to: "large" },
      { rename: "a.js#small", to: "medium" },
    ],
    { "a.js": "export const medium = 1, large = 2;\n" },
  ],
  [
    "a member",
    { "a.ts": "export class A { get() { return { get: new Map().get }; } }\n" },
    [{ rename: "a.ts#A.get", to: "read" }],
    { "a.ts": "export class A { read() { return { get: new Map().get }; } }\n" },
  ],
])("%s: a second run changes nothing", async (_, files, entries, expected) => {
  expect(await afterStep(files, entries)).toEqual(expected);
  expect(await afterStep(expected, entries)).toEqual(expected);
});

test("many files that import each other move at once", async () => {
  const ring = (folder, extension) =>
    Object.fromEntries(
      Array.from({ length: 40 }, (_, i) => [
        `${folder}${i}.${extension}`,
        `import "./${folder.at(-1)}${(i + 1) % 40}.js";\n`,
      ]),
    );
  const entries = Array.from({ length: 40 }, (_, i) => ({ move: `a${i}.js`, to: `src/b${i}.ts` }));
  expect(await afterStep(ring("a", "js"), entries)).toEqual(ring("src/b", "ts"));
});

test("a target that is in the way is refused, not passed over", async () => {
  await expect(afterStep({ "a.js": "", "b.js": "" }, [{ move: "a.js", to: "b.js" }])).rejects.toThrow(
    "b.js already exists",
  );
});

test.each([
  { move: "a.js" },
  { rename: "a.js", to: "b" },
  { remove: "a.js#x", to: "b" },
  { move: "a.js", remove: "a.js#x" },
])("%j is no entry", (entry) =>
  expect(moveSchema.safeParse(entry).error.issues[0].message).toContain("Write { move: FROM, to: TO }"),
);
