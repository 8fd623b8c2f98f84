// When a package goes, the paths below it and the packages that are named after it have to be looked at too.
import { isBuiltin } from "node:module";
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { capture } from "../../../../codemods/engines/import-map/wildcards.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";

export function relativeEntries(entries: readonly ImportMapEntry[], diffs: readonly Diff[]): ImportMapEntry[] {
  const gone = [...new Set(entries.filter(dropsPackage).map(({ from }) => from))];
  const scoped = entries.filter(({ from, to, names }) => /^@[^/]+\//.test(from) && !names && to !== undefined);
  const scopes = [...groupBy(scoped, ({ from }) => from.split("/")[0]!)]
    .filter(([, group]) => new Set(group.map(({ from }) => from.split("/")[1])).size > 1)
    .map(([scope]) => scope);
  // The examples give up several of a package's parts, and no entry says what becomes of the others.
  const parts = entries.flatMap(({ from, to }) => {
    const [, name, mark] = /^((?:@[\w.-]+\/)?\w[\w-]*)([/.])[^/]+$/.exec(from) ?? [];
    return name && to !== undefined && !isBuiltin(name) ? { from: `${name}${mark}$$$PATH`, name, part: from } : [];
  });
  const emptied = [...groupBy(parts, ({ from }) => from).values()]
    .filter((group) => new Set(group.map(({ part }) => part)).size > 1 || group[0]!.part.includes("$NAME"))
    .map(([first]) => ({ from: first!.from, name: `${first!.from.replace("$$$PATH", "")}…` }));
  const guesses = [
    ...emptied,
    ...gone.flatMap((name) => ["/", "-", "."].map((mark) => ({ from: `${name}${mark}$$$PATH`, name }))),
    ...scopes.map((name) => ({ from: `${name}/$$$PATH`, name })),
  ];
  const left = diffs.flatMap(({ after }) => after.program.mentions().map(({ specifier }) => specifier));
  return distinct(guesses, ({ from }) => from)
    .filter(({ from }) => !entries.some((entry) => entry.from === from))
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
