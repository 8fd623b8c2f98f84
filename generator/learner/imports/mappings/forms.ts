// The same exports, imported in another form: by name, through a namespace, or as types.
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { unmarkedTypes } from "../../../../codemods/engines/import-map/types.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { descendants, originOf, type Node } from "../../trees/node.ts";
import { headOf, isMember, isVariable } from "../../trees/roles.ts";
import { moduleName, movesIn, type Mapping, type Move } from "../moves.ts";

/** Each `kit.get` that became `get`, and each `get` that became `kit.get`. */
export function formMoves(diff: Diff): Move[] {
  return diff.changes.flatMap((change): Move[] => {
    const [old, now] = [useOf(change.before), change.type === "replace" ? useOf(change.after) : undefined];
    if (!old || !now || old.name !== now.name || (old.namespace === null) === (now.namespace === null)) return [];
    if (now.namespace !== null && !now.isStar) return [];
    const names: Move["names"] = [old.name, now.name];
    const spelled: Move["spelled"] = [old.specifier, now.specifier];
    return [
      { from: old.module, to: now.module, names, spelled, namespace: now.namespace, isRenamed: true, change, diff },
    ];
  });
}

interface Use {
  module: string;
  specifier: string;
  name: string;
  namespace: string | null;
  isStar: boolean;
}

function useOf(node: Node): Use | undefined {
  const head = isMember(node) ? headOf(node)! : node;
  const imported = isVariable(head) ? node.program.imports().find(({ local }) => local === head.word) : undefined;
  const origin = imported && originOf(node);
  if (!imported || origin?.kind !== "import" || /^(default|\*)$/.test(origin.export)) return undefined;
  return {
    module: moduleName(imported),
    specifier: imported.specifier,
    name: origin.export,
    namespace: head === node ? null : imported.local,
    isStar: imported.export === "*",
  };
}

/** Several names or files, and no name that is left in the old form, speak for the module's other names. */
export function formMappings(moves: Move[], diffs: Diff[]): Mapping[] {
  if (moves.length === 0) return [];
  const uses = diffs.flatMap(({ after }) => [...descendants(after)].flatMap((node) => useOf(node) ?? []));
  return [...groupBy(moves, ({ from, to, namespace }) => `${from} ${to} ${namespace}`).values()].flatMap((group) => {
    const { from, to, namespace } = group[0]!;
    const kept = uses.filter((use) => use.module === from && (use.namespace === null) !== (namespace === null));
    const seen = [...new Set(group.map(({ names }) => names![0]))].sort();
    const files = distinct(group, ({ diff }) => diff).length;
    const isInPassing = diffs.length > 1 && files < 2;
    // Such moves get no entry, and are kept from the rules too, if their example has another edit to show.
    if (isInPassing) return hasOtherEdit(group) ? { entries: [], moves: group } : [];
    if (kept.some(({ name }) => seen.includes(name))) return [];
    const hasRival = moves.some((move) => move.from === from && move.to !== to);
    const isShownEnough = from === to ? Math.max(seen.length, files) >= 2 : seen.length >= 3;
    const isAll = kept.length === 0 && !hasRival && isShownEnough;
    const names = Object.fromEntries((isAll ? ["$NAME"] : seen).map((name) => [name, name]));
    return { entries: [{ from, ...(to !== from && { to }), names, namespace }], moves: group };
  });
}

function hasOtherEdit(group: Move[]): boolean {
  const { diff } = group[0]!;
  return diff.changes.length > group.length || movesIn(diff).length > 0;
}

/** Where the examples mark their types as such, and leave next to none unmarked. */
export function typeOnlyEntries(diffs: Diff[]): ImportMapEntry[] {
  const marked = diffs.flatMap((diff) => {
    const now = diff.after.program.imports().filter(({ typeOnly }) => typeOnly);
    const olds = now.length > 0 ? unmarkedTypes(diff.before.program) : [];
    return olds
      .filter((old) => now.some(({ local, module }) => local === old.local && module === old.module))
      .map((old) => ({ ...old, diff }));
  });
  if (marked.length === 0 || distinct(marked, ({ diff }) => diff).length < 0.6 * diffs.length) return [];
  const left = diffs.flatMap(({ after }) => unmarkedTypes(after.program));
  const modules = [...new Set(marked.map(moduleName))].sort();
  const isAll = modules.length > 1 && left.length <= marked.length / 8;
  const sources = isAll ? ["$$$PATH", "./$$$PATH"] : modules.filter((module) => !left.map(moduleName).includes(module));
  const isInline = diffs.some(({ after }) => /^import\s[^"';]*[{,]\s*type\s+\w/m.test(after.program.text));
  return sources.map((from) => ({ from, typeOnly: isInline ? "inline" : true }));
}
