import type { Program } from "../../source/language.ts";
import { contains, type Range } from "../../source/text/edits.ts";
import { carried } from "../../source/text/hunks.ts";
import { excerpt } from "../../source/text/wording.ts";
import type { Check } from "../check.ts";
import { surplus } from "./surplus.ts";

export interface Comment extends Range {
  /** Its words, without markers or layout. */
  words: string;
}

/** Comments that silence a type checker, linter or coverage tool. */
export const SUPPRESSION =
  /^(@ts-(ignore|expect-error|nocheck)|\$Flow(FixMe|Ignore|ExpectedError)|(eslint|oxlint|tslint|pylint)[-:] ?disable|(biome|prettier|ast-grep)-ignore|(istanbul|[cv]8) ignore|(type|pyright|mypy): ?ignore|(ruff: |flake8: )?noqa|pragma: no cover)/i;
/** Comments that are written for a tool, which a migration may need. */
const DIRECTIVE = /^(@[\w-]+|#?__PURE__|webpack[A-Z]|<reference |i18n\b)/;

/** A suppression may go with the code that needed it, and so may a comment that is itself a site. */
export function keepsComments(sites: readonly Range[]): Check {
  return (before, after) => {
    const mustStay = (comment: Comment): boolean =>
      !SUPPRESSION.test(comment.words) && !sites.some((site) => contains(comment, site));
    const lost = surplus(commentsOf(before).filter(mustStay), commentsOf(after), ({ words }) => words);
    const findings = lost.map(({ words, ...range }) => ({ ...range, reason: `a comment is lost: ${excerpt(words)}` }));
    return carried(findings, before.text, after.text);
  };
}

export const addsNoChatter: Check = (before, after) =>
  unmatched(after, before)
    .filter(({ words }) => !DIRECTIVE.test(words) && !SUPPRESSION.test(words))
    .map(({ words, ...range }) => ({ ...range, reason: `a comment is added: ${excerpt(words)}` }));

/** The comments of one text that the other lacks. */
export function unmatched(program: Program, other: Program): Comment[] {
  return surplus(commentsOf(program), commentsOf(other), ({ words }) => words);
}

function commentsOf(program: Program): Comment[] {
  return program.comments().map(({ start, end }) => {
    const words = program.text.slice(start, end).replace(/^(\/\/+|\/\*+|#+)|\*+\/$|^\s*\*(?!\/)/gm, "");
    return { start, end, words: words.replace(/\s+/g, " ").trim() };
  });
}
