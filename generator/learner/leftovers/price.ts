// A leftover on slight evidence is worth its reports only while they are few.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import type { RuleDocument } from "../output/document.ts";
import { leavesOf } from "../patterns/term.ts";
import { reportsTooMany } from "../project/census.ts";
import { finderOf } from "./finder.ts";
import type { Leftover } from "./leftovers.ts";

/** The evidence is slight where only one of several examples shows it, or where their results have it too. */
export function floods(leftover: Leftover, document: RuleDocument, all: Leftover[], diffs: Diff[]): boolean {
  const isRecurring = ({ hits }: Leftover): boolean => distinct(hits, ({ diff }) => diff).length > 1;
  const recurring = all.filter(isRecurring);
  const isSlight = leftover.spared || (diffs.length > 2 && !isRecurring(leftover));
  const finder = isSlight && !document.metadata?.blocking ? finderOf(document) : undefined;
  if (!finder) return false;
  // The migration is as large as what recurs in it. Where nothing does, it is as large as what the rules spell out.
  const measures =
    recurring.length > 0 ? recurring : all.flatMap(({ isLearned, rewrites }) => (isLearned ? rewrites : []));
  const words = measures
    .flatMap(({ pattern }) => leavesOf(pattern).at(-1)?.word ?? [])
    .filter((word) => /\w/.test(word));
  const shown = new RegExp(words.length > 0 ? `\\b(${words.map(escapeRegex).join("|")})\\b` : "(?!)");
  return reportsTooMany(diffs[0]!.before.program.root, finder, shown);
}
