// A fix may change how often code runs, or when. It does so only where the examples did.
import type { Reading } from "../../patterns/readings.ts";
import { awaits, holesOf, nodeOf, partsOf, singleHolesOf, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors, descendants, textOf } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { caution, ofKinds, type Flag } from "../feature.ts";
import { holdsFor, lacks, type Guard } from "../guard.ts";

export function sameEffects(reading: Reading, hits: Found[]): Guard[] {
  const guards = [evaluatedOnce, nothingLost, stillMerges, awaitedInPlace, returnsAsBefore].flatMap((guardsOf) =>
    guardsOf(reading),
  );
  return guards.filter((guard) => holdsFor(guard, hits));
}

const [ACTS, ACTS_IN_PYTHON] = [
  ["call_expression", "new_expression", "await_expression", "update_expression", "assignment_expression"],
  ["call", "await"],
].map((kinds) =>
  caution("does something", { any: [ofKinds(kinds), { has: { ...ofKinds(kinds), stopBy: "end" } }] }, (node) =>
    descendants(node).some(({ kind, named }) => named && kinds.includes(kind)),
  ),
) as [Flag, Flag];

/** `isNil(next())` may not become `next() === null || next() === undefined`. */
function evaluatedOnce({ pattern, fix }: Reading): Guard[] {
  const count = (id: number, ...terms: Term[]): number => holesOf(...terms).filter((hole) => hole.id === id).length;
  const acts = nodeOf(pattern).program.language.name === "python" ? ACTS_IN_PYTHON : ACTS;
  return singleHolesOf(pattern)
    .filter(({ id, nodes: [node] }) => count(id, ...fix) > count(id, pattern) && !role.isLabel(node!))
    .map(({ id }) => lacks(id, acts));
}

const CHANGING = ["update_expression", "await_expression"];

const CHANGES = caution("changes something", { has: { ...ofKinds(CHANGING), stopBy: "end" } }, (node) =>
  descendants(node)
    .slice(1)
    .some(({ kind }) => CHANGING.includes(kind)),
);

/** A call that is deleted may not take an `i++` or an `await` with it. */
function nothingLost({ pattern, fix }: Reading): Guard[] {
  const root = nodeOf(pattern);
  const deletesCall = fix.length === 0 && root.kind === "expression_statement" && holesOf(pattern).length > 0;
  const holdsFunction = descendants(root).some(role.isFunction);
  return deletesCall && !holdsFunction && root.program.language.name === "javascript" ? [lacks("site", CHANGES)] : [];
}

const IS_STATEMENT = caution(
  "is a statement",
  { inside: { kind: "expression_statement" } },
  ({ parent }) => parent?.kind === "expression_statement",
);

/** A merge whose result nothing takes is there to change its first operand, as a spread does not. */
function stillMerges({ spreads }: Reading): Guard[] {
  return spreads ? [lacks("site", IS_STATEMENT)] : [];
}

/** An `await` makes its function async. A test's runner waits for its callback, but a named function's callers do not. */
function awaitedInPlace({ pattern, fix }: Reading): Guard[] {
  const holdsFunction = fix.some((term) => role.isFunction(nodeOf(term)));
  return awaits(...fix) && !awaits(pattern) && !holdsFunction ? [lacks("site", HAS_CALLERS)] : [];
}

const FUNCTION = ofKinds(["arrow_function", "function_expression", "function_declaration", "method_definition"]);
const ASYNC = String.raw`^(\w+\s+)*async\b`;

const HAS_CALLERS = caution(
  "has callers that do not wait",
  { inside: { ...FUNCTION, not: { any: [{ regex: ASYNC }, { inside: { kind: "arguments" } }] }, stopBy: FUNCTION } },
  (node) => {
    const around = ancestors(node).find(role.isFunction);
    return around !== undefined && !new RegExp(ASYNC).test(textOf(around)) && !role.isArguments(around.parent);
  },
);

/** Only a function's last `return` can be done without. */
function returnsAsBefore({ pattern, fix }: Reading): Guard[] {
  const isReturn = (term: Term): boolean => nodeOf(term).kind === "return_statement";
  const isLost = isReturn(pattern) && !partsOf(...fix).some(isReturn);
  return isLost && nodeOf(pattern).program.language.name === "javascript" ? [lacks("site", IS_EARLY)] : [];
}

const IS_EARLY = caution(
  "is early",
  { not: { inside: { kind: "statement_block", inside: FUNCTION } } },
  ({ parent }) => !role.isFunction(parent!.parent),
);
