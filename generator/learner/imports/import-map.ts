import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import { importMapSchema } from "../../../codemods/engines/import-map/parse.ts";
import type { Diff } from "../diff/diff.ts";
import type { Learned } from "../lesson.ts";
import { slug } from "../output/names.ts";
import type { Verdict } from "../search/judge.ts";
import { relativeEntries } from "./dropped/relatives.ts";
import { retiredEntries } from "./dropped/retired.ts";
import { sideEffectEntries } from "./dropped/side-effects.ts";
import { mappingsOf } from "./mappings/entries.ts";
import { typeOnlyEntries } from "./mappings/forms.ts";
import { otherRouteEntries } from "./mappings/other-routes.ts";
import { onBothSides, respellingEntries } from "./mappings/workspaces.ts";
import type { Mapping, Move } from "./moves.ts";

export interface ImportMap {
  entries: ImportMapEntry[];
  /** That of the examples, where they share one. */
  language?: string;
  learned: Learned[];
}

const AS_TYPES: Learned = { id: "import-types", before: "import { TYPE }", after: "import type { TYPE }", sites: 1 };

export function importMapFor(moves: Move[], rules: Verdict[], diffs: Diff[]): ImportMap {
  const mappings = mappingsOf(moves, diffs).filter(({ entries }) => entries.length > 0);
  const remaining = diffs.flatMap(({ after }) => after.program.imports());
  const rerouted = otherRouteEntries(
    mappings.flatMap((mapping) => mapping.moves),
    remaining,
  );
  const mapped = [...mappings.flatMap(({ entries }) => entries), ...rerouted];
  const types = typeOnlyEntries(diffs);
  const retired = retiredEntries(diffs, mapped, rules);
  const effects = sideEffectEntries(diffs);
  const drops = [...retired, ...effects]
    .filter(({ global, unused }) => global ?? unused)
    .map((entry) => ({ entries: [entry], moves: [] }));
  const [language, other] = new Set(diffs.map(({ before }) => before.program.language.name));
  const entries = [
    ...mapped.flatMap((entry) => onBothSides(entry, diffs)),
    ...respellingEntries(rules, diffs),
    ...retired,
    ...effects,
    ...(other || language === "python" ? [] : relativeEntries([...mapped, ...retired], diffs)),
    ...types,
  ];
  return {
    // A file or an export may have a name that the format would take for a wildcard.
    entries: entries.filter((entry) => importMapSchema.safeParse({ formatVersion: 1, imports: [entry] }).success),
    language: other ? undefined : language,
    learned: [...[...mappings, ...drops].map(inShort), ...(types.length > 0 ? [AS_TYPES] : [])],
  };
}

function inShort({ entries, moves }: Mapping): Learned {
  const shown = entries.find(
    (entry) => entry.from === moves[0]?.from && (entry.to ?? entry.from) === moves[0].to && entries.length > 2,
  );
  const entry = shown ?? entries.findLast(({ to }) => to !== null) ?? entries[0]!;
  const { from, to = from, names = {}, extension, namespace } = entry;
  const list = (all: (string | null)[], asWhole: boolean): string =>
    all.length > 0 ? `${asWhole ? `* as ${namespace ?? "NAMESPACE"}` : all.join(", ")} from ` : "";
  const more = shown ? `, and ${entries.length - 1} more alike` : "";
  return {
    id: slug("import", from.replace(/\$+\w+/, "")),
    before: `import ${list(Object.keys(names), namespace === null)}"${from}"`,
    after:
      to === null
        ? ""
        : `import ${list(Object.values(names), Boolean(namespace))}"${to}${extension ?? ""}"${entry.relative ? ", by a relative path" : more}`,
    sites: Math.max(1, moves.length),
  };
}
