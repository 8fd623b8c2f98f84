// `draft` with the recipes that are written as transforms: the prompt holds each site's hint, and a right draft passes.
import { expect, test } from "vitest";
import { packageFile } from "../../codemods/package-file.ts";
import { readCorpus } from "../../codemods/recipe/corpus.ts";
import { findRecipe } from "../../codemods/recipe/find.ts";
import { runCases } from "../../codemods/run/cases.ts";
import { startModelServer } from "../support/model-server.ts";
import { lines, makeProject } from "../support/project.ts";

const caseOf = (recipe, name) => readCorpus(packageFile("corpus", recipe)).find((one) => one.name === name).input;
const edit = (old, text) => `Done.\n<<<<<<< SEARCH\n${old}=======\n${text}>>>>>>> REPLACE\n`;

test.each(["jest-to-vitest", "js-to-ts", "react-class-to-hooks"])(
  "each residual site of %s has a hint",
  async (name) => {
    const corpus = packageFile("corpus", name);
    const cases = readCorpus(corpus).filter(({ residual }) => residual);
    const sites = (await runCases(findRecipe(corpus, name, {}), corpus, cases)).flatMap((result) => result.sites);
    expect(sites.length).toBeGreaterThanOrEqual(cases.length);
    expect(sites.filter(({ hint }) => !hint)).toEqual([]);
  },
);

test.each([
  {
    recipe: "jest-to-vitest",
    files: caseOf("jest-to-vitest", "done-in-async-test"),
    hint: "await a promise that settles where done was called",
    right: lines(
      "import { expect, test } from 'vitest';",
      "test('loads', async () => {",
      "  expect(await load()).toBe(1);",
      "});",
    ),
  },
  {
    recipe: "js-to-ts",
    files: {
      "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, lib: ["es2020"], types: [] } }),
      "input.js": lines(
        "export function parse(reply) {",
        "  const data = JSON.parse(reply.body);",
        "  return data;",
        "}",
        "export const same = (value) => value;",
      ),
    },
    path: "input.ts",
    hint: "Annotate it with the type that its callers and uses show",
    right: lines(
      "export function parse(reply: { body: string }) {",
      "  const data: unknown = JSON.parse(reply.body);",
      "  return data;",
      "}",
      "export const same = <T>(value: T) => value;",
    ),
  },
  {
    recipe: "react-class-to-hooks",
    files: caseOf("react-class-to-hooks", "lifecycles-that-interact"),
    hint: "one effect for each thing that is set up",
    right: lines(
      'import React, { useEffect } from "react";',
      "",
      "export function Room({ chat, id }) {",
      "  useEffect(() => {",
      "    chat.join(id);",
      "    return () => chat.leave(id);",
      "  }, [chat, id]);",
      "",
      "  return <h1>{id}</h1>;",
      "}",
    ),
  },
])(
  "a right draft for $recipe passes the checks",
  async ({ recipe, files, path = Object.keys(files)[0], hint, right }) => {
    const project = makeProject(files);
    await project.run(["apply", recipe]);
    const server = await startModelServer([edit(project.read(path), right)]);
    const { json } = await project.run(["draft", recipe, "--model", "scripted", "--tries", "1", "--json"], {
      env: server.env,
    });
    expect(server.requests[0].prompt).toContain(hint);
    expect(json.files.map((file) => file.path)).toEqual([path]);
    expect(json.files[0].checks.filter(({ problems }) => problems.length > 0)).toEqual([]);
    expect(json.files[0].checks.map(({ name }) => name)).toContain("leftovers");
  },
);
