import type { SgNode } from "@ast-grep/napi";
import type { Program } from "../../source/language.ts";
import type { Range } from "../../source/text/edits.ts";
import type { Check } from "../check.ts";

export interface Name extends Range {
  name: string;
}

/** Without a type checker, nothing else notices an import that was dropped while still in use. */
export const bindsItsNames: Check = (before, after) => {
  const [unboundBefore, kept] = [new Set(unboundIn(before).map(({ name }) => name)), localsOf(after)];
  const dropped = new Set([...localsOf(before)].filter((name) => !kept.has(name) && !unboundBefore.has(name)));
  if (dropped.size === 0) return [];
  return unboundIn(after)
    .filter(({ name }) => dropped.delete(name))
    .map(({ name, ...range }) => ({ ...range, reason: `${name} is still used, but is no longer imported` }));
};

/** The names within a node that may refer to a binding. */
export function namesIn(node: SgNode, { grammar }: Program): Name[] {
  const kinds = [
    "identifier",
    ...(grammar() === "Python" ? [] : ["shorthand_property_identifier", "shorthand_property_identifier_pattern"]),
    ...(grammar() === "TypeScript" || grammar() === "Tsx" ? ["type_identifier"] : []),
  ];
  return node
    .findAll({ rule: { any: kinds.map((kind) => ({ kind })) } })
    .map((found) => ({ ...rangeOf(found), name: found.text() }));
}

export function rangeOf(node: SgNode): Range {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}

function localsOf(program: Program): Set<string> {
  return new Set(program.imports().map(({ local }) => local));
}

function unboundIn(program: Program): Name[] {
  return namesIn(program.tree(), program).filter((name) => program.originOf(name)?.kind === "global");
}
