// Examples hold edits that have nothing to do with the migration. One that explains nothing else is named, not spread.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Diff } from "../diff/diff.ts";
import { similarity } from "../diff/similarity.ts";
import { distinct } from "../distinct.ts";
import { weightOf } from "../guards/separate.ts";
import type { Move } from "../imports/moves.ts";
import { matchPattern } from "../patterns/match.ts";
import {
  holesOf,
  leavesOf,
  nodeOf,
  partsOf,
  singleHolesOf,
  type Hole,
  type Rewrite,
  type Term,
} from "../patterns/term.ts";
import { isInProportion } from "../project/census.ts";
import { isCommonplace } from "../trees/common-names.ts";
import { originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { Hit } from "./evidence.ts";
import type { Verdict } from "./judge.ts";

/** Above this, what was seen once is a piece of that file's own logic. */
const MOST_LEAVES_SEEN_ONCE = 10;

export function relatedRules(sound: Verdict[], moves: readonly Move[]): Verdict[] {
  const rules = sound.filter((rule) => rule.hits.some((hit) => passesOperandsOn(hit, rule)) && !stripsAnyOwner(rule));
  const core = coreOf(rules, moves);
  const topics = new Set([...core.flatMap(topicsOf), ...moves.flatMap(({ from, to }) => [from, to])]);
  // A call that is only reshaped must be of the old form. That the new form uses it too says nothing.
  const oldTopics = new Set(core.flatMap(oldTopicsOf));
  const gains = new Set(core.filter((rule) => droppedBy(rule).length === 0).map(gainOf));
  const isOnTopic = (rule: Verdict): boolean =>
    role.isCall(nodeOf(rule.pattern)) && droppedBy(rule).length === 0
      ? oldTopicsOf(rule).some((topic) => oldTopics.has(topic)) || (gainOf(rule) !== "" && gains.has(gainOf(rule)))
      : topicsOf(rule).some((topic) => topics.has(topic));
  const isTelling = (rule: Verdict): boolean =>
    (leavesOf(rule.pattern).length > 0 || rule.guards.length > 0) &&
    !droppedBy(rule).some(isIncidental) &&
    !addsLogic(rule) &&
    !isOwnStatement(rule);
  // What is done to an argument each time that its call changes is a part of that change.
  const calls = new Set<Node | undefined>(core.flatMap(({ hits }) => hits.map(({ node }) => node).filter(role.isCall)));
  const goesAlong = ({ hits }: Verdict): boolean =>
    hits.length > 1 && hits.every(({ node }) => calls.has(node.parent?.parent));
  // An edit to syntax may have a shorter result for a special form, as a function has that only returns.
  const isOfSyntax = ({ pattern, fix }: Verdict): boolean => leavesOf(pattern, ...fix).length === 0;
  const refines = (rule: Verdict): boolean =>
    isOfSyntax(rule) &&
    core.some((other) => isOfSyntax(other) && rule.hits.every(({ node }) => matchPattern(other.pattern, node)));
  const related = rules.filter(
    (rule) =>
      core.includes(rule) ||
      (isSmall(rule) && (goesAlong(rule) || refines(rule) || (isTelling(rule) && isOnTopic(rule)))),
  );
  return related.filter((rule) => !renamesAlone(rule, related));
}

/** A declaration may take a new name only if some rule gives its uses that name too. */
function renamesAlone(rule: Verdict, rules: Verdict[]): boolean {
  const coined = leavesOf(...rule.fix).filter(
    (leaf) => role.isDeclaration(leaf) && leaf.program.usesOf(leaf).length > 0,
  );
  const isUsed = ({ word }: Node): boolean =>
    rules.some(({ fix }) =>
      leavesOf(...fix).some((leaf) => leaf.word === word && role.isVariable(leaf) && !role.isDeclaration(leaf)),
    );
  const declaresOld = leavesOf(rule.pattern).some(
    (leaf) => role.isDeclaration(leaf) && !coined.some(({ word }) => word === leaf.word),
  );
  return (
    rule.scope === "phrase" && !role.isName(nodeOf(rule.pattern)) && declaresOld && coined.some((name) => !isUsed(name))
  );
}

/** The rules that need no other to speak for them. */
function coreOf(rules: Verdict[], moves: readonly Move[]): Verdict[] {
  const mostFiles = Math.max(...rules.map((rule) => filesOf(rule).length));
  // People rename variables in passing, and a plain word means something else in every function.
  const isInPassing = (rule: Verdict): boolean =>
    renamesLocal(rule) && droppedBy(rule).every(({ word }) => isCommonplace(word!) || word!.length < 4);
  const recurring = rules.filter(
    (rule) =>
      filesOf(rule).length > 1 &&
      !(isInPassing(rule) && rules.some((other) => other !== rule && filesOf(other).length === mostFiles)),
  );
  // Where the examples agree on an edit to names, what one of them does to syntax is tidying, however often.
  const isTidying = (rule: Verdict): boolean =>
    namesNothing(rule) && recurring.length > 0 && !recurring.some(namesNothing);
  const repeated = rules.filter(
    (rule) => weightOf(rule.hits) > (isOfApi(rule) ? 1 : 2) && !renamesLocal(rule) && !isTidying(rule),
  );

  // An example was given for a reason. Where it shares nothing with the others, its own edits are that reason.
  const shared = new Set([...moves.map(({ diff }) => diff), ...recurring.flatMap(filesOf)]);
  const own = rules.filter((rule) => !shared.has(rule.hits[0]!.diff) && isOfLikeScale(rule, recurring));
  const ownApi = own.filter((rule) => isOfApi(rule) && isSmall(rule));
  const explained = new Set([...repeated, ...ownApi].flatMap(filesOf));
  // An edit to syntax alone would be made in nearly every file.
  const isNarrow = (rule: Verdict): boolean => isSmall(rule) && leavesOf(rule.pattern).length > 0;
  const lastResort = distinct(
    own.filter((rule) => !explained.has(rule.hits[0]!.diff) && (isNarrow(rule) || shared.size + explained.size === 0)),
    (rule) => rule.hits[0]!.diff,
  );
  return [...new Set([...recurring, ...repeated, ...ownApi, ...lastResort])];
}

/** Neither its pattern nor a guard says which code it is about. */
function namesNothing({ pattern, fix, guards }: Verdict): boolean {
  const isPicked = guards.some(({ negated, feature }) => !negated && !feature.isCaution);
  return leavesOf(pattern).length === 0 && !isPicked && !partsOf(...fix).some(({ type }) => type === "derived");
}

/** That one file's `this.size` and `props.tone` became variables says nothing of another's `list.size`. */
function stripsAnyOwner(rule: Verdict): boolean {
  const { pattern, fix, guards } = rule;
  const isLost = ({ id, nodes }: Hole): boolean =>
    role.isReceiver(nodes[0]!) &&
    !holesOf(...fix).some((kept) => kept.id === id) &&
    !guards.some(({ subject, negated }) => subject === id && !negated);
  return filesOf(rule).length === 1 && !leavesOf(pattern).some(role.isName) && singleHolesOf(pattern).some(isLost);
}

function filesOf({ hits }: Verdict): Diff[] {
  return [...new Set(hits.map((hit) => hit.diff))];
}

/** One file's edit to a name that stays, and is in far more files than the others' old form, is that file's affair. */
function isOfLikeScale(rule: Verdict, recurring: Verdict[]): boolean {
  const namesOf = (rules: Verdict[]): string[] =>
    leavesOf(...rules.map(({ pattern }) => pattern))
      .filter(role.isName)
      .map(({ word }) => escapeRegex(word!));
  const [own, shown] = [namesOf([rule]), namesOf(recurring)];
  if (own.length === 0 || shown.length === 0 || droppedBy(rule).some(role.isName)) return true;
  const anyOf = (names: string[]): RegExp => new RegExp(String.raw`\b(${names.join("|")})\b`);
  return isInProportion(nodeOf(rule.pattern).program.root, anyOf(own.slice(-1)), anyOf(shown));
}

/** Two statements that merely stood in the same place look like one that was edited, but share no operands. */
function passesOperandsOn({ node, captures, diff }: Hit, { fix }: Rewrite): boolean {
  const operands = [...captures].flatMap(([id, nodes]) =>
    holesOf(...fix).some((hole) => hole.id === id) ? nodes : [],
  );
  return [...operands, ...(role.isCallee(node) ? role.argumentsOf(node.parent!) : [])].every((operand) => {
    const now = diff.carried.get(operand) ?? diff.becomes.get(operand);
    return !now || similarity(operand, now) >= 0.5 || (isImported(operand) && isImported(now));
  });
}

/** It swaps one name of an API for another, or reshapes a named call, and passes the operands on. */
export function isOfApi(rule: Rewrite): boolean {
  const root = nodeOf(rule.pattern);
  if (rule.fix.length !== 1 || renamesLocal(rule) || role.isStatement(root)) return false;
  const names = leavesOf(rule.pattern);
  const isApi = (leaf: Node): boolean =>
    role.isLabel(leaf) || role.isCallee(leaf) || role.isTagName(leaf) || isImported(leaf);
  const reshapes =
    holesOf(rule.pattern).length > 0 &&
    role.isCall(root) &&
    names.every(role.isName) &&
    !isCommonplace(role.nameOf(root) ?? "");
  return names.some(isApi) && (droppedBy(rule).some(role.isName) || reshapes);
}

function renamesLocal(rule: Rewrite): boolean {
  const dropped = droppedBy(rule);
  const isLocal =
    dropped.length > 0 && dropped.every((leaf) => role.isVariable(leaf) && originOf(leaf)?.kind === "local");
  return (
    isLocal && partsOf(rule.pattern).length === partsOf(...rule.fix).length && !leavesOf(...rule.fix).some(isImported)
  );
}

function droppedBy({ pattern, fix }: Rewrite): Node[] {
  const kept = new Set(leavesOf(...fix).map((leaf) => leaf.word));
  return leavesOf(pattern).filter((leaf) => !kept.has(leaf.word));
}

/** The words that the fix brings in. */
function gainOf({ pattern, fix }: Rewrite): string {
  const old = new Set(leavesOf(pattern).map(({ word }) => word));
  return leavesOf(...fix)
    .flatMap(({ word }) => (old.has(word) ? [] : word!))
    .join();
}

/** What puts its operands through several new calls, and was seen once, suited those operands. */
function addsLogic({ pattern, fix }: Rewrite): boolean {
  const callsIn = (...terms: Term[]): (string | undefined)[] =>
    partsOf(...terms).flatMap((term) =>
      term.type === "literal" && role.isCall(term.node) ? role.nameOf(term.node) : [],
    );
  const [old, now] = [callsIn(pattern), callsIn(...fix)];
  return (
    now.length > old.length &&
    now.some((name) => old.includes(name)) &&
    now.filter((name) => !old.includes(name)).length > 1
  );
}

/** A statement that is new, or of another kind than it was, is a piece of that file's own logic. */
function isOwnStatement({ pattern, fix }: Rewrite): boolean {
  const old = nodeOf(pattern);
  const isOld = (term: Term): boolean => term === pattern || (fix.length === 1 && nodeOf(term).kind === old.kind);
  const isLocal = (leaf: Node): boolean =>
    role.isVariable(leaf) && !role.isDeclaration(leaf) && originOf(leaf)?.kind === "local";
  const declares = old.children.some(role.isDeclarator);
  return role.isStatement(old) && fix.some((term) => !isOld(term) && (declares || leavesOf(term).some(isLocal)));
}

/** A number or an operand that one site happened to have. */
function isIncidental(leaf: Node): boolean {
  return (
    leaf.kind === "number" ||
    (role.isVariable(leaf) && role.isArguments(leaf.parent) && originOf(leaf)?.kind === "local")
  );
}

function isImported(leaf: Node): boolean {
  return role.isVariable(leaf) && originOf(leaf)?.kind === "import";
}

function isSmall({ pattern, fix }: Rewrite): boolean {
  const leaves = leavesOf(pattern, ...fix);
  return leaves.length <= MOST_LEAVES_SEEN_ONCE && leaves.every(({ word }) => word!.length < 40);
}

function oldTopicsOf(rule: Verdict): string[] {
  return topicsOf({ ...rule, fix: [] });
}

/** What a rule is about: its names, their modules, and the name that its chain of calls and members starts from. */
function topicsOf({ pattern, fix, hits, guards }: Verdict): string[] {
  const owners = guards.flatMap(({ traits, negated }) => (negated ? [] : traits.flatMap((trait) => trait.names ?? [])));
  const names = [...leavesOf(pattern, ...fix), role.chainStartOf(hits[0]!.node), ...owners].filter(role.isName);
  const pieces = partsOf(...fix).flatMap((term) => (term.type === "derived" && term.via.replace) || []);
  return names
    .flatMap((name) => {
      const origin = role.isVariable(name) ? originOf(name) : undefined;
      return [
        ...(isCommonplace(name.word!) ? [] : [name.word!]),
        ...(origin?.kind === "import" ? [origin.module] : []),
      ];
    })
    .concat(pieces);
}
