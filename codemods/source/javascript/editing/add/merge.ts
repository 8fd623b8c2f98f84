// Adds names to a statement that already imports their module.
import { commentsIn } from "../../../editing/cut.ts";
import { insertItems, type NewItem } from "../../../editing/lists.ts";
import { orderOf, sortedIndex } from "../../../editing/order.ts";
import type { Edit, Range } from "../../../text/edits.ts";
import { indentAt, lineEnd, lineStart } from "../../../text/positions.ts";
import type { ImportStatement } from "../../bindings/import-statements.ts";
import type { Node } from "../../bindings/nodes.ts";
import type { JavaScriptProgram } from "../../program.ts";
import { bracesOf } from "../drop.ts";
import { isNamed, type Addition } from "./addition.ts";
import type { Habits } from "./habits.ts";
import { specifierText, withList } from "./render.ts";

export function canMerge(statement: ImportStatement, addition: Addition, habits: Habits, gone: Set<Node>): boolean {
  const { node, names } = statement;
  if (addition.local === "" || addition.export === "*" || names.length === 0) return false;
  if (node.type === "VariableDeclarator") {
    const isPlain = node.id.type === "ObjectPattern" && node.id.properties.length === names.length;
    return isPlain && isNamed(addition) && !(addition.typeOnly && habits.hasTypes);
  }
  if (node.type !== "ImportDeclaration" || node.phase || names.some((name) => name.export === "*")) return false;
  const isType = Boolean(addition.typeOnly) && habits.hasTypes;
  const hasDefault = node.specifiers.some(({ type }) => type === "ImportDefaultSpecifier");
  if (!isNamed(addition)) return !isType && !statement.typeOnly && !hasDefault && !gone.has(node);
  if (statement.typeOnly) return isType && !hasDefault && node.importKind === "type";
  return !isType || habits.inlinesTypes;
}

export function mergeEdits(
  program: JavaScriptProgram,
  statement: ImportStatement,
  additions: Addition[],
  habits: Habits,
  gone: Set<Node>,
): Edit[] {
  const { node } = statement;
  const listed = statement.names.filter(
    (name) => name.node.type === "Property" || name.node.type === "ImportSpecifier",
  );
  const items = newItems(statement, listed, additions.filter(isNamed), habits, gone);
  const braces = node.type === "ImportDeclaration" ? bracesOf(program, node) : (node as Node & { id: Node }).id;
  const defaults = additions
    .filter((addition) => !isNamed(addition))
    .map(({ local }) => ({ start: braces!.start, end: braces!.start, text: `${local}, ` }));
  if (items.length === 0) return defaults;

  const texts = items.map((item) => item.text);
  if (listed.length === 0) {
    const { end } = statement.names[0]!.node;
    const list = withList("", texts, "", { ...habits, width: habits.width - (node.end - node.start) - 2 });
    return [braces ? { ...braces, text: list } : { start: end, end, text: `, ${list}` }];
  }
  const nodes = listed.map((name) => name.node);
  const growth =
    texts.join(", ").length +
    2 -
    nodes.reduce((sum, item) => sum + (gone.has(item) ? item.end - item.start + 2 : 0), 0);
  const hasSeveral = nodes.filter((item) => !gone.has(item)).length + items.length > 1;
  const breaks = hasSeveral && growth > 0 ? brokenUp(program, braces!, nodes, growth, habits) : undefined;
  if (!breaks) return [...defaults, ...insertItems(program, nodes, items)];
  const separator = `,\n${indentAt(program.text, node.start)}${habits.indent}`;
  const inserted = items.map(({ index, text }) => {
    const at = index === 0 ? nodes[0]!.start : nodes[index - 1]!.end;
    return { start: at, end: at, text: index === 0 ? text + separator : separator + text };
  });
  return [...defaults, breaks[0]!, ...inserted, ...breaks.slice(1)];
}

/** In its sorted place if the list is sorted; else in that of a name that goes; else last. */
function newItems(
  statement: ImportStatement,
  listed: ImportStatement["names"],
  additions: Addition[],
  habits: Habits,
  gone: Set<Node>,
): NewItem[] {
  const keys = listed.map((name) => name.export);
  const vacancy = listed.findIndex((name) => gone.has(name.node));
  const order = orderOf([keys], 2) ?? habits.nameOrder(vacancy < 0 ? 1 : 2);
  return (order ? additions.toSorted((a, b) => order(a.export, b.export)) : additions).map((addition) => {
    const own = listed.findIndex((name) => name === addition.replaced?.name);
    const after = own >= 0 ? own : vacancy >= 0 ? vacancy : listed.length - 1;
    return {
      text: specifierText(addition, statement.form, !statement.typeOnly && habits.hasTypes),
      index: order ? sortedIndex(keys, addition.export, order) : after + 1,
    };
  });
}

/** The edits that give each name its own line, if a list on one line is about to grow too long. */
function brokenUp(
  program: JavaScriptProgram,
  braces: Range,
  items: Range[],
  growth: number,
  habits: Habits,
): Edit[] | undefined {
  const { text } = program;
  const line = { start: lineStart(text, braces.start), end: lineEnd(text, braces.start) };
  const isPlain = text[braces.end - 1] === "}" && braces.end <= line.end && commentsIn(program, line).length === 0;
  if (!isPlain || line.end - line.start + growth <= habits.width) return undefined;
  const outer = `\n${indentAt(text, braces.start)}`;
  return [
    { start: braces.start + 1, end: items[0]!.start, text: outer + habits.indent },
    ...items.slice(1).map((item, i) => ({ start: items[i]!.end, end: item.start, text: `,${outer}${habits.indent}` })),
    { start: items.at(-1)!.end, end: braces.end - 1, text: habits.trailingComma + outer },
  ];
}
