import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import type { Diff } from "../diff/diff.ts";
import type { Learned } from "../lesson.ts";
import { slug } from "../output/names.ts";
import { droppedNames, identityOf } from "../patterns/term.ts";
import type { Verdict } from "../search/judge.ts";
import { isReceiver } from "../trees/roles.ts";
import { mappingsOf, type Mapping } from "./entries.ts";
import type { Move } from "./moves.ts";
import { retiredEntries } from "./retired.ts";

export interface ImportMap {
  entries: ImportMapEntry[];
  /** That of the examples, where they share one. */
  language?: string;
  learned: Learned[];
}

export function importMapFor(moves: Move[], rules: Verdict[], diffs: Diff[]): ImportMap {
  const mappings = mappingsOf(moves, diffs);
  const mapped = mappings.flatMap(({ entries }) => entries);
  const retired = retiredEntries(
    diffs,
    mapped,
    new Set(
      rules
        .flatMap(droppedNames)
        .filter((name) => !isReceiver(name))
        .map(identityOf),
    ),
  );
  const drops = retired
    .filter(({ global, unused }) => global ?? unused)
    .map((entry) => ({ entries: [entry], moves: [] }));
  const [language, other] = new Set(diffs.map(({ before }) => before.program.language.name));
  return {
    entries: [...mapped, ...retired],
    language: other ? undefined : language,
    learned: [...mappings, ...drops].map(inShort),
  };
}

function inShort({ entries, moves }: Mapping): Learned {
  const { from, to = from, names = {}, extension } = entries.findLast(({ to }) => to !== null) ?? entries[0]!;
  const list = (all: (string | null)[]): string => (all.length > 0 ? `${all.join(", ")} from ` : "");
  return {
    id: slug("import", from.replace(/\$+\w+/, "")),
    before: `import ${list(Object.keys(names))}"${from}"`,
    after: to === null ? "" : `import ${list(Object.values(names))}"${to}${extension ?? ""}"`,
    sites: Math.max(1, moves.length),
  };
}
