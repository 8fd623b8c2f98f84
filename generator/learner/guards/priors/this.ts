// A fix that brings in `this` needs a place where that is the object.
import type { Reading } from "../../patterns/readings.ts";
import { partsOf, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors } from "../../trees/node.ts";
import { caution, ofKinds } from "../feature.ts";
import { guardOf, holdsFor, type Guard } from "../guard.ts";

const MEMBERS = ["method_definition", "class_body"];
const FUNCTIONS = ["function_expression", "function_declaration", "generator_function_declaration"];
/** What makes a function a method: `{ a: function () {} }` and `A.prototype.a = function () {}`. */
const HOLDERS = ["pair", "assignment_expression"];

const IS_IN_METHOD = caution(
  "is in a method",
  {
    inside: {
      any: [ofKinds(MEMBERS), { kind: "function_expression", inside: ofKinds(HOLDERS) }],
      stopBy: ofKinds(FUNCTIONS),
    },
  },
  (node) => {
    const around = ancestors(node).find(({ kind }) => MEMBERS.includes(kind) || FUNCTIONS.includes(kind));
    return around !== undefined && (MEMBERS.includes(around.kind) || HOLDERS.includes(around.parent!.kind));
  },
);

export function onlyInMethods({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const hasThis = (...terms: Term[]): boolean =>
    partsOf(...terms).some((term) => term.type === "literal" && term.node.kind === "this");
  if (!hasThis(...fix) || hasThis(pattern)) return undefined;
  const guard = guardOf({ subject: "site", feature: IS_IN_METHOD }, [IS_IN_METHOD.trait], false);
  return holdsFor(guard, hits) ? guard : undefined;
}
