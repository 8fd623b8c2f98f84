import type { SgNode } from "@ast-grep/napi";
import { Misfit, type Spot } from "../../fit/fit.ts";
import { removeEntry, removeRange } from "../../fit/removal.ts";
import { kindOf, neighbour, partsOf, rangeOf } from "../../grammars.ts";
import type { Edit } from "../../text/edits.ts";
import { demandOn } from "./demands.ts";
import { CONTINUES, holdsStatements, isOpenEnded, isStatement, statementBefore } from "./statements.ts";

export function remove(spot: Spot, parent: SgNode): Edit {
  const { node, start, end, text } = spot;
  const statement = statementThatGoes(spot, parent);
  if (statement) return removeStatement(spot, statement);
  const entry = node.isNamed() && kindOf(node) !== "comment" ? removeEntry(spot) : undefined;
  if (entry) return entry;

  const isListed = /^(?:arguments|array)$/.test(kindOf(parent)) || kindOf(node) === "comment";
  if (!isListed && node.isNamed() && demandOn(node, parent)) {
    throw new Misfit("the fix removes this code, and here its value is used");
  }
  if (kindOf(node) === "string_fragment") return { start, end, text: "" };
  // A class's field or an interface's member owns the semicolon after it.
  const isMember = /_(?:definition|signature)$/.test(kindOf(node)) && text[end] === ";";
  const edit = removeRange(text, { start, end: isMember ? end + 1 : end });
  // Between tags, a space beside the element is text.
  return kindOf(parent) === "jsx_element" && text[edit.end - 1] !== "\n" ? { start, end, text: "" } : edit;
}

/** The statement that is nothing without the node. */
function statementThatGoes({ node, isRemoved }: Spot, parent: SgNode): SgNode | undefined {
  const isAllOf =
    kindOf(parent) === "expression_statement" ||
    (kindOf(node) === "variable_declarator" && partsOf(parent).every(isRemoved));
  const statement = isAllOf ? parent : isStatement(kindOf(node)) ? node : undefined;
  const outer = statement?.parent();
  return outer?.kind() === "export_statement" ? outer : statement;
}

function removeStatement({ text, isRemoved }: Spot, statement: SgNode): Edit {
  const parent = statement.parent()!;
  const { start } = rangeOf(statement);
  const children = statement.children().filter((child) => kindOf(child) !== "comment");
  let { end } = rangeOf(children.at(-1) ?? statement);
  if (kindOf(parent) === "for_statement" && neighbour(statement, "next")) return { start, end, text: ";" };
  if (!holdsStatements(parent)) return { start, end, text: "{}" };

  // In `;[a, b].forEach(f)` the semicolon ends the statement above, but is there for its own line.
  const beforeSemicolon = text[end - 1] === ";" && children.length > 1 ? rangeOf(children.at(-2)!).end : end;
  const keepsGuard = text.slice(beforeSemicolon, end).includes("\n");
  if (keepsGuard) end = beforeSemicolon;

  const next = neighbour(statement, "next");
  const isNextAtRisk =
    next && !keepsGuard && !isRemoved(next) && CONTINUES.test(text.slice(rangeOf(next).start, rangeOf(next).start + 2));
  const before = isNextAtRisk ? statementBefore(statement, isRemoved) : undefined;
  return before && isOpenEnded(before) ? { start, end, text: ";" } : removeRange(text, { start, end });
}
