// A function named `useThing` is a hook, and may be called only in the body of a component or of another hook.
import type { Reading } from "../../patterns/readings.ts";
import { leavesOf, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors } from "../../trees/node.ts";
import { headOf, isCallee, isDeclarator, isFunction } from "../../trees/roles.ts";
import { caution } from "../feature.ts";
import { holdsFor, lacks, type Guard } from "../guard.ts";

const FUNCTIONS = ["arrow_function", "function_expression", "function_declaration"].map((kind) => ({ kind }));

const IS_PLAIN = { field: "name", regex: "^[a-z]", not: { regex: "^use[A-Z]" } };

/** Of a function: by its name, it is neither a component nor a hook. */
export const PLAIN_FUNCTIONS = [{ has: IS_PLAIN }, { inside: { kind: "variable_declarator", has: IS_PLAIN } }];

const IN_PLAIN_FUNCTION = caution(
  "is in a plain function",
  { inside: { any: FUNCTIONS, all: [{ any: PLAIN_FUNCTIONS }], stopBy: "end" } },
  (node) =>
    ancestors(node).some(
      (above) =>
        isFunction(above) &&
        /^(?!use[A-Z])[a-z]/.test(headOf(isDeclarator(above.parent) ? above.parent! : above)?.word ?? ""),
    ),
);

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

export function onlyInComponents({ pattern, fix }: Reading, hits: Found[]): Guard[] {
  const callsHook = (...terms: Term[]): boolean =>
    leavesOf(...terms).some((leaf) => isCallee(leaf) && /^use[A-Z]/.test(leaf.word!));
  if (!callsHook(...fix) || callsHook(pattern)) return [];
  const guards = [IN_CALLBACK, IN_PLAIN_FUNCTION].map((place) => lacks("site", place));
  return guards.filter((guard) => holdsFor(guard, hits));
}
