// The migration that the review tests share: `post(url)` is the steps' work, and any other use of `post` is residual.
import { draft } from "../../review/drafts/draft.ts";
import { startModelServer } from "../support/model-server.ts";
import { lines, makeProject } from "../support/project.ts";

const FOLDER = ".likewise/recipes/courier";

const RECIPE = {
  [`${FOLDER}/recipe.yaml`]: lines(
    "formatVersion: 1",
    "description: Replace post with send",
    "steps:",
    "  - rules: rules.yml",
    "leftovers: leftovers.yml",
    "corpus: corpus",
  ),
  [`${FOLDER}/rules.yml`]: lines(
    "id: post-url",
    "language: TypeScript",
    "rule: { pattern: post($URL) }",
    'fix: "send({ url: $URL })"',
  ),
  [`${FOLDER}/leftovers.yml`]: lines(
    "id: post-call",
    "language: TypeScript",
    "rule: { pattern: post($$$ARGUMENTS) }",
    "message: post has more than a URL",
    "note: The second argument becomes `body`.",
    "---",
    "id: post-batch",
    "language: TypeScript",
    "rule: { pattern: post.batch }",
    "message: send has no batches",
    "note: Loop over the batch.",
  ),
  [`${FOLDER}/corpus/url-alone/input.js`]: lines('post("/ping");'),
  [`${FOLDER}/corpus/url-alone/expected.js`]: lines('send({ url: "/ping" });'),
};

export const projectWith = (files) => makeProject({ ...RECIPE, ...files });

/** A file with one residual site. Arguments of other kinds give it another shape. */
export const caller = (name, argument = name) =>
  lines(`export function ${name}Saved(${name}) {`, `  return post("/${name}", ${argument});`, "}");

export const migrated = (text) => text.replace(/post\((".*?"), (.*)\);/g, "send({ url: $1, body: $2 });");

export const block = (search, replace) =>
  lines("```", "<<<<<<< SEARCH", search, "=======", replace, ">>>>>>> REPLACE", "```");

/** Answers as a model that gets it right. */
export function rightAnswer({ body }) {
  const file = body.messages[1].content.split("# The file:")[1].split("# The sites")[0];
  const blocks = file.match(/^.*post\(".*", .*$/gm).map((line) => block(line, migrated(line)));
  return `The second argument is now the body.\n\n${blocks.join("")}`;
}

/** Drafts in this process. Resolves to the report, with the server's `requests`. */
export async function draftIn(project, script = rightAnswer, { model, ...options } = {}) {
  const server = await startModelServer(script);
  const report = await draft({
    cwd: project.root,
    recipe: "courier",
    model: { ...server.options, ...model },
    ...options,
  });
  return { ...report, requests: server.requests };
}

export const statuses = ({ files }) => Object.fromEntries(files.map(({ path, status }) => [path, status]));
