import { cut } from "../../../source/editing/cut.ts";
import { removeItems } from "../../../source/editing/lists.ts";
import { parentOf, type Node } from "../../../source/javascript/bindings/nodes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains, type Range } from "../../../source/text/edits.ts";
import { statementOf, type Offer } from "../modules/offers.ts";
import type { Plan } from "../symbols/plan.ts";
import { withComments } from "./comments.ts";

/** The nodes that export a binding, apart from its declaration. */
export function nodesOf(offers: readonly Offer[]): Node[] {
  return offers
    .map(({ form, node }) =>
      form === "specifier" || form === "property" ? node : form === "declaration" ? undefined : statementOf(node),
    )
    .filter((node) => node !== undefined);
}

/** Deletes statements and list entries, with their comments. A list of exports or variables that is left empty goes too. */
export function takeOut(plan: Plan, program: JavaScriptProgram, nodes: readonly Node[]): void {
  const gone = new Set(nodes);
  for (const list of new Set(nodes.map(parentOf))) {
    if (list.type !== "ObjectExpression" && itemsOf(list)?.every((item) => gone.has(item))) gone.add(statementOf(list));
  }
  const outermost = [...gone].filter((node) => ![...gone].some((other) => other !== node && contains(other, node)));
  const spans = new Map(outermost.map((node) => [node, withComments(program, node)]));
  const staying = program.comments().filter((comment) => ![...spans.values()].some((span) => contains(span, comment)));
  const page = { text: program.text, comments: () => staying };
  const statements = outermost.filter((node) => parentOf(node).type === "Program");
  const edits = [
    ...cut(
      page,
      statements.map((node) => spans.get(node)!),
    ),
    ...[...new Set(outermost.map(parentOf))].flatMap((list) => {
      const isEmptied = list.type === "ObjectExpression" && list.properties.every((item) => gone.has(item));
      if (isEmptied) return { start: list.start, end: list.end, text: "{}" };
      const removed = new Set<Range>(spans.values());
      return removeItems(
        page,
        (itemsOf(list) ?? []).map((item) => spans.get(item) ?? item),
        (item) => removed.has(item),
      );
    }),
  ];
  for (const edit of edits) plan.edit(program, edit, edit.text);
}

function itemsOf(node: Node): Node[] | undefined {
  if (node.type === "ExportNamedDeclaration") return node.specifiers;
  if (node.type === "VariableDeclaration") return node.declarations;
  return node.type === "ObjectExpression" || node.type === "ObjectPattern" ? node.properties : undefined;
}

/** Says so where a file has nothing left, and keeps it a module for whatever still imports it. */
export function tidyEmptied(plan: Plan, before: JavaScriptProgram): void {
  const { path } = before;
  const program = plan.codebase.program(path)!;
  const statements = program.scopes().program.body.filter((node) => !("directive" in node && node.directive));
  if (program.code().component) return;
  if (statements.length === 0) plan.warnings.push(`${path} has no code left. Delete it once nothing imports it.`);
  if (program.code().dialect === "jsx" || isModule(program) || !isModule(before)) return;
  const text = program.text.trimEnd();
  plan.codebase.workspace.write(path, `${text}${text && "\n\n"}export {};\n`);
}

function isModule(program: JavaScriptProgram): boolean {
  return program.scopes().program.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type));
}
