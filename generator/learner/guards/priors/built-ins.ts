// Some of the language's functions stand for others only with certain arguments. Examples seldom show the rest.
import type { Reading } from "../../patterns/readings.ts";
import { leavesOf, nodeOf } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { textOf, type Node } from "../../trees/node.ts";
import { argumentsOf, isCall, isCallee } from "../../trees/roles.ts";
import { caution, type Flag } from "../feature.ts";
import { holdsFor, lacks, type Guard } from "../guard.ts";

/** The old name, the new names, and for each argument in turn what it must be for the two to differ. */
const PITFALLS: [from: string, to: RegExp, operands: RegExp[]][] = [
  // The second is a length to one, and an end to the others.
  ["substr", /^(slice|substring)$/, [/^[^0]/, /./]],
  ["substr", /^substring$/, [/^-/]],
  // It throws for an expression that is not global, and does more than before with a string.
  ["replace", /^replaceAll$/, [/^(["'`]|\/.*\/[a-fh-z]*$)/]],
  // The second is a start to one, and a callback to the other.
  ["slice", /^from$/, [/./, /./]],
  // A number is a size to the constructor.
  ["Buffer", /^from$/, [/^\d|([lL]ength|[sS]ize)$/]],
  ["Buffer", /^alloc/, [/^["'`[]/]],
];

export function builtInGuards({ pattern, fix }: Reading, hits: Found[]): Guard[] {
  const [olds, news] = [leavesOf(pattern), leavesOf(...fix)];
  const root = nodeOf(pattern);
  if (!isCall(root) && !isCallee(root)) return [];
  return PITFALLS.filter(
    ([from, to]) => olds.some(({ word }) => word === from) && news.some(({ word }) => to.test(word!)),
  )
    .map(([from, , operands]) => lacks("site", takes(from, operands, isCall(root))))
    .filter((guard) => holdsFor(guard, hits));
}

function takes(name: string, operands: RegExp[], isWholeCall: boolean): Flag {
  const list = {
    kind: "arguments",
    all: operands.map(({ source }, i) => ({ has: { nthChild: i + 1, regex: source } })),
  };
  const has = (call: Node): boolean =>
    operands.every((operand, i) =>
      argumentsOf(call)
        .slice(i, i + 1)
        .map(textOf)
        .some((text) => operand.test(text)),
    );
  const condition = isWholeCall ? { has: list } : { precedes: list };
  return caution(`means another thing than ${name}`, condition, (node) => has(isWholeCall ? node : node.parent!));
}
