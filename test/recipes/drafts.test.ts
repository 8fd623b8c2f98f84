// The way from a shipped recipe's residual file to an accepted draft. The drafts are scripted, so this shows that the
// hints arrive and that the checks let a right draft through, and nothing of any model.
import { expect, test } from "vitest";
import { packageFile } from "../../codemods/package-file.ts";
import { readCorpus } from "../../codemods/recipe/corpus.ts";
import { findRecipe } from "../../codemods/recipe/find.ts";
import { runCases } from "../../codemods/run/cases.ts";
import { startModelServer } from "../support/model-server.ts";
import { lines, makeProject } from "../support/project.ts";

const RECIPES = ["baseui-to-fluent", "express-to-hono", "flask-to-fastapi", "i18n-lingui"];

test.each(RECIPES)("each residual site of %s has a hint", async (name) => {
  const recipe = findRecipe(packageFile(), name);
  const cases = readCorpus(recipe.corpus).filter(({ residual }) => residual);
  const sites = (await runCases(recipe, recipe.corpus, cases)).flatMap((result) => result.sites);
  expect(sites.length).toBeGreaterThanOrEqual(cases.length);
  expect(sites.filter(({ hint }) => !hint).map(({ reason }) => reason)).toEqual([]);
});

test("makeStyles is refused inside a component, and passes at module scope", async () => {
  const before = lines(
    'import { Button } from "baseui/button";',
    "",
    "export function Wide() {",
    '  return <Button overrides={{ BaseButton: { style: { width: "100%" } } }}>Go</Button>;',
    "}",
  );
  const styles = 'const useStyles = makeStyles({ wide: { width: "100%" } });';
  const draft = (outside, inside, names = "Button, makeStyles") =>
    lines(
      `import { ${names} } from "@fluentui/react-components";`,
      "",
      ...outside,
      "export function Wide() {",
      ...inside,
      '  return <Button appearance="primary" type="submit" className={useStyles().wide}>Go</Button>;',
      "}",
    );
  const answers = [
    draft([], [`  ${styles}`]),
    draft([styles, ""], [], "Button, Link, makeStyles"),
    draft([styles, ""], []),
  ];
  const { prompts } = await drafted("baseui-to-fluent", { "wide.jsx": before }, answers);
  expect(prompts[0]).toContain("for overrides a className from makeStyles");
  expect(prompts[1]).toContain("makeStyles must be called at module scope");
  expect(prompts[2]).toContain("Link is imported from @fluentui/react-components, but not used");
});

test("a string at module level becomes a message", async () => {
  const before = lines('const TITLE = "Your orders";', "", "export const Orders = () => <h1>{TITLE}</h1>;");
  const after = lines(
    'import { msg } from "@lingui/core/macro";',
    'import { useLingui } from "@lingui/react/macro";',
    "",
    "const TITLE = msg`Your orders`;",
    "",
    "export const Orders = () => <h1>{useLingui().t(TITLE)}</h1>;",
  );
  const { prompts } = await drafted("i18n-lingui", { "orders.jsx": before }, [after]);
  expect(prompts[0]).toContain("Define it with msg");
});

test("a streaming Express app is drafted, and its router then follows", async () => {
  const app = lines(
    'import { createReadStream } from "node:fs";',
    'import express from "express";',
    'import { notes } from "./notes.js";',
    "",
    "export const app = express();",
    'app.use("/notes", notes);',
    'app.get("/log", (req, res) => createReadStream("log").pipe(res));',
  );
  const router = lines(
    'import { Router } from "express";',
    "",
    "export const notes = Router();",
    'notes.get("/", (req, res) => res.json([]));',
  );
  const after = lines(
    'import { createReadStream } from "node:fs";',
    'import { Readable } from "node:stream";',
    'import { Hono } from "hono";',
    'import { stream } from "hono/streaming";',
    'import { notes } from "./notes.js";',
    "",
    "export const app = new Hono({ strict: false });",
    'app.route("/notes", notes);',
    'app.get("/log", (c) => stream(c, (out) => out.pipe(Readable.toWeb(createReadStream("log")))));',
  );
  const { project, prompts } = await drafted("express-to-hono", { "app.js": app, "notes.js": router }, [after]);
  expect(prompts[0]).toContain('from "hono/streaming"');
  await expectToFollow(project, "express-to-hono", "app.js", "notes.js");
});

test("a Flask app with g is drafted, and its blueprint then follows", async () => {
  const app = lines(
    "from flask import Flask, g, request",
    "",
    "from notes import notes",
    "",
    "app = Flask(__name__)",
    "app.register_blueprint(notes)",
    "",
    "",
    "@app.before_request",
    "def load_user():",
    '    g.user = request.headers.get("x-user")',
    "",
    "",
    '@app.route("/me")',
    "def me():",
    '    return {"user": g.user}',
  );
  const blueprint = lines(
    "from flask import Blueprint",
    "",
    'notes = Blueprint("notes", __name__)',
    "",
    "",
    '@notes.route("/notes")',
    "def all_notes():",
    "    return []",
  );
  const after = lines(
    "from fastapi import Depends, FastAPI, Request",
    "",
    "from notes import notes",
    "",
    "app = FastAPI(openapi_url=None)",
    "app.include_router(notes)",
    "",
    "",
    "def load_user(request: Request):",
    '    return request.headers.get("x-user")',
    "",
    "",
    '@app.get("/me")',
    "def me(user=Depends(load_user)):",
    '    return {"user": user}',
  );
  const misindented = after.replace('    return {"user"', 'return {"user"');
  const files = { "app.py": app, "notes.py": blueprint };
  const { project, prompts } = await drafted("flask-to-fastapi", files, [misindented, after]);
  expect(prompts[0]).toContain("Keep the value on request.state");
  expect(prompts[1]).toContain("does not parse");
  await expectToFollow(project, "flask-to-fastapi", "app.py", "notes.py");
  expect(project.read("app.py")).toBe(after);
});

/** Drafts the first file. Each answer is the whole file, and only the last may pass. */
async function drafted(recipe, files, answers) {
  const [[path, before]] = Object.entries<string>(files);
  const project = makeProject(files);
  const server = await startModelServer(
    answers.map((after) => `Done.\n\n<<<<<<< SEARCH\n${before}=======\n${after}>>>>>>> REPLACE\n`),
  );
  await project.run(["draft", recipe, path, "--model", "scripted"], { env: server.env });
  const { json } = await project.run(["review", recipe, "--json"]);
  const { status, draft } = json.files.find((file) => file.path === path);
  expect(draft.checks.flatMap(({ problems }) => problems)).toEqual([]);
  expect([status, server.requests.length]).toEqual(["passed", answers.length]);
  return { project, prompts: server.requests.map(({ prompt }) => prompt) };
}

async function expectToFollow(project, recipe, first, second) {
  const { stdout } = await project.run(["review", recipe, "--accept", first]);
  expect(stdout).toContain(`The project may not run until the files that go with ${first} follow.`);
  const { json } = await project.run(["apply", recipe, "--json"]);
  expect(json.files).toEqual([{ path: second, status: "migrated", changed: true }]);
}
