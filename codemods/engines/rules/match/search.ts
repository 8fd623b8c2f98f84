// One walk of the tree for each of 200 rules would cost far more than the parse. So in a large file, a rule is run
// only on the parts that hold its words.
import type { NapiConfig, SgNode } from "@ast-grep/napi";
import { rangeOf } from "../../../source/grammars.ts";
import type { Program } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import { firstAtOrAfter } from "../../../source/text/positions.ts";
import type { Needs } from "../../engine.ts";
import { holdsWord, leadOf } from "../../word-filter.ts";

/** Each call compiles the rule anew, which costs about as much as walking this many characters of code. */
const CHARACTERS_A_CALL = 2000;

export interface Search {
  holds(needs: Needs): boolean;
  /** As the tree's own `findAll`, given that each match holds the words of one group of `needs`. */
  findAll(config: NapiConfig, needs: Needs): SgNode[];
}

interface Branch extends Range {
  node: SgNode;
  children?: Branch[];
}

export function searchIn(program: Program): Search {
  const { text } = program;
  const present = new Map<string | RegExp, boolean>();
  const isPresent = (word: string | RegExp): boolean => {
    if (!present.has(word)) present.set(word, holdsWord(text, word));
    return present.get(word)!;
  };
  let root: Branch | undefined;

  return {
    holds: (needs) => needs.some((group) => group.every(isPresent)),
    findAll(config, needs) {
      if (text.length < 4 * CHARACTERS_A_CALL || needs.some((group) => leadOf(group) === "")) {
        return program.tree().findAll(config);
      }
      root ??= { node: program.tree(), start: 0, end: text.length };
      const offsets = needs
        .filter((group) => group.every(isPresent))
        .flatMap((group) => offsetsOf(text, leadOf(group)));
      return findAround(
        root,
        offsets.sort((a, b) => a - b),
        config,
      );
    },
  };
}

function offsetsOf(text: string, word: string): number[] {
  const offsets = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) offsets.push(at);
  return offsets;
}

function findAround(branch: Branch, offsets: readonly number[], config: NapiConfig): SgNode[] {
  const { node, start, end } = branch;
  if (end - start < 2 * CHARACTERS_A_CALL * offsets.length || node.matches(config)) return node.findAll(config);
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
