import { join } from "node:path";
import { expect, test } from "vitest";
import { readRecipeFiles } from "../../../codemods/recipe/read.ts";
import { generate } from "../../../generator/generate.ts";
import { startModelServer } from "../../support/model-server.ts";
import { RECIPE, oldFile, storeProject } from "../store-project.ts";
import { RIGHT, UNRELATED, WRONG, projectWithTax } from "./answers.ts";
import { withModel } from "./asking.ts";

test("a model that repeats a sound answer is not asked again, and nor is it by a second run", async () => {
  const { root } = storeProject();
  const server = await startModelServer(() => RIGHT);
  for (let run = 0; run < 2; run++) {
    await generate({ cwd: root, name: "store", model: server.options });
    expect(server.requests).toHaveLength(2);
  }
});

test.each([
  ["names an edit as unrelated", [`${RIGHT}\n${UNRELATED}`, "DONE"], 4],
  ["leaves an edit unexplained", [RIGHT, "DONE"], 4],
  ["uses up its rounds", [`${RIGHT}\n${UNRELATED}`], 1],
  ["is no better than the learner", ["No.", `${WRONG}\n${UNRELATED}`], 2],
])("a second run is free, and changes nothing, after a model that %s", async (_, replies, rounds) => {
  const { root } = projectWithTax();
  const server = await startModelServer(replies);
  const run = async () => {
    const { complete } = await generate({ cwd: root, name: "store", model: server.options, rounds });
    return { complete, files: readRecipeFiles(join(root, RECIPE)), requests: server.requests.length };
  };
  const first = await run();
  expect(await run()).toEqual(first);
});

test("the model is asked again once the project has a new shape", async () => {
  const project = storeProject();
  const server = await startModelServer([RIGHT, "DONE"]);
  const options = { cwd: project.root, name: "store", model: server.options, rounds: 1 };
  await generate(options);
  project.write({ "src/later.ts": oldFile("export const later = { fetch: load };") });
  await generate(options);
  expect(server.requests[1].prompt).toContain("fetch: load");
});

test("the learner does not later spread an edit that the model named as unrelated", async () => {
  const project = projectWithTax();
  await withModel(project, [`${RIGHT}\n${UNRELATED}`, "DONE"]);
  const files = readRecipeFiles(join(project.root, RECIPE));
  await generate({ cwd: project.root, name: "store" });
  expect(readRecipeFiles(join(project.root, RECIPE))).toEqual(files);
});
