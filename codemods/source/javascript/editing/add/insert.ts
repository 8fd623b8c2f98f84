// Puts new statements into the text, clear of the comments and directives that must stay where they are.
import { commentsIn } from "../../../editing/cut.ts";
import { contains, type Edit, type Range } from "../../../text/edits.ts";
import { indentAt, lineEnd, lineStart } from "../../../text/positions.ts";
import type { Node } from "../../bindings/nodes.ts";
import type { JavaScriptProgram } from "../../program.ts";
import { extentOf } from "../drop.ts";
import type { Place } from "./place.ts";

/** A comment about the whole file, even with no blank line below it. */
const ABOUT_THE_FILE =
  /^\/\*!|^\/\/\/\s*<|copyright|licen[cs]e|\(c\)|©|@(?:no)?flow|@format|@file|@module|@author|@jsx|@generated|@ts-(?:no)?check|@(?:jest|vitest)-environment|^\/\*\s*(?:eslint(?!-disable-(?:next-)?line)|globals?\b|jshint|tslint:disable\s|istanbul ignore file)/i;
const ABOUT_THE_NEXT_LINE = /-next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome)-ignore\b|\$Flow/;

export function insertBeside(program: JavaScriptProgram, place: Place, statements: readonly string[]): Edit {
  const { text } = program;
  const { start, end } = extentOf(program, place.beside.statement);
  const lineBreak = `\n${indentAt(text, start)}`;
  const code = statements.join("\n").replaceAll("\n", lineBreak);
  const gap = (place.isApart ? "\n" : "") + lineBreak;
  if (place.side === "before") {
    const isFirst =
      program.scopes().program.body.find((node) => contains(scriptAt(program, start), node))?.start === start;
    const at = aboveComments(program, start, (comment) => (isFirst ? ABOUT_THE_NEXT_LINE.test(comment) : true));
    return { start: at, end: at, text: code + gap };
  }
  // A comment at the end of the line stays with its statement, or passes to the one that succeeds it.
  const rest = text.slice(end, lineEnd(text, end));
  const at = !place.succeeds && /^\s*(?:\/\*.*?\*\/\s*)*(?:\/\/.*)?$/.test(rest) ? end + rest.length : end;
  const isMidLine = !/^\s*(?:\/[/*]|<\/script|$)/.test(text.slice(at, end + rest.length));
  return { start: at, end: at, text: isMidLine && !code.includes("\n") ? ` ${code}` : gap + code };
}

/** Below the shebang, the header and the directives of a script that has no import to stand beside. */
export function insertAtTop(program: JavaScriptProgram, script: Range, statements: readonly string[]): Edit {
  const { text } = program;
  const body = program.scopes().program.body.filter((node) => contains(script, node));
  const first = body.find((node) => !("directive" in node && typeof node.directive === "string"));
  if (!first) {
    const at = script.start + text.slice(script.start, script.end).trimEnd().length;
    const closer = text[at] === "\n" ? "" : "\n";
    return {
      start: at,
      end: at,
      text: `${at === 0 ? "" : body.length > 0 ? "\n\n" : "\n"}${statements.join("\n")}${closer}`,
    };
  }
  const start = aboveComments(program, startOf(first), (comment) => !ABOUT_THE_FILE.test(comment));
  const indent = indentAt(text, start);
  const opensLine = text.slice(lineStart(text, start), start) === indent;
  // The `;` that ends a directive may open the first line of code, to guard it.
  const at = !opensLine && text.slice(lineStart(text, start), start).trim() === ";" ? start - 1 : start;
  const code = statements.join("\n").replaceAll("\n", `\n${indent}`);
  const guard = at === start && !code.endsWith(";") && /[([`]/.test(text[start]!) ? ";" : "";
  return { start: at, end: at, text: `${opensLine || at < start ? "" : "\n"}${code}\n\n${indent}${guard}` };
}

export function scriptAt(program: JavaScriptProgram, offset: number): Range {
  const { scripts } = program.code();
  return scripts.find(({ start, end }) => start <= offset && offset <= end) ?? scripts[0]!;
}

/** A class's decorators may stand before its `export`. */
function startOf(statement: Node): number {
  const declared = "declaration" in statement ? statement.declaration : undefined;
  const decorator = declared && "decorators" in declared ? declared.decorators?.[0] : undefined;
  return Math.min(statement.start, decorator?.start ?? statement.start);
}

/** The start of the comments that stand directly above a statement and belong to it. */
function aboveComments(
  program: JavaScriptProgram,
  statementStart: number,
  belongs: (comment: string) => boolean,
): number {
  const { text } = program;
  let top = statementStart;
  const run: Range[] = [];
  for (const comment of commentsIn(program, { start: 0, end: statementStart }).reverse()) {
    const isOwnLine = text.slice(lineStart(text, comment.start), comment.start).trim() === "";
    if (!isOwnLine || !/^[ \t]*\n?[ \t]*$/.test(text.slice(comment.end, top))) break;
    run.push(comment);
    top = comment.start;
  }
  const foreign = run.findIndex(({ start, end }) => !belongs(text.slice(start, end)));
  if (foreign < 0) return top;
  // A header written as line comments has its telling word on one of the lines only.
  const below = run
    .slice(0, foreign)
    .filter(({ start, end }) => text[start + 1] === "*" || ABOUT_THE_NEXT_LINE.test(text.slice(start, end)));
  return below.at(-1)?.start ?? statementStart;
}
