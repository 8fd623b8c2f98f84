// A function named `useThing` is a hook, and may be called only in the body of a component or of another hook.
import type { Reading } from "../../patterns/readings.ts";
import { leavesOf, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors } from "../../trees/node.ts";
import { isCallee, isFunction } from "../../trees/roles.ts";
import { caution } from "../feature.ts";
import { lacks, passes, type Guard } from "../guard.ts";

const FUNCTIONS = ["arrow_function", "function_expression", "function_declaration"].map((kind) => ({ kind }));

const IN_CALLBACK = caution(
  "is in a callback or a class",
  {
    inside: {
      any: [{ kind: "class_body" }, { any: FUNCTIONS, inside: { any: FUNCTIONS, stopBy: "end" } }],
      stopBy: "end",
    },
  },
  (node) => ancestors(node).filter(isFunction).length > 1 || ancestors(node).some(({ kind }) => kind === "class_body"),
);

export function onlyInComponents({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const callsHook = (...terms: Term[]): boolean =>
    leavesOf(...terms).some((leaf) => isCallee(leaf) && /^use[A-Z]/.test(leaf.word!));
  const guard = lacks("site", IN_CALLBACK);
  return callsHook(...fix) && !callsHook(pattern) && hits.every((hit) => passes([guard], hit)) ? guard : undefined;
}
