// What the learner has to say about the examples themselves.
import { overlaps } from "../../codemods/source/text/edits.ts";
import { locator } from "../../codemods/source/text/positions.ts";
import { excerpt } from "../../codemods/source/text/wording.ts";
import { distinct } from "./distinct.ts";
import type { Contradiction, Unexplained } from "./lesson.ts";
import { documentOf } from "./output/document.ts";
import type { Choice } from "./search/choose.ts";
import type { Found } from "./search/evidence.ts";
import type { Verdict } from "./search/judge.ts";
import { textOf } from "./trees/node.ts";
import type { Trial } from "./trial.ts";

const MOST_PLACES = 4;

export function unexplainedIn(trials: readonly Trial[], choice: Choice): Unexplained[] {
  const unrelated = choice.unrelated.flatMap((rule) => rule.hits);
  const disputed = [...choice.disputed.flatMap((rule) => rule.hits), ...choice.rules.flatMap((rule) => rule.misses)];
  return trials.flatMap(({ diff, undone }) => {
    const { path, text } = diff.before.program;
    const locate = locator(text);
    const remarks = undone.map((range) => {
      const isAmong = (all: Found[]): boolean =>
        all.some((found) => found.diff === diff && overlaps(found.node, { start: range.start, end: range.end + 1 }));
      const reason = range.isComment
        ? "a comment was edited; rules leave comments as they are"
        : isAmong(disputed)
          ? "the examples treat code like this in different ways"
          : isAmong(unrelated)
            ? "nothing else in the examples is like this edit, so it is not spread; if it belongs, give a second example of it"
            : "no rule could be learned for this edit";
      return { path, line: locate(range.start).line, reason };
    });
    return distinct(remarks, ({ line }) => line).sort((a, b) => a.line - b.line);
  });
}

export function contradictionsOf(verdicts: readonly Verdict[]): Contradiction[] {
  // One dispute has a verdict for each side.
  const isKnown = ({ hits }: Verdict, i: number): boolean =>
    verdicts.slice(0, i).some(({ misses }) => misses.some(({ node }) => node === hits[0]!.node));
  const contested = verdicts.filter(
    (verdict, i) => verdict.misses.length > 0 && !verdict.isImplied && !isKnown(verdict, i),
  );
  return contested.map((verdict) => ({
    before: documentOf(verdict).before,
    places: [...verdict.hits.slice(0, MOST_PLACES / 2), ...verdict.misses.slice(0, MOST_PLACES)]
      .map(placeOf)
      .sort((a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1)),
  }));
}

function placeOf({ node, diff }: Found): Contradiction["places"][number] {
  const result = diff.becomes.get(node);
  const outcome = !result
    ? "is removed"
    : result.hash === node.hash
      ? "is left as it is"
      : `becomes ${excerpt(textOf(result))}`;
  return { path: node.program.path, line: locator(node.program.text)(node.start).line, outcome };
}
