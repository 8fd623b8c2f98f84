// The project's own modules that the examples stop or start using. A model knows libraries, but not these: their
// defaults, their other parameters, and their other exports.
import { posix } from "node:path";
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Import } from "../../../codemods/source/language.ts";
import { languageOf, parse } from "../../../codemods/source/languages.ts";
import { fenced } from "../../../model/fences.ts";
import type { Example } from "../../examples/example.ts";
import { codeEditsOf, wordsIn } from "../../examples/line-edits.ts";
import { parsed } from "../../examples/parsed.ts";
import type { Collector, Seen } from "./evidence.ts";
import { clipped } from "./room.ts";

const MOST_MODULES = 5;

export function definitions(examples: readonly Example[], root: string): Collector {
  const wanted = groupBy(
    examples.flatMap((example) => importsAtStake(example, root)),
    ({ module }) => module,
  );
  const found: { file: Seen; imports: Import[] }[] = [];
  return {
    see(file) {
      const imports = wanted.get(languageOf(file.path)?.moduleAt(root, file.path) ?? "");
      if (imports) found.push({ file, imports });
    },
    show(room) {
      const chosen = found.toSorted((a, b) => b.imports.length - a.imports.length).slice(0, MOST_MODULES);
      const share = room / chosen.length;
      return chosen
        .map(({ file: { path, before: text }, imports }) => {
          const code = text.length <= share ? text : clipped(statementsAbout(imports, path, text, root), share);
          return `${path}\n${fenced(code, posix.extname(path).slice(1))}`;
        })
        .join("\n\n");
    },
  };
}

/** The imports whose names the edit uses more often, or less. Each member that a namespace is asked for counts. */
function importsAtStake(example: Example, root: string): Import[] {
  const { before, after } = parsed(example, root);
  const edits = codeEditsOf(example);
  const [removed, added] = [edits.flatMap((edit) => edit.removed), edits.flatMap((edit) => edit.added)];
  const changed = [...removed, ...added].join("\n");
  const [oldWords, newWords] = [wordsIn(removed.join("\n")), wordsIn(added.join("\n"))];
  const times = (words: string[], name: string): number => words.filter((word) => word === name).length;
  return [...before.imports(), ...after.imports()]
    .filter(({ local }) => times(oldWords, local) !== times(newWords, local))
    .flatMap((name) => {
      const members = [...changed.matchAll(/([\w$]+)\.([\w$]+)/g)].filter(([, object]) => object === name.local);
      return [
        name,
        ...[...new Set(members.map((member) => member[2]!))].map((member) => ({ ...name, export: member })),
      ];
    });
}

/** The statements that name one of the imports in their first line, and so are likely to declare it; else all. */
function statementsAbout(imports: Import[], path: string, text: string, root: string): string {
  const names = new Set(imports.map((name) => (/^(default|\*)$/.test(name.export) ? name.local : name.export)));
  const holdsName = (code: string): boolean => wordsIn(code).some((word) => names.has(word));
  const statements = parse({ path, text }, root)
    .tree()
    .children()
    .filter((node) => node.kind() !== "comment")
    .map((node) => text.slice(node.range().start.index, node.range().end.index));
  const declaring = statements.filter((code) => holdsName(code.split("\n", 1)[0]!));
  return (declaring.length > 0 ? declaring : statements).join("\n…\n");
}
