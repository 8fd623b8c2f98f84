// When a package goes, the paths below it and the packages that are named after it have to be looked at too.
import { isBuiltin } from "node:module";
import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import { capture } from "../../../codemods/engines/import-map/wildcards.ts";
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Diff } from "../diff/diff.ts";

export function relativeEntries(entries: readonly ImportMapEntry[], diffs: readonly Diff[]): ImportMapEntry[] {
  const gone = [...new Set(entries.filter(dropsPackage).map(({ from }) => from))];
  const scoped = entries.filter(({ from, to, names }) => /^@[^/]+\//.test(from) && !names && to !== undefined);
  const scopes = [...groupBy(scoped, ({ from }) => from.split("/")[0]!)]
    .filter(([, group]) => new Set(group.map(({ from }) => from.split("/")[1])).size > 1)
    .map(([scope]) => scope);
  const guesses = [
    ...gone.flatMap((name) => [`${name}/$$$PATH`, `${name}-$$$PATH`].map((from) => ({ from, name }))),
    ...scopes.map((name) => ({ from: `${name}/$$$PATH`, name })),
  ];
  const left = diffs.flatMap(({ after }) => after.program.mentions().map(({ specifier }) => specifier));
  return guesses
    .filter(
      ({ from }) => !entries.some((entry) => entry.from === from || entry.from === from.replace("$$$PATH", "$NAME")),
    )
    .filter(({ from }) => !left.some((specifier) => capture(from, specifier, "/")))
    .map(({ from, name }) => ({
      from,
      to: null,
      message: `the examples no longer use ${name}, and none shows what becomes of this import`,
    }));
}

function dropsPackage({ from, to, names, unused }: ImportMapEntry): boolean {
  return /^(@[\w.-]+\/)?\w[\w.-]*$/.test(from) && !isBuiltin(from) && !names && !unused && to !== undefined;
}
