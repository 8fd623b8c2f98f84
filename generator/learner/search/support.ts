// The bolder readings need more than one site to speak for them.
import { distinct } from "../distinct.ts";
import type { Guard } from "../guards/guard.ts";
import { opensBody } from "../guards/priors/settings.ts";
import { OWNER } from "../guards/site-features.ts";
import { renamesKnownMember, type Reading } from "../patterns/readings.ts";
import { holesOf, leavesOf, nodeOf, partsOf, type Literal, type Term } from "../patterns/term.ts";
import { isBuiltInClass, isShared } from "../trees/common-names.ts";
import { namesakesIn } from "../trees/names.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { gathersOptions } from "./arguments.ts";
import type { Evidence, Hit } from "./evidence.ts";

export function isSupported(reading: Reading, { hits, misses }: Evidence, priors: readonly Guard[]): boolean {
  const { scope, pattern } = reading;
  const root = nodeOf(pattern);
  if (reading.spreads) return true;
  if (reading.interpolates) return hits.length > 1 && isMainEdit(hits);
  if (opensBody(reading)) return isMainEdit(hits);
  if (writesOwnText(reading, hits)) return false;
  if (scope === "word")
    return (
      pattern.type === "hole" ||
      reading.isEverywhere ||
      (placesOf(hits) > 1 && !hits.some(({ node }) => isShared(node)))
    );
  // A variable is put in an object for where it stands, and not for its name.
  const isPutAway = reading.fix.some((term) => role.isObject(nodeOf(term)));
  const isName = (pattern.type === "literal" && role.isVariable(root) && !isPutAway) || renamesKnownMember(reading);
  if (scope === "bare" && !isName && placesOf(hits) < 2) return false;
  // `true` and `0` mean something else in every place.
  if (scope === "bare" && pattern.type === "literal" && /^(true|false|\d)$/i.test(root.word ?? "")) return false;
  if (isName && (becomesBuiltIn(reading, hits) || losesMembers(reading, hits))) return false;
  // A statement added to every block of the project cannot have been meant.
  const isInAnyBlock = !priors.some(({ feature }) => feature === OWNER) && misses.every(({ why }) => why === "result");
  if (role.isBlock(root) && isInAnyBlock) return false;
  // Two or three names share a piece by chance more often than a rule that takes any name can afford.
  if (role.isName(root) && replacesPiece(reading) && distinct(hits, ({ node }) => node.word).length < 4) return false;
  return argumentRuns(pattern).every((run) => mayBeAnyLength(run, reading, hits));
}

/** People make such an edit in passing too, on the lines that they are at anyway. */
function isMainEdit(hits: Hit[]): boolean {
  const changes = distinct(hits, ({ diff }) => diff).flatMap(({ diff }) => diff.changes);
  return 2 * hits.length > changes.length;
}

/** A text that one file brings into its sites from elsewhere in itself, such as its own name, is no other file's. */
function writesOwnText({ pattern, fix }: Reading, hits: Hit[]): boolean {
  const { diff } = hits[0]!;
  if (hits.some((hit) => hit.diff !== diff)) return false;
  const known = new Set(leavesOf(pattern).map(({ word }) => word));
  const texts = leavesOf(...fix).filter(({ kind, word }) => kind === "string" && word!.length >= 8 && !known.has(word));
  return texts.some((text) => descendants(diff.before).some(({ word }) => word === text.word));
}

/** The language's objects have only their own members. That `Belt.keys` is `Object.keys` says nothing of `Belt.pick`. */
function becomesBuiltIn({ pattern, fix: [result] }: Reading, hits: Hit[]): boolean {
  const [old, now] = [nodeOf(pattern), result && nodeOf(result)];
  const isBuiltIn = now !== undefined && isBuiltInClass(now.word ?? "") && originOf(now)?.kind === "global";
  return isBuiltIn && role.isVariable(old) && old.word !== now.word && hits.every(({ node }) => role.isReceiver(node));
}

/** A variable that is still declared was not renamed. That a member or two are now another's says nothing of the rest. */
function losesMembers({ pattern, fix: [result] }: Reading, hits: Hit[]): boolean {
  const isStillDeclared = ({ node, diff }: Hit): boolean => {
    const origin = originOf(node);
    const start = origin?.kind === "local" ? origin.declaration.start : undefined;
    const declaration = namesakesIn(diff.before, node.word!).find((name) => name.start === start);
    return declaration !== undefined && diff.becomes.get(declaration)?.word === node.word;
  };
  if (!result || ![pattern, result].map(nodeOf).every(role.isVariable)) return false;
  const members = distinct(hits, ({ node }) => role.nameOf(node.parent!));
  return members.length < 3 && hits.every((hit) => role.isReceiver(hit.node) && isStillDeclared(hit));
}

function placesOf(hits: Hit[]): number {
  const placeOf = ({ node }: Hit): string =>
    role.isVariable(node) ? "variable" : (OWNER.traitOf(node)?.value ?? node.parent?.kind ?? "");
  return distinct(hits, placeOf).length;
}

function replacesPiece({ fix }: Reading): boolean {
  return partsOf(...fix).some((term) => term.type === "derived" && term.via.replace !== undefined);
}

/** A run of arguments, and the list that it is in. */
interface Run {
  id: number;
  list: Literal;
}

function argumentRuns(...terms: Term[]): Run[] {
  const lists = partsOf(...terms)
    .filter((term) => term.type === "literal")
    .filter(({ node }) => role.isArguments(node));
  return lists.flatMap((list) =>
    list.children.flatMap((child) => (child.type === "hole" && child.many ? { id: child.id, list } : [])),
  );
}

function mayBeAnyLength(run: Run, reading: Reading, hits: Hit[]): boolean {
  const lists = distinct(hits, ({ captures }) =>
    captures
      .get(run.id)!
      .map(({ hash }) => hash)
      .join(),
  );
  const isDropped = reading.fix.length > 0 && !holesOf(...reading.fix).some(({ id }) => id === run.id);
  if (isDropped && lists.length < 3) return false;
  if (passesAllOn(run, reading) || becomesMethod(reading) || callsOperand(reading) || fillsArray(run, reading))
    return true;
  // Where arguments move into an object, a further one is as likely to belong in it as after it.
  return distinct(hits, ({ captures }) => captures.get(run.id)!.length).length > 1 && !gathersOptions(reading);
}

/** A call that is only renamed or wrapped takes the arguments that it took before, however many. */
function passesAllOn({ id, list }: Run, { pattern, fix }: Reading): boolean {
  const callsNow = argumentRuns(...fix).flatMap((run) => (run.id === id ? run.list.node.parent! : []));
  // In `check(a)` to `claim(a).holds()`, a second argument would have no place.
  const opensChain = (call: Node): boolean =>
    role.isReceiver(call) && role.nameOf(call) !== role.nameOf(nodeOf(pattern));
  // Nor would it in `a.owns(b)` to `owns(a, b)`.
  const takesReceiver = argumentRuns(...fix).some(
    (run) => run.id === id && run.list.children.some((child) => child.type === "hole" && !child.many),
  );
  return list.children.length === 3 && !takesReceiver && (holesOf(pattern).length > 1 || !callsNow.some(opensChain));
}

function fillsArray({ id }: Run, { fix }: Reading): boolean {
  return holesOf(...fix).some((hole) => hole.id === id && hole.nodes[0]?.parent?.kind === "array");
}

/** `invoke(f, a)` to `f?.(a)`: the further arguments are the operand's own. */
function callsOperand({ fix: [result] }: Reading): boolean {
  return result?.type === "literal" && role.isCall(result.node) && result.children[0]!.type === "hole";
}

/** `map(list, f)` to `list.map(f)`: the same function, so the same further arguments. */
function becomesMethod({ pattern, fix: [result] }: Reading): boolean {
  const [old, now] = [nodeOf(pattern), result && nodeOf(result)];
  if (!now || !role.isCall(old) || !role.isCall(now) || role.nameOf(old) !== role.nameOf(now)) return false;
  const method = role.headOf(now)!;
  return role.isMember(method) && role.headOf(method)!.hash === role.argumentsOf(old)[0]?.hash;
}
