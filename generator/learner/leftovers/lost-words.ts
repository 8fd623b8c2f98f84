// Where the examples agree on little else, they may still take out the same word. No shape says which of its uses are
// meant, so all are reported, as narrowly as it takes to keep them few.
import { posix } from "node:path";
import { groupBy } from "../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Change } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import { isSpecifier } from "../imports/moves.ts";
import { languageName, type RuleDocument } from "../output/document.ts";
import { globOf } from "../output/globs.ts";
import { present } from "../output/metadata.ts";
import { slug } from "../output/names.ts";
import { anyName, nameOrWording } from "../output/spell.ts";
import { isRare, reportsMoreThan } from "../project/census.ts";
import type { Verdict } from "../search/judge.ts";
import { isCoined, isShared } from "../trees/common-names.ts";
import { descendants, type Node } from "../trees/node.ts";
import { isLabel, isName, isWording } from "../trees/roles.ts";
import { fallsShort, type Trial } from "../trial.ts";
import { disagree, unconfirmedIn } from "./agreement.ts";
import { finderOf, sparing } from "./finder.ts";
import { placeOf } from "./place.ts";

const [MOST_SHARED, MOST_VANISHED] = [2, 6];
/** The share of a project's files that is aimed at, and the share that a word which every example loses may report. */
const [FEW, MANY] = [0.1, 0.25];

interface Use {
  word: string;
  node: Node;
}

export function lostWordLeftovers(trials: readonly Trial[], rules: readonly Verdict[]): RuleDocument[] {
  if (!disagree(trials, rules)) return [];
  const lost = trials.flatMap((trial) => unconfirmedIn(trial, rules).flatMap(lostIn).filter(becomesRarerIn(trial)));
  return [...sharedWords(lost, trials), ...vanishedWords(lost, trials)];
}

function sharedWords(lost: Use[], trials: readonly Trial[]): RuleDocument[] {
  const filesOf = (uses: Use[]): number => distinct(uses, ({ node }) => node.program).length;
  return [...groupBy(lost, ({ word, node }) => `${word} ${isWording(node)}`).values()]
    .filter((uses) => filesOf(uses) >= Math.max(2, 0.6 * trials.length))
    .sort((a, b) => filesOf(b) - filesOf(a) || b.length - a.length)
    .slice(0, MOST_SHARED)
    .flatMap((uses) => {
      const ladder = fromBroadToNarrow(uses);
      const isWithin = (share: number) => (leftover: RuleDocument) => {
        const finder = finderOf(leftover);
        return !!finder && !reportsMoreThan(share, uses[0]!.node.program.root, finder);
      };
      const isUnanimous = filesOf(uses) === trials.length;
      const leftover = ladder.find(isWithin(FEW)) ?? (isUnanimous ? ladder.slice(-1).find(isWithin(MANY)) : undefined);
      const spared = leftover && sparing(leftover, trials);
      // Where the rules give every example its result, they do tell the uses that stay from those that go.
      return spared && (!spared.ignores || trials.some(fallsShort)) ? spared : [];
    });
}

/** A coined member, key or string that no result has is the old form in every role, if it is rare in the project. */
function vanishedWords(lost: Use[], trials: readonly Trial[]): RuleDocument[] {
  const isGone = (word: string): boolean =>
    trials.every(({ diff }) => !descendants(diff.after).some((node) => node.word === word));
  const coined = lost.filter(
    ({ word, node }) => isCoined(word) && (isLabel(node) || (node.word === word && isWording(node))),
  );
  return distinct(coined, ({ word }) => word)
    .filter(({ word, node }) => /^\w+$/.test(word) && isGone(word) && isRare(node.program.root, word))
    .slice(0, MOST_VANISHED)
    .map(({ word, node }) => ({
      id: slug("old", word),
      language: languageName(node.program.grammar()),
      message: `the examples take ${word} out (as at ${placeOf(node)}), and none shows this use of it`,
      rule: { regex: `^${word}$`, any: nameOrWording(node) },
    }));
}

function lostIn({ type, before, after }: Change): Use[] {
  const kept = new Set(after ? usesIn(after).map(({ word }) => word) : []);
  return type === "insert" ? [] : usesIn(before).filter(({ word }) => !kept.has(word));
}

/** Code that only moved is deleted in one place too. */
function becomesRarerIn({ diff }: Trial): (use: Use) => boolean {
  const [olds, news] = [diff.before, diff.after].map((tree) => groupBy(usesIn(tree), ({ word }) => word));
  return ({ word }) => (news!.get(word)?.length ?? 0) < (olds!.get(word)?.length ?? 0);
}

/** The names that mean the same in every file, and the longer words of strings. */
function usesIn(code: Node): Use[] {
  return descendants(code).flatMap((node) => {
    if (isName(node)) return isLabel(node) || isShared(node) ? { word: node.word!, node } : [];
    const words = isWording(node) && !isSpecifier(node) ? node.word?.match(/\b[A-Za-z]\w{5,}/g) : undefined;
    return words?.map((word) => ({ word, node })) ?? [];
  });
}

/** The word anywhere; in the sort of code where the examples have it; and only in their folders. */
function fromBroadToNarrow(uses: Use[]): RuleDocument[] {
  const { word, node } = uses[0]!;
  const regex = isWording(node) ? `\\b${word}\\b` : `^${escapeRegex(word)}$`;
  const anywhere: RuleDocument = {
    id: slug("old", word),
    language: languageName(node.program.grammar()),
    message: `the examples take ${word} out (as at ${placeOf(node)}), and no rule can tell whether this one has to go`,
    rule: isWording(node) ? anyName(node, regex) : { regex, any: kindsOf(uses.map((use) => use.node)) },
  };
  const inside = { any: kindsOf(uses.map((use) => use.node.parent!)) };
  const alike = isWording(node) ? anywhere : { ...anywhere, rule: { ...anywhere.rule, inside } };
  const folders = [...new Set(uses.map((use) => posix.dirname(use.node.program.path).split("/")[0]!))].sort();
  const { id, language, ...rest } = alike;
  const files = folders.includes(".") ? [] : folders.map((folder) => `${globOf(folder)}/**`);
  return [anywhere, alike, { id, language, ...present({ files }), ...rest }];
}

function kindsOf(nodes: Node[]): { kind: string }[] {
  return [...new Set(nodes.map(({ kind }) => kind))].sort().map((kind) => ({ kind }));
}
