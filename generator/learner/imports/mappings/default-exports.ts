// Default imports become named ones, and the modules have yet to follow. Two modules speak for their neighbours.
import { posix } from "node:path";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { fileOf, modulesIn, textOfModule } from "../../project/modules.ts";
import { rootOf, type Mapping, type Move } from "../moves.ts";

export interface Naming {
  /** The modules whose default export is to go by a name. */
  modules: { module: string; name: string }[];
  moves: Move[];
  /** Whether default exports in other folders are likely to be meant too. */
  isWidespread: boolean;
}

const DEFAULT_EXPORT = /^export default (?:(?:async )?function[ *]+|(?:abstract )?class |(?=\w+;?$))(?!extends )(\w+)/m;

export function defaultExportMappings(moves: Move[], diffs: readonly Diff[]): Mapping[] {
  const naming = namingIn(moves, diffs);
  const entries = naming?.modules.map(({ module, name }) => ({ from: module, names: { default: name } }));
  return naming ? [{ entries: entries!, moves: naming.moves }] : [];
}

/** Undefined where the examples show no such edit, or the modules have been changed by hand already. */
export function namingIn(all: Move[], diffs: readonly Diff[]): Naming | undefined {
  const moves = all.filter(
    ({ from, to, names }) =>
      from === to && from.startsWith(".") && names?.[0] === "default" && /^(?!default$)\w/.test(names[1]),
  );
  if (moves.length === 0) return undefined;
  const root = rootOf(moves[0]!);
  const nameIn = (module: string): string | undefined => DEFAULT_EXPORT.exec(textOfModule(root, module) ?? "")?.[1];
  const showsExport = diffs.some(({ before, after }) =>
    [before, after].every((side) => DEFAULT_EXPORT.test(side.program.text) === (side === before)),
  );
  const seen = distinct(moves, ({ from }) => from).map(({ from, names }) => ({ module: from, name: names![1] }));
  if (!showsExport && !seen.some(({ module, name }) => nameIn(module) === name)) return undefined;

  const kept = new Set(
    diffs
      .flatMap(({ after }) => after.program.imports())
      .flatMap(({ module, export: name }) =>
        name === "default" && fileOf(root, module) && nameIn(module) ? module : [],
      ),
  );
  if (seen.some(({ module }) => kept.has(module))) return undefined;
  const spreads = seen.length + Number(showsExport) >= Math.max(2, 3 * kept.size);
  const folders = spreads ? [...new Set(seen.map(({ module }) => posix.dirname(module)))] : [];
  const neighbours = folders
    .flatMap((folder) => modulesIn(root, folder))
    .filter((module) => !kept.has(module))
    .flatMap((module) => [nameIn(module) ?? []].flat().map((name) => ({ module, name })));
  const modules = distinct([...seen, ...neighbours], ({ module }) => module);
  return { modules, moves, isWidespread: spreads && (showsExport || folders.length > 1) };
}
