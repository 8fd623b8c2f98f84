// Names for metavariables and rules, taken from the examples' own words.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { sortOf } from "../guards/capture-features.ts";
import { wordsOf } from "../patterns/derive.ts";
import type { Match } from "../patterns/match.ts";
import { holesOf, leavesOf, nodeOf, partsOf, type Derived, type Hole, type Rewrite } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { Namer } from "./spell.ts";

const BY_SORT: Record<string, string> = { string: "TEXT", function: "CALLBACK", boolean: "VALUE", nothing: "VALUE" };

export function namerFor(rewrite: Rewrite, matches: readonly Match[]): Namer {
  const names = new Map<string, string>();
  const take = (key: string, wish: string): void => {
    if (!names.has(key)) names.set(key, unused(wish, new Set(names.values()), ""));
  };
  for (const hole of holesOf(rewrite.pattern)) take(String(hole.id), wishFor(hole, rewrite, matches));
  const keyOf = (term: Hole | Derived): string =>
    term.type === "hole" || isVerbatim(term, rewrite) ? String(term.id) : JSON.stringify([term.id, term.via]);
  for (const term of partsOf(...rewrite.fix)) {
    if (term.type === "derived") take(keyOf(term), `NEW_${names.get(String(term.id))}`);
  }
  return (term) => `${term.type === "hole" && term.many ? "$$$" : "$"}${names.get(keyOf(term))}`;
}

/** A derived word that is the captured text as it stands, and so needs no transform. */
export function isVerbatim({ id, via }: Derived, { pattern }: Rewrite): boolean {
  const source = holesOf(pattern).find((hole) => hole.id === id)!.nodes[0]!;
  return (
    !role.isText(source) &&
    !via.convert &&
    !via.replace &&
    !via.table &&
    !via.unescapes &&
    !via.substitutions &&
    !via.lastSegment &&
    [...via.strip, ...via.add].join("") === ""
  );
}

function wishFor(hole: Hole, { pattern, fix }: Rewrite, matches: readonly Match[]): string {
  if (hole.many) {
    const list = nodeOf(partsOf(pattern).find((term) => term.type === "literal" && term.children.includes(hole))!);
    if (role.isPositional(list))
      return role.isArguments(list) ? "ARGS" : list.kind === "type_arguments" ? "TYPES" : "PARAMS";
    return role.isBlock(list)
      ? "BODY"
      : role.isTag(list)
        ? "PROPS"
        : list.kind === "jsx_element"
          ? "CHILDREN"
          : "ENTRIES";
  }
  const node = hole.nodes[0]!;
  if (role.isLabel(node) || role.isCallee(node)) return "NAME";
  if (role.isPositional(node)) return "PARAMS";
  if (role.isBlock(node) || node.parent?.kind === "arrow_function") return "BODY";
  const key = holesOf(...fix, pattern).find(({ id, nodes }) => id === hole.id && role.isKeyed(nodes[0]!.parent));
  const captures = matches.flatMap((match) => match.captures.get(hole.id) ?? []);
  const sort = commonest(captures.map(sortOf));
  const word =
    (key && role.nameOf(key.nodes[0]!.parent!)) ??
    commonest(captures.map(plainNameOf)) ??
    (sort && (BY_SORT[sort] ?? sort));
  const name = wordsOf(word ?? "")
    .join("_")
    .toUpperCase();
  return /^[A-Z]\w{1,17}$/.test(name) ? name : role.isReceiver(node) ? "OBJECT" : "VALUE";
}

function plainNameOf(node: Node): string | undefined {
  return role.isCall(node) ? undefined : role.nameOf(node);
}

/** The value that most of them have, if there is one. */
function commonest(values: (string | undefined)[]): string | undefined {
  const [largest] = [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length);
  return largest && largest.length * 2 > values.length ? largest[0] : undefined;
}

/** `detach-to-unlink`, `remove-trace`, `dial-with-host`. */
export function idFor({ pattern, fix }: Rewrite): string {
  const [olds, news] = [[pattern], fix].map((terms) =>
    leavesOf(...terms).flatMap(({ kind, word }) => (kind !== "regex" && /\w/.test(word!) ? word! : [])),
  ) as [string[], string[]];
  const [dropped, added] = [olds.filter((word) => !news.includes(word)), news.filter((word) => !olds.includes(word))];
  const root = nodeOf(pattern);
  const head = olds.find((word) => word === role.nameOf(root) && word !== "call");
  const subject = (head && dropped.includes(head) ? [head] : dropped.length > 0 ? dropped : head ? [head] : olds).slice(
    0,
    2,
  );
  const old = subject.length > 0 ? subject : [root.kind];
  if (fix.length === 0) return slug("remove", ...old);
  if (added.length === 0) return slug("rewrite", ...old);
  return slug(...old, dropped.length > 0 ? "to" : "with", ...added.slice(-2));
}

export function slug(...words: string[]): string {
  return words.flatMap((word) => wordsOf(word).slice(0, 4)).join("-") || "rule";
}

export function unused(wish: string, taken: ReadonlySet<string>, joint = "-"): string {
  let name = wish;
  for (let n = 2; taken.has(name); n++) name = `${wish}${joint}${n}`;
  return name;
}

/** Equal for two pieces of code that differ only in what they call their metavariables. */
export function shapeOf(code: unknown): string {
  return String(code).replace(/\$[A-Z]\w*/g, "$");
}
