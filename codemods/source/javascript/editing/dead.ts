// What an edit made dead: it could be reached before, cannot be now, and can go with no side effect.
import { parentOf, type Name, type Node, type NodeOf } from "../bindings/nodes.ts";
import type { Binding } from "../bindings/scopes.ts";
import type { JavaScriptProgram } from "../program.ts";
import { counterpartsIn } from "./counterparts.ts";
import { staleEntries } from "./dependency-lists.ts";
import { emptied } from "./drop.ts";
import { isRemovableDeclarator, removableParts } from "./removable.ts";

export interface Dead {
  bindings: Set<Binding>;
  /** Uses that are entries of dependency lists. */
  entries: Name[];
}

export function madeDead(before: JavaScriptProgram, after: JavaScriptProgram): Dead {
  const counterparts = counterpartsIn(before.scopes(), after.scopes());
  const entries = after.scopes().bindings.flatMap((binding) => {
    const [old, ...others] = counterparts(binding);
    const lostUses = old && others.length === 0 && old.references.length > binding.references.length;
    return lostUses ? staleEntries(old, binding) : [];
  });
  const isUsed = (binding: Binding): boolean =>
    binding.references.length > 0 || (binding.scope === before.scopes().top && before.hiddenUses().has(binding.name));
  const wasAll = (binding: Binding, test: (old: Binding) => boolean): boolean =>
    counterparts(binding).length > 0 && counterparts(binding).every(test);

  const ignored = new Set(entries);
  const bindings = unreachable(after, (binding) => wasAll(binding, isUsed), ignored);
  if (bindings.size === 0) return { bindings, entries };
  // What only dead code, or only itself, ever used is not the edit's doing.
  const deadBefore = unreachable(before, isUsed, new Set());
  const wasAlive = (old: Binding): boolean => isUsed(old) && !deadBefore.has(old);
  const killed = [...unreachable(after, (binding) => bindings.has(binding) && wasAll(binding, wasAlive), ignored)];
  const gone = emptied(
    after,
    killed.flatMap((binding) => removableParts(after, binding)!),
  );
  return { bindings: new Set(killed.filter((binding) => gone.has(removableParts(after, binding)![0]!))), entries };
}

/** Mark and sweep: of the bindings that may go, those that nothing which stays leads to. */
function unreachable(
  program: JavaScriptProgram,
  mayGo: (binding: Binding) => boolean,
  ignored: Set<Name>,
): Set<Binding> {
  const { bindings } = program.scopes();
  const candidates = new Map<Binding, Node[]>();
  for (const binding of bindings.filter(mayGo)) {
    const parts = removableParts(program, binding);
    if (parts) candidates.set(binding, parts);
  }
  const owners = ownersOf(program, candidates);
  const uses = [...candidates.keys()]
    .flatMap((binding) => binding.references.filter((use) => !ignored.has(use)).map((use) => ({ use, binding })))
    .sort((a, b) => a.use.start - b.use.start);

  const alive: Binding[] = [];
  const leadsTo = new Map([...candidates.keys()].map((binding) => [binding, [] as Binding[]]));
  const ahead = [...owners.keys()].sort((a, b) => b.start - a.start || a.end - b.end);
  const open: Node[] = [];
  for (const { use, binding } of uses) {
    while (ahead.length > 0 && ahead.at(-1)!.start <= use.start) open.push(ahead.pop()!);
    while (open.length > 0 && open.at(-1)!.end <= use.start) open.pop();
    if (open.length === 0) alive.push(binding);
    else for (const owner of owners.get(open.at(-1)!)!) leadsTo.get(owner)!.push(binding);
  }
  const dead = new Set(candidates.keys());
  for (let binding = alive.pop(); binding; binding = alive.pop()) {
    if (dead.delete(binding)) for (const next of leadsTo.get(binding)!) alive.push(next);
  }
  return dead;
}

/** The code that stays only as long as one of these bindings does. */
function ownersOf(program: JavaScriptProgram, candidates: Map<Binding, Node[]>): Map<Node, Binding[]> {
  const owners = new Map<Node, Binding[]>();
  const patterns = new Map<NodeOf<"ObjectPattern">, Binding[]>();
  for (const [binding, parts] of candidates) {
    for (const part of parts) {
      const pattern = parentOf(part);
      if (pattern.type === "ObjectPattern") patterns.set(pattern, [...(patterns.get(pattern) ?? []), binding]);
      else owners.set(part, [binding]);
    }
  }
  for (const [pattern, names] of patterns) {
    const goesWhole = names.length === pattern.properties.length && isRemovableDeclarator(program, parentOf(pattern));
    if (goesWhole) owners.set(parentOf(pattern), names);
  }
  return owners;
}
