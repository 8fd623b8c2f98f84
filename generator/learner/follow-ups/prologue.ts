// A line that every example gains at its top: a directive, or an import that is made for its side effects.
import { posix } from "node:path";
import { groupBy } from "../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { ofKinds } from "../guards/feature.ts";
import { languageName, type Written } from "../output/document.ts";
import { slug } from "../output/names.ts";
import { namedChildren, textOf } from "../trees/node.ts";

export const OPENERS = [
  "import_statement",
  "export_statement",
  "expression_statement",
  "lexical_declaration",
  "variable_declaration",
  "function_declaration",
  "class_declaration",
  "if_statement",
];

export function addsPrologue({ type, before, after }: Change): boolean {
  const isBare =
    type === "insert" &&
    after.program.language.name === "javascript" &&
    namedChildren(after)
      .map(({ kind }) => kind)
      .join() === "string";
  return (
    isBare && !before.parent && namedChildren(after.parent!).find(({ kind }) => kind !== "hash_bang_line") === after
  );
}

/** Nothing in a file says that it is due, so the rule keeps to the examples' folder and extensions. */
export function prologues(diffs: readonly Diff[]): Written[] {
  const added = diffs.flatMap(({ changes }) => changes.filter(addsPrologue).map(({ after }) => after!));
  return [...groupBy(added, ({ hash }) => hash).values()].flatMap((lines) => {
    const [line] = lines;
    const isAlone = diffs.every(({ changes }) => changes.length === 1);
    if (lines.length < (isAlone ? 1 : 2) || lines.length < 0.6 * diffs.length) return [];
    const paths = lines.map(({ program }) => program.path);
    const [top] = paths[0]!.split("/");
    const folder = paths.every((path) => path.startsWith(`${top}/`)) ? `${top}/` : "";
    const word = namedChildren(line!)[0]!.word!;
    const isStatement = ofKinds(OPENERS);
    const document = {
      id: slug("add", word),
      language: languageName(line!.program.grammar()),
      files: [...new Set(paths.map((path) => `${folder}**/*${posix.extname(path)}`))].sort(),
      message: `each file opens with ${textOf(line!)}`,
      rule: {
        pattern: "$FIRST",
        ...isStatement,
        inside: { kind: "program", not: { has: { regex: `^(import )?.${escapeRegex(word)}.;?$` } } },
        not: { follows: { ...isStatement, stopBy: "end" } },
      },
      fix: `${textOf(line!)}${line!.program.text.startsWith("\n\n", line!.end) ? "\n\n" : "\n"}$FIRST`,
    };
    return { document, before: "the top of a file", after: textOf(line!), sites: lines.length };
  });
}
