// What is left to do is written into the file, as a comment above its line. So the project compiles, and any clone
// knows what is residual.
import { ts } from "ts-morph";
import { innermostAt, insert, type Edit } from "../syntax.ts";

export const MARK = "TODO(js-to-ts)";

const WORDS = String.raw`(?:@ts-expect-error )?TODO\(js-to-ts\)`;
const COMMENT = new RegExp(String.raw`// ${WORDS}.*|/\* ${WORDS}.*?\*/`, "g");
const WITH_ITS_PLACE = new RegExp(
  String.raw`^[ \t]*(?:// ${WORDS}.*|\{/\* ${WORDS}.*?\*/\})\n|\{/\* ${WORDS}.*?\*/\s*\}|/\* ${WORDS}.*?\*/\n?|// ${WORDS}.*`,
  "gm",
);
/** Comments for other tools that have to stay right above their line. The compiler looks past them. */
const DIRECTIVES_ABOVE = /(?:^[ \t]*\/\/.*(?:-next-line|prettier-ignore|ignore (?:next|if|else)).*\n)*$(?![^])/m;
const LONGEST = 120;

export function withoutMarks(text: string): string {
  return text.replace(WITH_ITS_PLACE, "");
}

export function marksIn(text: string): { start: number; end: number }[] {
  return Array.from(text.matchAll(COMMENT), ({ index, 0: found }) => ({ start: index, end: index + found.length }));
}

/** Where a line starts inside a template or among JSX's text, a comment there would be part of the value. */
export function markEdit(source: ts.SourceFile, offset: number, reason: string, expectsError: boolean): Edit {
  const { text } = source;
  const short = reason.length > LONGEST ? `${reason.slice(0, LONGEST - 3)}...` : reason;
  const words = `${expectsError ? "@ts-expect-error " : ""}${MARK}: ${short.replace(/\s+/g, " ").replaceAll("*/", "* /")}`;
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  const opening = text.slice(lineStart, offset);
  const indent = /^[ \t]*/.exec(opening)![0];

  const split = innermostAt(source, lineStart - 1);
  if (ts.isJsxText(split)) {
    const isBlank = split.end <= lineStart + indent.length;
    return isBlank ? insert(lineStart, `${indent}{/* ${words} */}\n`) : insert(split.end, `{/* ${words} */\n}`);
  }
  if ((ts.isTemplateLiteralToken(split) || ts.isStringLiteral(split)) && split.getStart() < lineStart)
    return insert(split.end, `/* ${words} */\n`);
  const commentEnd = /^(?:(?!\/\*|["'`]).)*?\*\//.exec(opening)?.[0].length;
  if (commentEnd) return insert(lineStart + commentEnd, `/* ${words} */\n`);
  const directives = DIRECTIVES_ABOVE.exec(text.slice(Math.max(lineStart - 500, 0), lineStart))?.[0] ?? "";
  return insert(lineStart - directives.length, `${indent}// ${words}\n`);
}
