// Where one statement ends and the next begins, in code that may have no semicolons.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, neighbour, rangeOf } from "../../grammars.ts";

/** A line that opens with one of these continues the statement above it. */
export const CONTINUES = /^(?:[([`]|\/(?![/*])|\+(?!\+)|-(?!-)|<)/;

export function isStatement(kind: string): boolean {
  return /_(?:statement|declaration)$|^statement_block$/.test(kind);
}

/** Whether its children are statements in a row, and not the one body of an `if` or a loop. */
export function holdsStatements(node: SgNode): boolean {
  return /^(?:program|statement_block|switch_case|switch_default|ERROR)$/.test(kindOf(node));
}

export function takesSemicolon(node: SgNode): boolean {
  const kind = kindOf(node);
  if (kind === "export_statement") return !node.field("declaration");
  const isSimple =
    /^(?:(?:expression|return|throw|break|continue|import|debugger)_statement|(?:lexical|variable|type_alias)_declaration)$/;
  return isSimple.test(kind) && node.parent()?.kind() !== "for_statement";
}

/** Whether the statement ends without a semicolon or a block, so that what follows could continue it. */
export function isOpenEnded(statement: SgNode): boolean {
  if (!isStatement(kindOf(statement)) && kindOf(statement) !== "else_clause") return false;
  const last = statement.children().findLast((child) => kindOf(child) !== "comment");
  if (!last || kindOf(last) === ";") return false;
  return takesSemicolon(statement) || isOpenEnded(last);
}

/** The code, after a semicolon if it opens a statement and would otherwise continue the one before. */
export function guarded(code: string, node: SgNode, isRemoved?: (node: SgNode) => boolean): string {
  const statement = CONTINUES.test(code) ? statementOpenedBy(node) : undefined;
  const before = statement && statementBefore(statement, isRemoved);
  return before && isOpenEnded(before) ? `;${code}` : code;
}

export function statementBefore(statement: SgNode, isRemoved?: (node: SgNode) => boolean): SgNode | undefined {
  let before = neighbour(statement, "prev");
  while (before && isRemoved?.(before)) before = neighbour(before, "prev");
  return before;
}

function statementOpenedBy(node: SgNode): SgNode | undefined {
  const { start } = rangeOf(node);
  let inner = node;
  for (let outer = inner.parent(); outer; outer = inner.parent()) {
    if (holdsStatements(outer)) return inner;
    if (rangeOf(outer).start !== start) return undefined;
    inner = outer;
  }
  return undefined;
}
