// `ast-grep-ignore` comments, read as ast-grep reads them.
import type { SgNode } from "@ast-grep/napi";
import type { Program } from "../../../source/language.ts";

const MARK = "ast-grep-ignore";
const WHOLE_FILE = -1;

export function hasIgnoreComments({ text }: Program): boolean {
  return text.includes(MARK);
}

/** Whether a comment tells that rule to pass over that node. */
export function ignoreComments(program: Program): (rule: string, node: SgNode) => boolean {
  if (!hasIgnoreComments(program)) return () => false;
  const comments = program.tree().findAll({ rule: { kind: "comment", regex: MARK } });
  const byLine = new Map(comments.map((comment) => [lineCoveredBy(comment), rulesNamedIn(comment.text())]));
  return (rule, node) =>
    [WHOLE_FILE, node.range().start.line].some(
      (line) => byLine.has(line) && (byLine.get(line)?.includes(rule) ?? true),
    );
}

/** After code, a comment covers that code; alone, the next line; alone at the top and set apart, the file. */
function lineCoveredBy(comment: SgNode): number {
  const { line } = comment.range().start;
  const before = comment.prev()?.range();
  if (before?.end.line === line) return before.start.line;
  return line === 0 && (comment.next()?.range().start.line ?? 2) >= 2 ? WHOLE_FILE : line + 1;
}

/** Undefined stands for every rule. */
function rulesNamedIn(comment: string): string[] | undefined {
  const list = /:(.*)/s.exec(comment.slice(comment.indexOf(MARK)))?.[1];
  return list?.split(",").map((item) => item.trim().split(/\s|\*\//)[0]!);
}
