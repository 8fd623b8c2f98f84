// A rule that adds an entry to a list must not add it where it already is.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { anonymous, spellPattern } from "../../output/spell.ts";
import { matchPattern, type Match } from "../../patterns/match.ts";
import { outline } from "../../patterns/readings.ts";
import { nodeOf, partsOf, type Rewrite } from "../../patterns/term.ts";
import { textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { caution, flag, lazyFlag, ofKinds, type Condition } from "../feature.ts";
import { holdsFor, lacks, type Guard, type Probe } from "../guard.ts";

export const IS_THERE = "is there";
export const IS_RESULT = "is the result";

export function notYetInserted({ pattern, fix }: Rewrite): Guard[] {
  const [whole] = fix;
  if (pattern.type !== "literal" || !whole) return [];
  if (fix.length > 1 && fix.includes(pattern))
    return fix.flatMap((term) => (term !== pattern && term.type === "literal" ? absent(term.node, "beside") : []));
  const onlyAdds =
    role.isOpenList(pattern.node) && pattern.children.every((term) => term.type === "hole" || !role.isEntry(term.node));
  if (!onlyAdds || whole.type !== "literal" || whole.node.kind !== pattern.node.kind) return [];
  return whole.children.flatMap((term) =>
    term.type === "literal" && role.isEntry(term.node) ? absent(term.node, "in") : [],
  );
}

/** A key that is renamed would stand twice where the new one is there too. */
export function notYetRenamed({ pattern, fix: [result] }: Rewrite, hits: readonly Match[]): Guard[] {
  const [old, now] = [pattern, result].map((term) =>
    term?.type === "literal" && !term.inAnyRole ? term.node : undefined,
  );
  const isKey = (node?: Node): boolean =>
    node !== undefined && role.isLabel(node) && /^(pair|jsx_attribute)$/.test(node.parent!.kind);
  if (!isKey(old) || !isKey(now) || old!.program.language.name !== "javascript") return [];
  const lists = ofKinds(["object", "jsx_opening_element", "jsx_self_closing_element"]);
  const regex = String.raw`^["']?${escapeRegex(now!.word!)}($|["'\s:=(])`;
  const isThere = ({ parent }: Node): boolean =>
    parent!.parent!.children.some((entry) => new RegExp(regex).test(textOf(entry)));
  const guard = lacks("site", caution(IS_THERE, { inside: { ...lists, has: { regex }, stopBy: lists } }, isThere));
  return holdsFor(guard, hits) ? [guard] : [];
}

/** Where a fix only adds to what it matched, as `save(db, $$$ARGS)` does, the fix itself tells what is done already. */
export function resultProbes({ pattern, fix: [result, ...others] }: Rewrite): Probe[] {
  if (result?.type !== "literal" || others.length > 0 || result.node.kind !== nodeOf(pattern).kind) return [];
  if (partsOf(result).some(({ type }) => type === "derived")) return [];
  const condition = (): Condition => spellPattern(result, anonymous);
  const feature = lazyFlag(IS_RESULT, 2.6, condition, (node) => matchPattern(result, node) !== undefined);
  return [{ subject: "site", feature }];
}

function absent(entry: Node, where: "in" | "beside"): Guard {
  const key = role.isKeyed(entry) ? role.nameOf(entry) : undefined;
  const like = outline(entry);
  const isLike = (node: Node): boolean =>
    key === undefined ? matchPattern(like, node) !== undefined : role.isKeyed(node) && role.nameOf(node) === key;
  const has: Condition = key === undefined ? spellPattern(like, anonymous) : { regex: `^["']?${escapeRegex(key)}\\b` };
  const isThere = (node: Node): boolean => (where === "in" ? node : node.parent!).children.some(isLike);
  return lacks("site", flag(IS_THERE, 0, where === "in" ? { has } : { inside: { has } }, isThere));
}
