// What can tell one match from another. Each feature gives a node a trait, which ast-grep can test for.
import { once } from "../../../codemods/source/once.ts";
import type { Node } from "../trees/node.ts";

/** An ast-grep rule object. */
export type Condition = Record<string, unknown>;

export interface Trait {
  value: string;
  condition: Condition;
  /** Names in the condition that may need a binding. */
  names?: Node[];
  /** What it adds to a guard's cost, for a trait that often differs by chance. */
  cost?: number;
}

export interface Feature {
  name: string;
  /** In bits: how surprising it would be for an edit to depend on this. The examples must pay for it with evidence. */
  cost: number;
  traitOf(node: Node): Trait | undefined;
  /** It says where an edit is safe, and not what the old form is. A leftover does not keep to it. */
  isCaution?: boolean;
}

/** A feature that a node has or lacks. */
export interface Flag extends Feature {
  trait: Trait;
}

export function flag(name: string, cost: number, condition: Condition, has: (node: Node) => boolean): Flag {
  const trait = { value: name, condition };
  return { name, cost, trait, traitOf: (node) => (has(node) ? trait : undefined) };
}

export function caution(name: string, condition: Condition, has: (node: Node) => boolean): Flag {
  return { ...flag(name, 0, condition, has), isCaution: true };
}

/** For a condition that takes a parse to spell. Few of the flags that are tried are ever written. */
export function lazyFlag(name: string, cost: number, spell: () => Condition, has: (node: Node) => boolean): Flag {
  const condition = once(spell);
  const trait = {
    value: name,
    get condition(): Condition {
      return condition();
    },
  };
  return { name, cost, trait, traitOf: (node) => (has(node) ? trait : undefined) };
}

export function anyOf(conditions: Condition[]): Condition {
  return conditions.length === 1 ? conditions[0]! : { any: conditions };
}

export function ofKinds(kinds: readonly string[]): Condition {
  return anyOf(kinds.map((kind) => ({ kind })));
}
