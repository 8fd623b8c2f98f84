// No comment is dropped: it is carried with the capture beside it, or the site is left alone.
import { Misfit, type Fit, type Spot } from "../../../../source/fit/fit.ts";
import { kindOf, parseTree, rangeOf } from "../../../../source/grammars.ts";
import { contains, type Edit } from "../../../../source/text/edits.ts";
import { firstAtOrAfter, lineEnd } from "../../../../source/text/positions.ts";
import { excerpt } from "../../../../source/text/wording.ts";
import type { Alignment } from "./align.ts";
import type { Filled, Job } from "../fill.ts";
import type { Layout } from "./layout.ts";

export function requireComments({ pass, match, values }: Job, filled: Filled): void {
  const { program } = pass;
  if (
    !program.language.fit.comment.test(program.text.slice(filled.start, filled.end)) ||
    match.node.kind() === "comment"
  )
    return;
  const all = program.comments();
  const pasted = [...values.values()].flatMap(({ capture, text }) =>
    capture && filled.code.includes(text.split("\n", 1)[0]!) ? [capture] : [],
  );
  const seen = new Map<string, number>();
  for (const comment of all.slice(firstAtOrAfter(all, filled.start), firstAtOrAfter(all, filled.end))) {
    if (pasted.some((capture) => contains(capture, comment))) continue;
    // Later lines may have been indented anew.
    const line = program.text.slice(comment.start, comment.end).split("\n", 1)[0]!;
    const at = filled.code.indexOf(line, seen.get(line));
    if (at < 0) throw new Misfit(`the fix has no place for the comment \`${excerpt(line, 40)}\``);
    seen.set(line, at + line.length);
  }
}

const BLOCK_COMMENTS = /^[\s,]*((?:\/\*(?:(?!\*\/).)*\*\/\s*)+)$/;

/** The code of a hole, with the one-line block comments that stood beside its capture and have no other place. */
export function withComments(
  code: string,
  hole: string,
  text: string,
  alignment: Alignment | undefined,
  { kept }: Layout,
): string {
  const tokens = alignment?.tokens ?? [];
  const index = tokens.findIndex(({ token }) => token.hole === hole);
  if (index < 0) return code;
  const commentsBefore = (at: number): string | undefined => {
    const aligned = tokens[at];
    if (!aligned || aligned.start - aligned.gapStart < 4) return undefined;
    if ([...kept.values()].some(({ start }) => start === aligned.gapStart)) return undefined;
    return BLOCK_COMMENTS.exec(text.slice(aligned.gapStart, aligned.start))?.[1]!.trim();
  };
  const after = tokens[index + 1]?.token.hole === undefined ? commentsBefore(index + 1) : undefined;
  return [commentsBefore(index), code, after].filter(Boolean).join(" ");
}

/** Code that ends in a line comment must not swallow what follows the site, so a `;` or `,` moves in front of it. */
export function replaceAroundComment(fit: Fit, spot: Spot, code: string): Edit {
  const isText = /^(string_fragment|string_content|jsx_text)$/.test(kindOf(spot.node));
  const mayEndInComment = !isText && fit.comment.test(code.slice(code.lastIndexOf("\n") + 1)) && !code.endsWith("*/");
  const comment = mayEndInComment
    ? parseTree(spot.grammar, code)
        .findAll({ rule: { kind: "comment" } })
        .at(-1)
    : undefined;
  if (!comment || rangeOf(comment).end < code.length) return fit.replace(spot, code);

  const body = code.slice(0, rangeOf(comment).start).trimEnd();
  const edit = body === "" ? { start: spot.start, end: spot.end, text: "" } : fit.replace(spot, body);
  const rest = spot.text.slice(edit.end, lineEnd(spot.text, edit.end));
  if (!/^[;,]?\s*$/.test(rest))
    throw new Misfit("the fix ends in a line comment, which would swallow the rest of this line");
  // Where the comment is all that is left of a statement, its semicolon goes too.
  const mark = body === "" && rest.startsWith(";") ? "" : rest.trim();
  return { start: edit.start, end: edit.end + rest.length, text: edit.text + mark + code.slice(body.length) };
}
