import { expect, test } from "vitest";
import { exportsOf, homeOf, modulesIn } from "../../../../generator/learner/project/modules.ts";
import { lines, makeProject } from "../../../support/project.ts";

test("an export is followed through barrels to where it is defined", () => {
  const { root } = makeProject(
    {
      "ui/index.ts": lines(
        'import Tile from "./tile";',
        'export { default as Knob } from "./parts/knob";',
        'export * from "./loop";',
        'export * as all from "./tile";',
        "export { Tile };",
        "export const own = 1;",
      ),
      "ui/loop.ts": lines('export * from ".";', "export const looped = 1;"),
      "ui/tile.ts": "export default 1;",
      "ui/parts/knob.ts": "export default 1;",
      "old.js": 'module.exports = { tile: require("./ui/tile") };',
    },
    { git: false },
  );
  const homes = [...exportsOf(root, "./ui").keys()].map((name) => homeOf(root, { module: "./ui", export: name }));
  expect(homes.map((home) => `${home.module}#${home.export}`).sort()).toEqual([
    "./ui#own",
    "./ui/loop#looped",
    "./ui/parts/knob#default",
    "./ui/tile#*",
    "./ui/tile#default",
  ]);
  expect(homeOf(root, { module: "./old", export: "tile" }).module).toBe("./ui/tile");
  expect(modulesIn(root, "./ui", true)).toEqual(["./ui/loop", "./ui/parts/knob", "./ui/tile"]);
  expect(exportsOf(root, "some-package")).toBeUndefined();
});
