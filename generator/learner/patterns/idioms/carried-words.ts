// A word may live on in another form, as that of `{ level: "error" }` does in `.error()`, and that of `/\./g` in `"."`.
// That is no chance, so one site shows what becomes of other words.
import type { Node } from "../../trees/node.ts";
import { isKeyed, isLabel, isMember } from "../../trees/roles.ts";
import { derive, type Derivation } from "../derive.ts";
import type { Reading } from "../readings.ts";
import { leavesOf, substitute, unusedId, type Term } from "../term.ts";

const AS_IT_IS: Derivation = { strip: ["", ""], add: ["", ""] };

export function withCarriedWord(reading: Reading): Reading[] {
  const [found] = leavesOf(reading.pattern).flatMap((from) =>
    leavesOf(...reading.fix).flatMap((to) => {
      const via = derivationFor(from, to);
      return via && derive(from.word!, via) === to.word ? { from, to, via } : [];
    }),
  );
  return found ? [withDerived(reading, found.from, found.to, found.via)] : [];
}

function derivationFor(from: Node, to: Node): Derivation | undefined {
  if (from.kind === "regex" && to.kind === "string") return { ...AS_IT_IS, unescapes: true };
  const isOption = from.kind === "string" && isKeyed(from.parent) && !isLabel(from);
  return isOption && isLabel(to) && isMember(to.parent) ? AS_IT_IS : undefined;
}

/** The reading with a hole for one leaf of its pattern, from which one leaf of its fix is computed. */
export function withDerived(reading: Reading, from: Node, to: Node, via: Derivation): Reading {
  const id = unusedId(reading);
  const put = (term: Term, leaf: Node, hole: Term): Term =>
    substitute(term, (part) => (part.type === "literal" && part.node === leaf ? hole : undefined));
  return {
    ...reading,
    pattern: put(reading.pattern, from, { type: "hole", id, many: false, nodes: [from] }),
    fix: reading.fix.map((term) => put(term, to, { type: "derived", id, via, node: to })),
  };
}
