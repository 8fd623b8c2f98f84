import type { SgNode } from "@ast-grep/napi";
import { Misfit, setApart, type Spot } from "../../fit/fit.ts";
import { isField, kindOf, neighbour, parseTree, partsOf, rangeOf } from "../../grammars.ts";
import type { Edit } from "../../text/edits.ts";
import { requireAsync } from "./await.ts";
import { placeOf } from "./place.ts";
import { demandOn } from "./demands.ts";
import { parseExpression } from "./precedence.ts";
import { remove } from "./remove.ts";
import { CONTINUES, guarded, holdsStatements, isOpenEnded, isStatement } from "./statements.ts";

const STATEMENT_START = /^(?:const|let|var|if|for|while|do|try|switch|return|throw|export|import(?!\s*[.(]))\b(?![$])/;

export function replace(spot: Spot, code: string): Edit {
  const { node, start, end, text, grammar, opensCapture } = spot;
  const parent = node.parent();
  if (!parent) return { start, end, text: code };
  if (code.trim() === "") return remove(spot, parent);

  const kind = kindOf(node);
  if (kind === "string_fragment" || kind === "jsx_text" || kind === "comment") return { start, end, text: code };
  requireAsync(spot, code);
  if (isStatement(kind)) return replaceStatement(spot, node, code);
  const mayBeStatement = STATEMENT_START.test(code) || /[;\n]|\}$/.test(code);
  if (mayBeStatement && demandOn(node, parent) && !parseExpression(code, grammar)) {
    if (kindOf(parent) === "expression_statement") return replaceStatement(spot, parent, code);
    if (STATEMENT_START.test(code) || code.endsWith(";")) {
      throw new Misfit("the fix is a statement, and here the code is used as a value");
    }
  }
  if (isExportedName(node, parent) && code !== node.text()) return { start, end, text: exportedAs(code, node.text()) };

  const placed = placeOf(
    node,
    parent,
    grammar,
    opensCapture,
  )(code, kindOf(parent) === "jsx_attribute" ? undefined : node);
  return setApart(text, { start, end, text: opensCapture ? placed : guarded(placed, node, spot.isRemoved) });
}

function replaceStatement(spot: Spot, statement: SgNode, code: string): Edit {
  const { start, text, grammar, opensCapture } = spot;
  const parent = statement.parent()!;
  const parts = partsOf(parseTree(grammar, code));
  const last = parts.at(-1);
  // The site's own semicolon stays unless the code is complete without it.
  const hasTail = text[spot.end] === ";" && rangeOf(statement).end > spot.end;
  const isComplete = last !== undefined && isStatement(kindOf(last)) && !isOpenEnded(last);
  const end = hasTail && isComplete ? spot.end + 1 : spot.end;

  if (isSoleBody(statement, parent) && needsBraces(parts, statement, parent)) {
    const inside = hasTail && !isComplete ? `${code};` : code;
    return { start, end: hasTail ? spot.end + 1 : end, text: `{ ${inside}${inside.includes("//") ? "\n" : " "}}` };
  }
  const closed = last && !isComplete && !hasTail && wouldRunOn(spot, statement) ? `${code};` : code;
  return setApart(text, { start, end, text: opensCapture ? closed : guarded(closed, statement, spot.isRemoved) });
}

export function isSoleBody(statement: SgNode, parent: SgNode): boolean {
  return (
    kindOf(parent) === "else_clause" ||
    (!holdsStatements(parent) && ["body", "consequence"].some((field) => isField(parent, field, statement)))
  );
}

/** One body cannot be several statements or a declaration, nor an `if` that would take the `else` after it. */
function needsBraces(parts: readonly SgNode[], statement: SgNode, parent: SgNode): boolean {
  if (
    parts.some((part) => kindOf(part) === "ERROR") ||
    (!isStatement(kindOf(parent)) && kindOf(parent) !== "else_clause")
  )
    return false;
  const kind = parts[0] ? kindOf(parts[0]) : "";
  if (parts.length !== 1 || kind === "lexical_declaration" || kind === "class_declaration") return true;
  return kind === "if_statement" && neighbour(statement, "next")?.kind() === "else_clause";
}

/** Whether what follows the statement would continue code that ends with no semicolon. */
function wouldRunOn({ text, end }: Spot, statement: SgNode): boolean {
  const next = end === rangeOf(statement).end ? neighbour(statement, "next") : undefined;
  if (!next || kindOf(next) === "}") return false;
  const { start } = rangeOf(next);
  return !text.slice(end, start).includes("\n") || CONTINUES.test(text.slice(start, start + 2));
}

/** In `export { old }` the name is the export's as well, and that stays. */
function isExportedName(node: SgNode, parent: SgNode): boolean {
  if (kindOf(parent) !== "export_specifier" || parent.field("alias") || !isField(parent, "name", node)) return false;
  return !parent.parent()?.parent()?.field("source");
}

function exportedAs(code: string, name: string): string {
  if (/^[\p{L}\p{N}_$]+$/u.test(code)) return `${code} as ${name}`;
  if (/\sas\s/.test(code)) return code;
  throw new Misfit(`${name} is exported by name, and the fix is not a name`);
}
