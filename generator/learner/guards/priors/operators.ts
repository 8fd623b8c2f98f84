// One operator stands for another only with certain operands. Examples seldom show the rest.
import type { Reading } from "../../patterns/readings.ts";
import { nodeOf, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors, namedChildren, type Node } from "../../trees/node.ts";
import { caution, ofKinds, type Flag } from "../feature.ts";
import { holdsFor, lacks, type Guard } from "../guard.ts";

const ABSENCE = "^(null|undefined)$";

/** `a == null` holds for `undefined` too. */
const TESTS_ABSENCE = caution("tests for absence", { has: { regex: ABSENCE } }, (node) =>
  namedChildren(node).some(({ kind, word }) => kind !== "string" && new RegExp(ABSENCE).test(word ?? "")),
);

const TEST = "^([!=]==?|[<>]=?|!|in|instanceof)$";

/** A test is never nullish, so `??` would not look beyond it. */
const JOINS_TESTS = caution("joins tests", { has: { has: { field: "operator", regex: TEST } } }, (node) =>
  namedChildren(node).some(({ children }) => children.some(({ named, kind }) => !named && new RegExp(TEST).test(kind))),
);

const BETWEEN = ["parenthesized_expression", "binary_expression", "unary_expression"];
const DECIDING = ["if_statement", "while_statement", "do_statement"];

const IS_CONDITION = caution(
  "is a condition",
  {
    inside: {
      any: DECIDING.map((kind) => ({ kind })),
      stopBy: { not: ofKinds(BETWEEN) },
    },
  },
  (node) => DECIDING.includes(ancestors(node).find(({ kind }) => !BETWEEN.includes(kind))?.kind ?? ""),
);

const PITFALLS: Record<string, Flag[]> = {
  "== ===": [TESTS_ABSENCE],
  "!= !==": [TESTS_ABSENCE],
  "|| ??": [JOINS_TESTS, IS_CONDITION],
};

export function operatorGuards({ pattern, fix }: Reading, hits: Found[]): Guard[] {
  const operatorOf = (term: Term): Node | undefined =>
    term.type === "literal" && term.node.kind === "binary_expression" ? nodeOf(term.children[1]!) : undefined;
  const exchange = [pattern, ...fix].map((term) => operatorOf(term)?.kind).join(" ");
  return (PITFALLS[exchange] ?? []).map((pitfall) => lacks("site", pitfall)).filter((guard) => holdsFor(guard, hits));
}
