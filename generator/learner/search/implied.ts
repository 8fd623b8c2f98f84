// Rules that no example shows, but that follow from one which does: the same call with fewer arguments.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { SORT, sortOf, sortTrait, TEXT } from "../guards/capture-features.ts";
import { guardOf, passes, subjectOf } from "../guards/guard.ts";
import { keyOf, nodeOf, partsOf, substitute, type Hole, type Literal, type Term } from "../patterns/term.ts";
import * as role from "../trees/roles.ts";
import { argumentHoles } from "./arguments.ts";
import { evidenceFor } from "./evidence.ts";
import type { Ground } from "./ground.ts";
import type { Verdict } from "./judge.ts";

export function withImplied(rules: Verdict[], ground: Ground): Verdict[] {
  return rules
    .flatMap((rule) => [rule, ...withoutCallback(rule, rules, ground)])
    .flatMap((rule) => [rule, ...withFewerOptions(rule, rules, ground)]);
}

/** A callback that is handed on last, untouched, can be left out: the same rule serves the call that has none. */
function withoutCallback(rule: Verdict, all: Verdict[], ground: Ground): Verdict[] {
  const [call, [result]] = [rule.pattern, rule.fix];
  const callback = lastArgument(call);
  if (
    callback?.type !== "hole" ||
    callback.many ||
    !result ||
    keyOf(lastArgument(result) ?? result) !== keyOf(callback)
  )
    return [];
  if (!rule.hits.every((hit) => role.isFunction(subjectOf(callback.id, hit))) || argumentHoles(rule).length < 2)
    return [];
  // In `load(a, f)` to `load(a).then(f)`, the last call is there for the callback alone.
  if (listOf(result)!.children.length === 3) return [];

  const guards = rule.guards.filter(({ subject }) => subject !== callback.id);
  return ifImplied({ ...rule, pattern: shortened(call), fix: [shortened(result)], guards }, all, ground);
}

/** Arguments that become options may be left out from the end, each with its key. */
function withFewerOptions(rule: Verdict, all: Verdict[], ground: Ground): Verdict[] {
  const [previous, last] = listOf(rule.pattern)?.children.slice(1, -1).slice(-2) ?? [];
  const options = partsOf(...rule.fix).find(
    (term): term is Literal =>
      term.type === "literal" &&
      role.isObject(term.node) &&
      [previous, last].every((hole, i) => isValueOf(term.children.at(i - 3), hole)),
  );
  if (!options || previous?.type !== "hole" || last?.type !== "hole") return [];

  // With as many arguments as the new form has, the call may be in that form already.
  if (argumentHoles(rule).length - 1 <= role.entriesOf(options.node.parent!).length) return [];

  // What looks like the last argument, one place earlier, is rather a sign that another was left out.
  const sortsAt = ({ id }: Hole): string[] => rule.hits.flatMap((hit) => sortOf(subjectOf(id, hit)) ?? []);
  const foreign = [...new Set(sortsAt(last))].filter((sort) => !sortsAt(previous).includes(sort));
  const key = role.nameOf(nodeOf(options.children.at(-2)!))!;
  const guards = [
    ...rule.guards.filter(({ subject }) => subject !== last.id),
    ...foreign.map((sort) => guardOf({ subject: previous.id, feature: SORT }, [sortTrait(sort, last.nodes[0]!)], true)),
    guardOf(
      { subject: previous.id, feature: TEXT },
      [{ value: key, condition: { regex: `^${escapeRegex(key)}$` } }],
      true,
    ),
  ];
  const fix = rule.fix.map((term) => substitute(term, (part) => (part === options ? withoutLast(options) : undefined)));
  const shorter = ifImplied({ ...rule, pattern: shortened(rule.pattern), fix, guards }, all, ground);
  return shorter.flatMap((each) => [each, ...withFewerOptions(each, all, ground)]);
}

function isValueOf(entry: Term | undefined, hole: Term | undefined): boolean {
  const isPair = entry?.type === "literal" && entry.node.kind === "pair";
  return isPair && hole?.type === "hole" && !hole.many && keyOf(entry.children.at(-1)!) === keyOf(hole);
}

/** A rule that follows from another holds unless the examples show otherwise, or have a rule of their own for it. */
function ifImplied(rule: Verdict, all: Verdict[], ground: Ground): Verdict[] {
  const { hits, misses } = evidenceFor(rule, ground);
  const isKnown = all.some((other) => other.hits.some(({ node }) => hits.some((hit) => hit.node === node)));
  return isKnown || misses.some((miss) => passes(rule.guards, miss)) ? [] : [{ ...rule, isImplied: true }];
}

function listOf(call: Term): Literal | undefined {
  const list = call.type === "literal" && role.isCall(call.node) ? call.children.at(-1) : undefined;
  return list?.type === "literal" && role.isArguments(list.node) ? list : undefined;
}

function lastArgument(call: Term): Term | undefined {
  return listOf(call)?.children.slice(1, -1).at(-1);
}

function shortened(call: Term): Term {
  return { ...(call as Literal), children: (call as Literal).children.with(-1, withoutLast(listOf(call)!)) };
}

function withoutLast(list: Literal): Literal {
  return { ...list, children: list.children.toSpliced(-2, 1), omits: list.omits ?? nodeOf(list.children.at(-2)!) };
}
