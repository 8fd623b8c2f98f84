// What the examples stop importing. Whatever import of it remains after a run is residual.
import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Import } from "../../../codemods/source/language.ts";
import type { Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import { descendants, originOf } from "../trees/node.ts";
import { isVariable } from "../trees/roles.ts";
import { moduleName } from "./moves.ts";

/** `mapped` are the entries so far; `replaced` are the imported names that some rule takes away. */
export function retiredEntries(
  diffs: readonly Diff[],
  mapped: readonly ImportMapEntry[],
  replaced: ReadonlySet<string>,
): ImportMapEntry[] {
  const remaining = diffs.flatMap(({ after }) => after.program.imports());
  const olds = diffs.flatMap((diff) => diff.before.program.imports().map((name) => ({ ...name, diff })));
  // A package that several examples take up is what the migration leads to. One that they drop for it has been replaced.
  const successors = remaining
    .map(moduleName)
    .filter((module) => !module.startsWith(".") && diffs.filter((diff) => gains(diff, module)).length > 1);
  return [...groupBy(olds, moduleName)].flatMap(([from, names]): ImportMapEntry[] => {
    if (mapped.some((entry) => entry.from === from && !entry.names)) return [];
    const gone = names.filter(
      (name) => !remaining.some((other) => moduleName(other) === from && other.export === name.export),
    );
    const isMapped = (name: Import): boolean =>
      mapped.some((entry) => entry.from === from && name.export in entry.names!);
    const only = (list: Import[]): Record<string, null> => Object.fromEntries(list.map((name) => [name.export, null]));

    const globals = gone.filter((name) => isNowGlobal(name, name.diff));
    // One file's tidying is no migration, so it takes two examples, or one that does nothing else.
    const unused = names.filter((name) => isUnused(name, name.diff));
    const isMeant =
      distinct(unused, ({ diff }) => diff).length > 1 ||
      unused.some(({ diff }) => diff.changes.length === 0 && diffs.length === 1);
    const idle = isMeant
      ? unused.flatMap((name) =>
          /^(default|\*)$/.test(name.export) ? ["default", "*"].map((whole) => ({ ...name, export: whole })) : name,
        )
      : [];
    const rewritten = gone.filter((name) => replaced.has(`${name.module}#${name.export}`) && !isMapped(name));
    const files = distinct(names, ({ diff }) => diff).length;
    const isWhole =
      !remaining.some((name) => moduleName(name) === from) &&
      globals.length + unused.length === 0 &&
      files >=
        (from.startsWith(".")
          ? 3
          : names.every(({ diff }) => successors.some((module) => gains(diff, module)))
            ? 1
            : 2);
    const message = `the examples no longer import this from ${from}, and none shows this use`;
    return [
      ...(globals.length > 0 ? [{ from, to: null, names: only(globals), global: true }] : []),
      ...(idle.length > 0 ? [{ from, to: null, names: only(idle), unused: true }] : []),
      ...(isWhole && !mapped.some((entry) => entry.from.includes("$"))
        ? [{ from, to: null, message }]
        : rewritten.length > 0
          ? [{ from, names: only(rewritten), message }]
          : []),
    ];
  });
}

function gains({ before, after }: Diff, module: string): boolean {
  const [had, has] = [before, after].map(({ program }) =>
    program.imports().some((name) => moduleName(name) === module),
  );
  return has! && !had;
}

function isNowGlobal({ local }: Import, { after }: Diff): boolean {
  return [...descendants(after)].some(
    (node) => node.word === local && isVariable(node) && originOf(node)?.kind === "global",
  );
}

function isUnused(name: Import, { before, after }: Diff): boolean {
  const isNamed = [...descendants(before)].some((node) => node.word === name.local && isVariable(node));
  return !isNamed && !after.program.imports().some(({ local }) => local === name.local);
}
