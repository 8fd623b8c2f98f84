import type { Node } from "../../../source/javascript/bindings/nodes.ts";
import { extentOf } from "../../../source/javascript/editing/drop.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Range } from "../../../source/text/edits.ts";
import { lineStart } from "../../../source/text/positions.ts";

/** Comments that speak of the file or of a stretch of it, wherever they stand. */
const OF_THE_FILE =
  /@(?:file|fileoverview|module|license|copyright|packageDocumentation|flow|jsx\w*|ts-(?:no)?check|typedef|import|vitest-environment|jest-environment)\b|^\/\/\/|^\/\*!|^\/[/*]\s*(?:#(?:end)?region|(?:eslint|oxlint)-(?:disable|enable)(?!-)|eslint |globals? |Copyright|SPDX-|[-=*#/]{4,})|^\/\*[\s*]*(?:Copyright|\(c\))/;

/** A piece of code with the comments that touch it from above, and the one that ends its last line. */
export function withComments(program: JavaScriptProgram, node: Node): Range {
  const { text } = program;
  const comments = program.comments();
  const extent = extentOf(program, node);
  let start = startOf(node);
  for (const comment of comments.filter(({ end }) => end <= start).reverse()) {
    const touches = /^[ \t]*\n?[ \t]*$/.test(text.slice(comment.end, start));
    const opensLine = text.slice(lineStart(text, comment.start), comment.start).trim() === "";
    if (!touches || !opensLine || OF_THE_FILE.test(text.slice(comment.start, comment.end))) break;
    start = comment.start;
  }
  const after = comments.find((comment) => comment.start >= extent.end);
  const endsLine =
    after && /^[ \t]*$/.test(text.slice(extent.end, after.start)) && /^\n?$/.test(text.slice(after.end, after.end + 1));
  return { start, end: endsLine ? after.end : extent.end };
}

/** Decorators may stand before `export`. */
function startOf(node: Node): number {
  const declaration = "declaration" in node && node.declaration ? node.declaration : node;
  return Math.min(
    node.start,
    ("decorators" in declaration ? declaration.decorators?.[0]?.start : undefined) ?? node.start,
  );
}
