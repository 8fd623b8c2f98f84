import type { SgNode } from "@ast-grep/napi";
import { Misfit, setApart, type Spot } from "../../fit/fit.ts";
import { removeEntry, removeRange } from "../../fit/removal.ts";
import { kindOf, neighbour, partsOf, rangeOf } from "../../grammars.ts";
import type { Edit } from "../../text/edits.ts";
import { indentAt, lineStart } from "../../text/positions.ts";
import { placeOf } from "./parenthesize.ts";
import { demandOn, formOf } from "./precedence.ts";

export function isStatement(kind: string): boolean {
  return /_(?:statement|definition)$/.test(kind);
}

export function replace(spot: Spot, code: string): Edit {
  const { node, start, end, text } = spot;
  const parent = node.parent();
  if (!parent || kindOf(node) === "string_content") return { start, end, text: code };
  const statement = statementOf(node, parent);
  if (code.trim() === "") return statement ? removeStatement(spot, statement) : remove(spot, parent);
  if (statement && code.includes("\n")) return replaceWithLines(spot, statement, code);
  if (
    !statement &&
    /^(?:return|raise|del|assert|import|from|pass|with|for|while|if)\b/.test(code) &&
    isValue(node, parent) &&
    !formOf(code)
  ) {
    throw new Misfit("the fix is a statement, and here the code is used as a value");
  }
  return setApart(text, { start, end, text: placeOf(node)(code) });
}

/** The statement that the node is all of. */
function statementOf(node: SgNode, parent: SgNode): SgNode | undefined {
  if (kindOf(node) === "comment") return undefined;
  if (/^(?:block|module)$/.test(kindOf(parent))) return node;
  return /^(?:expression_statement|decorated_definition)$/.test(kindOf(parent)) && kindOf(node) !== "decorator"
    ? parent
    : undefined;
}

/** Several lines cannot follow `if ready:` on its own line, where only the first would be its body. */
function replaceWithLines({ start, end, text }: Spot, statement: SgNode, code: string): Edit {
  const head = text.slice(lineStart(text, start), start);
  if (
    head.trim() === "" ||
    /^(?:def|class|async)\b/.test(code) ||
    /[([{,]\n/.test(code.slice(0, code.indexOf("\n") + 1))
  )
    return { start, end, text: code };
  if (!/:\s*$/.test(head) || partsOf(statement.parent()!).length > 1) {
    throw new Misfit("the fix has several lines, and this statement shares its line with another");
  }
  const deeper = indentAt(text, start).startsWith("\t") ? "\t" : "    ";
  const opening = start - (head.length - head.trimEnd().length);
  return { start: opening, end, text: `\n${indentAt(text, start)}${code}`.replaceAll("\n", `\n${deeper}`) };
}

/** A block cannot be empty, so its last statement to go leaves a `pass`. */
function removeStatement({ text, isRemoved }: Spot, statement: SgNode): Edit {
  const range = rangeOf(statement);
  const block = statement.parent()!;
  const next = neighbour(statement, "next");
  if (kindOf(block) === "block" && !next && partsOf(block).every(isRemoved)) return { ...range, text: "pass" };
  if (next?.kind() === ";") return removeRange(text, { ...range, end: rangeOf(next).end });
  const before = neighbour(statement, "prev");
  return removeRange(text, before?.kind() === ";" ? { ...range, start: rangeOf(before).start } : range);
}

function remove(spot: Spot, parent: SgNode): Edit {
  const { node, start, end, text } = spot;
  const kind = kindOf(parent);
  if (/^(?:tuple|expression_list)$/.test(kind) && partsOf(parent).filter((part) => !spot.isRemoved(part)).length < 2) {
    throw new Misfit("without this entry, what is left would not be a tuple");
  }
  const entry = node.isNamed() && kindOf(node) !== "comment" ? removeEntry(spot) : undefined;
  if (entry) return entry;
  if (isValue(node, parent) && kind !== "argument_list" && kind !== "list") {
    throw new Misfit("the fix removes this code, and here its value is used");
  }
  return removeRange(text, { start, end });
}

function isValue(node: SgNode, parent: SgNode): boolean {
  return node.isNamed() && !/_clause$|^(?:comment|block)$/.test(kindOf(node)) && demandOn(node, parent) !== undefined;
}
