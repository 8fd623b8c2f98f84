// A string may spell out a path of members: `pick(a, "b.c")` to `a?.b?.c`. One reading takes a path of any length.
import { textOf, type Node } from "../../trees/node.ts";
import { headOf, isMember, nameOf } from "../../trees/roles.ts";
import type { Derivation } from "../derive.ts";
import type { Reading } from "../readings.ts";
import { leavesOf, partsOf, substitute, unusedId, type Literal, type Term } from "../term.ts";

export function withAnyPath(reading: Reading): Reading[] {
  const members = partsOf(...reading.fix).filter(
    (term): term is Literal => term.type === "literal" && isMember(term.node),
  );
  for (const text of leavesOf(reading.pattern).filter(({ kind }) => kind === "string")) {
    const names = text.word!.split(".");
    for (const last of members) {
      const joint = textOf(last.node.children[1]!);
      const start = (names.length > 1 || joint === "?.") && startOfPath(last.node, names, joint);
      const first = start && members.find(({ node }) => node === start.parent);
      if (!first) continue;
      const id = unusedId(reading);
      const via: Derivation = { strip: ["", ""], add: ["", ""], path: joint };
      const path: Term = { type: "derived", id, via, node: first.node.children.at(-1)! };
      const member: Literal = { ...first, at: last.node, children: first.children.with(-1, path) };
      const pattern = substitute(reading.pattern, (term) =>
        term.type === "literal" && term.node === text ? { type: "hole", id, many: false, nodes: [text] } : undefined,
      );
      return [
        {
          ...reading,
          pattern,
          fix: reading.fix.map((term) => substitute(term, (part) => (part === last ? member : undefined))),
        },
      ];
    }
  }
  return [];
}

/** The `a` of `a.b.c`, given `b` and `c`. */
export function startOfPath(node: Node, names: string[], joint: string): Node | undefined {
  if (names.length === 0) return node;
  const isLink = isMember(node) && nameOf(node) === names.at(-1) && textOf(node.children[1]!) === joint;
  return isLink ? startOfPath(headOf(node)!, names.slice(0, -1), joint) : undefined;
}
