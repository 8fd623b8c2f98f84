// A rule that adds an entry to a list must not add it where it already is.
import { spellPattern } from "../output/spell.ts";
import { matchPattern } from "../patterns/match.ts";
import { outline } from "../patterns/readings.ts";
import type { Rewrite } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { escaped, flag, type Condition } from "./feature.ts";
import { lacks, type Guard } from "./guard.ts";

export const IS_THERE = "is there";

export function notYetInserted({ pattern, fix }: Rewrite): Guard[] {
  const [whole] = fix;
  if (pattern.type !== "literal" || !whole) return [];
  if (fix.length > 1)
    return fix.flatMap((term) => (term !== pattern && term.type === "literal" ? absent(term.node, "beside") : []));
  const onlyAdds =
    role.isOpenList(pattern.node) && pattern.children.every((term) => term.type === "hole" || !role.isEntry(term.node));
  if (!onlyAdds || whole.type !== "literal" || whole.node.kind !== pattern.node.kind) return [];
  return whole.children.flatMap((term) =>
    term.type === "literal" && role.isEntry(term.node) ? absent(term.node, "in") : [],
  );
}

function absent(entry: Node, where: "in" | "beside"): Guard {
  const key = role.isKeyed(entry) ? role.nameOf(entry) : undefined;
  const like = outline(entry);
  const isLike = (node: Node): boolean =>
    key === undefined ? matchPattern(like, node) !== undefined : role.isKeyed(node) && role.nameOf(node) === key;
  const has: Condition =
    key === undefined
      ? spellPattern(like, (hole) => (hole.type === "hole" && hole.many ? "$$$" : "$_"))
      : { regex: `^["']?${escaped(key)}\\b` };
  const isThere = (node: Node): boolean => (where === "in" ? node : node.parent!).children.some(isLike);
  return lacks("site", flag(IS_THERE, 0, where === "in" ? { has } : { inside: { has } }, isThere));
}
