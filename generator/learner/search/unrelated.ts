// Examples hold edits that have nothing to do with the migration. One that explains nothing else is named, not spread.
import { distinct } from "../distinct.ts";
import { holesOf, leavesOf, nodeOf, partsOf } from "../patterns/term.ts";
import { originOf } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { isCommonplace } from "./common-names.ts";
import { weightOf } from "./guards.ts";
import type { Diff } from "../diff/diff.ts";
import type { Verdict } from "./judge.ts";

/** Above this, what was seen once is a piece of that file's own logic. */
const MOST_LEAVES_SEEN_ONCE = 10;

/** `withImports` are the examples in which an import map already explains something. */
export function relatedRules(rules: Verdict[], withImports: ReadonlySet<Diff>): Verdict[] {
  const filesOf = (rule: Verdict): Diff[] => distinct(rule.hits, (hit) => hit.diff).map((hit) => hit.diff);
  const core = rules.filter(
    (rule) => filesOf(rule).length > 1 || (isOfApi(rule) && (weightOf(rule.hits) > 1 || isSmall(rule))),
  );
  const explained = new Set([...withImports, ...core.flatMap(filesOf)]);
  // An example was given for a reason. Where nothing else in it is explained, its commonest edit is that reason.
  const reasons = distinct(
    rules.filter((rule) => !explained.has(rule.hits[0]!.diff) && (isSmall(rule) || core.length === 0)),
    (rule) => rule.hits[0]!.diff,
  );
  const vocabulary = new Set([...core, ...reasons].flatMap(changedNames));
  const isKin = (rule: Verdict): boolean => isSmall(rule) && changedNames(rule).some((name) => vocabulary.has(name));
  const isHabit = (rule: Verdict): boolean => weightOf(rule.hits) > 2 && !renamesLocal(rule);
  return rules.filter((rule) => core.includes(rule) || reasons.includes(rule) || isKin(rule) || isHabit(rule));
}

/** It swaps one name of an API for another, or reshapes a named call, and passes the operands on. */
function isOfApi(rule: Verdict): boolean {
  if (rule.fix.length !== 1 || renamesLocal(rule)) return false;
  const isApi = leavesOf(rule.pattern).some(
    (leaf) => role.isLabel(leaf) || role.isCallee(leaf) || (role.isName(leaf) && originOf(leaf)?.kind !== "local"),
  );
  const root = nodeOf(rule.pattern);
  const kept = new Set(leavesOf(...rule.fix).map((leaf) => leaf.word));
  const dropsName = leavesOf(rule.pattern).some((leaf) => role.isName(leaf) && !kept.has(leaf.word));
  const reshapes =
    holesOf(rule.pattern).length > 0 &&
    role.isCall(root) &&
    leavesOf(rule.pattern).every(role.isName) &&
    !isCommonplace(role.nameOf(root) ?? "");
  return isApi && !role.isStatement(root) && (dropsName || reshapes);
}

function renamesLocal({ pattern, fix }: Verdict): boolean {
  const kept = new Set(leavesOf(...fix).map((leaf) => leaf.word));
  const dropped = leavesOf(pattern).filter((leaf) => !kept.has(leaf.word));
  const isLocal =
    dropped.length > 0 && dropped.every((leaf) => role.isVariable(leaf) && originOf(leaf)?.kind === "local");
  return (
    isLocal &&
    partsOf(pattern).length === partsOf(...fix).length &&
    !leavesOf(...fix).some((leaf) => role.isVariable(leaf) && originOf(leaf)?.kind === "import")
  );
}

function isSmall({ pattern, fix }: Verdict): boolean {
  return leavesOf(pattern, ...fix).length <= MOST_LEAVES_SEEN_ONCE;
}

function changedNames({ pattern, fix }: Verdict): string[] {
  return leavesOf(pattern, ...fix)
    .filter(role.isName)
    .map((leaf) => leaf.word!)
    .filter((name) => !isCommonplace(name));
}
