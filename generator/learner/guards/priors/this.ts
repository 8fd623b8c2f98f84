// A fix that brings in `this` needs a place where that is the object.
import type { Reading } from "../../patterns/readings.ts";
import { leavesOf, partsOf, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors, descendants, isWithin, type Node } from "../../trees/node.ts";
import { isName } from "../../trees/roles.ts";
import { caution, ofKinds, type Flag } from "../feature.ts";
import { guardOf, holdsFor, type Guard } from "../guard.ts";
import { declaratorOf } from "./makers.ts";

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

export function whereThisFits({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const hasThis = (...terms: Term[]): boolean =>
    partsOf(...terms).some((term) => term.type === "literal" && term.node.kind === "this");
  if (!hasThis(...fix) || hasThis(pattern)) return undefined;
  return [belowAlias(pattern), IS_IN_METHOD]
    .flatMap((feature) => (feature ? guardOf({ subject: "site", feature }, [feature.trait], false) : []))
    .find((guard) => holdsFor(guard, hits));
}

const OWNERS = ["function_expression", "function_declaration", "generator_function", "method_definition"];

/** `self` gives way to `this` only below its `self = this`, and not in a function that has another `this`. */
function belowAlias(pattern: Term): Flag | undefined {
  const declarator = leavesOf(pattern).map(declaratorOf).find(isAliasOfThis);
  if (!declarator) return undefined;
  const alias = declarator.children[0]!.word!;
  const declares = { pattern: { context: `let ${alias} = this`, selector: "variable_declarator" } };
  const stopBy = ofKinds(OWNERS);
  const hasItsThis = (node: Node): boolean => {
    const around = ancestors(node).find(({ kind }) => OWNERS.includes(kind));
    const own = descendants(node)
      .filter(({ word }) => word === alias)
      .map(declaratorOf)
      .find(isAliasOfThis);
    return own !== undefined && (!around || isWithin(own, around));
  };
  return caution("has the same this", { inside: { has: { has: declares }, stopBy } }, hasItsThis);
}

function isAliasOfThis(declarator: Node | undefined): boolean {
  return isName(declarator?.children[0]) && declarator!.children.at(-1)!.kind === "this";
}
