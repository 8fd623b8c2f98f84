// A string may be a list of words, as a class attribute is, of which some are exchanged wherever they stand.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { distinct } from "../../distinct.ts";
import type { Node } from "../../trees/node.ts";
import { isWording } from "../../trees/roles.ts";
import { sharedEnd, type Substitution } from "../derive.ts";
import type { Reading } from "../readings.ts";
import type { Site } from "../sites.ts";

type Exchange = [from: string, to: string];

/** A word may follow a variant, as in `wide:pad-2`. */
const [OPENS, CLOSES] = [String.raw`((?:^|[\s"':])-?)`, String.raw`($|[\s"'])`];
const HYPHENATED = /^[a-z][\w:]*(-[\w./]+)+$/;
const AMOUNT = String.raw`(\d|\[|auto\b)`;

export function exchangedWords(sites: readonly Site[]): Reading[] {
  const lists = sites
    .flatMap(({ changes }) => changes)
    .flatMap(({ type, before, after }) => {
      const exchanges = type === "replace" && isWording(before) && isWording(after) ? exchangesIn(before, after!) : [];
      return exchanges.length > 0 ? { before, after: after!, exchanges } : [];
    });
  const sample = lists.find(({ before }) => /\S\s+\S/.test(before.word!));
  if (!sample || lists.length < 2) return [];
  // Where one word's successor is exchanged too, that comes first.
  const all = distinct(
    lists.flatMap(({ exchanges }) => exchanges),
    ([from]) => from,
  );
  const ordered = all.toSorted((a, b) => stepsAfter(a, all) - stepsAfter(b, all));
  return [
    [...groupBy(ordered, (exchange) => stemsOf(exchange).join(" ")).values()].flatMap(byStem),
    ordered.map(byWord),
  ].map((substitutions) => ({
    scope: "word",
    pattern: { type: "hole", id: 0, many: false, nodes: [sample.before], inAnyRole: true },
    fix: [
      {
        type: "derived",
        id: 0,
        via: { strip: ["", ""], add: ["", ""], substitutions },
        node: sample.after,
        inAnyRole: true,
      },
    ],
  }));
}

/** Only hyphenated words, since plain ones are in prose too. */
function exchangesIn(before: Node, after: Node): Exchange[] {
  const [olds, news] = [before, after].map(({ word = "" }) => word.split(/\s+/));
  if (olds!.length !== news!.length) return [];
  const exchanges = olds!.map((old, i): Exchange => [old, news![i]!]).filter(([from, to]) => from !== to);
  const isExchange = ([from, to]: Exchange): boolean =>
    HYPHENATED.test(from) && /^[\w:./-]+$/.test(to) && !news!.includes(from);
  return exchanges.every(isExchange) ? exchanges : [];
}

function stepsAfter([, to]: Exchange, others: Exchange[]): number {
  const next = others.find(([from]) => from === to);
  return next
    ? 1 +
        stepsAfter(
          next,
          others.filter((other) => other !== next),
        )
    : 0;
}

/** `pad-` and `gap-`, of `pad-2` and `gap-2`. */
function stemsOf([from, to]: Exchange): Exchange {
  const end = /-(.+)$/.exec(sharedEnd([from, to]))?.[1] ?? "";
  return [from.slice(0, from.length - end.length), to.slice(0, to.length - end.length)];
}

/** A stem that was seen with an amount takes any amount, and one that was seen with several words any word. */
function byStem(group: Exchange[]): Substitution[] {
  const [from, to] = stemsOf(group[0]!);
  const areAmounts = group.every(([word]) => new RegExp(`^${AMOUNT}`).test(word.slice(from.length)));
  if (!from.endsWith("-") || to.startsWith(from) || (!areAmounts && group.length < 2)) return group.map(byWord);
  return [[OPENS + escapeRegex(from) + (areAmounts ? AMOUNT : String.raw`(\w)`), `\${1}${to}\${2}`]];
}

function byWord([from, to]: Exchange): Substitution {
  return [OPENS + escapeRegex(from) + CLOSES, `\${1}${to}\${2}`];
}
