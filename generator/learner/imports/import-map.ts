import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import type { Diff } from "../diff/diff.ts";
import { droppedNames } from "../leftovers/marks.ts";
import type { Learned } from "../lesson.ts";
import { slug } from "../output/names.ts";
import { identityOf } from "../patterns/term.ts";
import type { Verdict } from "../search/judge.ts";
import { mappingsOf, type Mapping } from "./entries.ts";
import type { Move } from "./moves.ts";
import { retiredEntries } from "./retired.ts";

export interface ImportMap {
  entries: ImportMapEntry[];
  learned: Learned[];
}

export function importMapFor(moves: Move[], rules: Verdict[], diffs: Diff[]): ImportMap {
  const mappings = mappingsOf(moves, diffs);
  const mapped = mappings.flatMap(({ entries }) => entries);
  const retired = retiredEntries(diffs, mapped, new Set(rules.flatMap(droppedNames).map(identityOf)));
  const drops = retired.filter(({ global }) => global).map((entry) => ({ entries: [entry], moves: [] }));
  return { entries: [...mapped, ...retired], learned: [...mappings, ...drops].map(inShort) };
}

function inShort({ entries, moves }: Mapping): Learned {
  const isList = entries.length > 3;
  const {
    from,
    to = from,
    names = {},
  }: ImportMapEntry = isList
    ? { from: moves[0]!.from, to: moves[0]!.to }
    : (entries.findLast(({ to }) => to !== null) ?? entries[0]!);
  const list = (all: (string | null)[]): string => (all.length > 0 ? `${all.join(", ")} from ` : "");
  return {
    id: slug("import", from.replace(/\$+\w+/, "")),
    before: `import ${list(Object.keys(names))}"${from}"${isList ? ", and every built-in module" : ""}`,
    after: to === null ? "" : `import ${list(Object.values(names))}"${to}"`,
    sites: Math.max(1, moves.length),
  };
}
