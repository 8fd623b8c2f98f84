import { expect, test } from "vitest";
import { commands } from "../../cli/commands.ts";
import manifest from "../../package.json" with { type: "json" };
import { makeProject } from "../support/project.ts";
import { recipeFiles } from "../support/recipe.ts";

test.each(commands.map((create) => [create().name(), create]))(
  "%s has --json, and an example in its help",
  (name, create) => {
    let help = "";
    create()
      .configureOutput({ writeOut: (text) => void (help += text) })
      .outputHelp();
    expect(help).toContain("--json");
    expect(help).toMatch(new RegExp(`Example:\\n  \\$ .*likewise ${name}`));
  },
);

test("--version prints the package's", async () => {
  expect(await makeProject().run(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each([[[]], [["aply", "x"]], [["apply"]], [["list", "--wide"]]])("bad usage exits 2: %j", async (args) => {
  expect(await makeProject().run(args)).toMatchObject({ status: 2, stdout: "" });
});

test("a port that cannot be is refused, with a pointer to the help", async () => {
  const { status, stderr } = await makeProject().run(["review", "calls", "--port", "70000"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/Give a port up to 65535\.\nSee `likewise review --help`\.\n$/);
});

test("a script that is given in place of the recipe is not run", async () => {
  const project = makeProject({ "deploy.js": 'require("node:fs").writeFileSync("deployed", "");' });
  const { status, stderr } = await project.run(["apply", "deploy.js"]);
  expect({ status, wasRun: project.exists("deployed") }).toEqual({ status: 2, wasRun: false });
  expect(stderr).toContain("likewise apply RECIPE deploy.js");
});

test("an error has no stack, and is JSON too where that was asked for", async () => {
  const project = makeProject(recipeFiles("calls", { steps: [] }));
  const { status, stderr, json } = await project.run(["apply", "cals", "--json"]);
  const error = "there is no recipe or file named cals. Did you mean calls?";
  expect({ status, stderr, json }).toEqual({
    status: 2,
    stderr: `error: ${error}\n`,
    json: { formatVersion: 1, error },
  });
});

test("bad usage is JSON too where that was asked for", async () => {
  const { status, json } = await makeProject().run(["check", "--json", "--wide"]);
  expect({ status, json }).toEqual({ status: 2, json: { formatVersion: 1, error: "unknown option '--wide'" } });
});

test("list shows the project's recipes, a broken one among them", async () => {
  const project = makeProject({
    ...recipeFiles("calls", { steps: [] }),
    ...recipeFiles("later", { formatVersion: 2 }),
  });
  const { json } = await project.run(["list", "--json"]);
  expect(json.recipes.filter(({ origin }) => origin === "project")).toEqual([
    { name: "calls", origin: "project", description: "The calls migration" },
    { name: "later", origin: "project", description: "", problem: expect.stringContaining("formatVersion 2") },
  ]);
});
