// One walk of the tree for each of 200 rules would cost far more than the parse. So in a large file, a rule is run
// only on the parts that hold its words.
import type { NapiConfig, SgNode } from "@ast-grep/napi";
import { kindOf, rangeOf } from "../../../source/grammars.ts";
import type { Program } from "../../../source/language.ts";
import { once } from "../../../source/once.ts";
import type { Range } from "../../../source/text/edits.ts";
import { firstAtOrAfter } from "../../../source/text/positions.ts";

/** Each call compiles the rule anew, which costs about as much as walking this many characters of code. */
const CHARACTERS_A_CALL = 2000;

/** As the tree's own `findAll`, given that each match holds one of the places, if those are known. */
export type Search = (config: NapiConfig, places: readonly number[] | undefined) => SgNode[];

interface Branch extends Range {
  node: SgNode;
  children?: Branch[];
}

export function searchIn(program: Program): Search {
  const root = once((): Branch => ({ node: program.tree(), start: 0, end: program.text.length }));
  return (config, places) => (places ? findAround(root(), places, config) : program.tree().findAll(config));
}

function findAround(branch: Branch, offsets: readonly number[], config: NapiConfig): SgNode[] {
  const { node, start, end } = branch;
  const isShort = end - start < 2 * CHARACTERS_A_CALL * offsets.length;
  // Each escape is a child of its string, and a string of JSON has too many of them to list.
  if (isShort || kindOf(node) === "string" || node.matches(config)) return node.findAll(config);
  const children = (branch.children ??= node.children().map((child) => ({ node: child, ...rangeOf(child) })));
  const byChild = new Map<Branch, number[]>();
  for (const offset of offsets) {
    const child = children[firstAtOrAfter(children, offset + 1) - 1];
    if (!child || child.end <= offset) continue;
    if (!byChild.has(child)) byChild.set(child, []);
    byChild.get(child)!.push(offset);
  }
  return [...byChild].flatMap(([child, within]) => findAround(child, within, config));
}
