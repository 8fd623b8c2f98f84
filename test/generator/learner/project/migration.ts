// A migration in a miniature project. In a file's text, a line that opens with `-` is only in its old form, and one
// that opens with `+` only in its new.
import { expect } from "vitest";
import { parseRecipe } from "../../../../codemods/recipe/read.ts";
import { createMigrator } from "../../../../codemods/run/file/migrator.ts";
import { differences } from "../../../../codemods/source/differences.ts";
import { parse } from "../../../../codemods/source/languages.ts";
import { blankRecipe, withLayer } from "../../../../generator/candidate/layers.ts";
import { learn } from "../../../../generator/learner/learn.ts";
import { makeProject } from "../../../support/project.ts";

/**
 * `project` is what else lies on the disk, and `from` are the examples. `gives` must come out in their new form, and not
 * be reported. `reports` are pairs of a text and a part of the one reason for which it is residual. A list of texts gets
 * paths in src/; an object has its own.
 */
export async function migration({ project = {}, from, gives = [], reports = [], extension = "tsx" }) {
  const filesOf = (name, texts) =>
    Object.entries(texts).map(([key, entry]) => {
      const [text, reason] = [entry].flat();
      const path = Array.isArray(texts) ? `src/${name}-${key}.${extension}` : key;
      return { path, before: sideOf(text, "+"), after: sideOf(text, "-"), reason };
    });
  const [examples, given, reported] = [filesOf("example", from), filesOf("given", gives), filesOf("left", reports)];
  const onDisk = [...given, ...reported].map(({ path, before }) => [path, before]);
  const migrated = examples.map(({ path, after }) => [path, after]);
  const { root } = makeProject({ ...project, ...Object.fromEntries([...onDisk, ...migrated]) }, { git: false });

  const lesson = await learn({ root, examples });
  const migrator = createMigrator(parseRecipe("taught", withLayer(blankRecipe("Taught"), lesson, "learner")), root);
  const recipe = Object.values(lesson.files).join("\n");
  for (const { path, before, after } of given) {
    const { text = before, sites, reason } = await migrator.migrate({ path, text: before });
    const isRight = differences(parse({ path, text }, root), parse({ path, text: after }, root)).length === 0;
    expect({ text: isRight ? after : text, sites, reason }, recipe).toEqual({ text: after });
  }
  for (const { path, before, reason } of reported) {
    const { sites } = await migrator.migrate({ path, text: before });
    expect(sites, `${before}${recipe}`).toMatchObject([{ reason: expect.stringContaining(reason) }]);
  }
  return lesson;
}

function sideOf(text, other) {
  const lines = text.split("\n").map((line) => line.trim());
  return `${lines.flatMap((line) => (line === "" || line[0] === other ? [] : line.replace(/^[-+]/, ""))).join("\n")}\n`;
}
