// req.query. Express makes a list of a key that is repeated, and `c.req.query` takes the first value. So that is used
// only where the handler plainly expects one value.
import { ts } from "ts-morph";
import { symbolOf } from "../plan/definitions.ts";
import { notice, type Plan, refuse, replace } from "../plan/plan.ts";
import { quoted } from "../plan/style.ts";
import { callOf, descendantsOf, isReference, isWrapper, memberOf, wrapped } from "../plan/syntax.ts";
import { majorOf } from "../plan/versions.ts";
import { queryReader } from "../writing/supplied.ts";
import type { Handler } from "./handler.ts";

const NESTED = "keys such as a[b] in a query are no longer nested";
const NESTED_HINT = "Parse the query with qs, as Express 4 did.";

export function convertQuery(plan: Plan, { c, fn }: Handler, query: ts.Node): void {
  const key = memberOf(query);
  const { parent } = wrapped(query);
  const pattern = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
  const isWhole = key ? callOf(key.node) : !pattern || pattern.elements.some((element) => element.dotDotDotToken);
  const usesOf = (name: ts.Node): ts.Node[] =>
    descendantsOf(fn).filter(
      (node) =>
        ts.isIdentifier(node) &&
        node.text === name.getText() &&
        isReference(node) &&
        symbolOf(plan, node) === plan.checker.getSymbolAtLocation(name),
    );
  const values = key ? [key.node] : (pattern?.elements.flatMap(({ name }) => usesOf(name)) ?? []);
  const ends = values.flatMap((value) => endsOf(value, usesOf));

  const major = majorOf(plan, query, "express");
  const isNested = ends.some(readsField) || pattern?.elements.some(({ name }) => !ts.isIdentifier(name));
  if (isNested && major !== 5) return refuse(plan, query, NESTED, NESTED_HINT);
  if (isWhole && major === 4) notice(plan, query, NESTED, NESTED_HINT);

  if (isWhole || !ends.every(takesOneValue)) replace(plan, query, () => `${queryReader(plan, query)}(${c})`);
  else if (key) replace(plan, key.node, () => `${c}.req.query(${quoted(query, key.name)})`);
  else replace(plan, query, () => `${c}.req.query()`);
}

/** Where a value ends up, past defaults and variables. */
function endsOf(value: ts.Node, usesOf: (name: ts.Node) => ts.Node[]): ts.Node[] {
  const { parent } = value;
  const isDefaulted = ts.isBinaryExpression(parent) && /^(\|\||\?\?)$/.test(parent.operatorToken.getText());
  if (ts.isAsExpression(parent) && /^string( \| undefined)?$/.test(parent.type.getText())) return [];
  if (isWrapper(parent) || isDefaulted) return endsOf(parent, usesOf);
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return [value];
  // `let a = a || 1` would go round for ever.
  return usesOf(parent.name).flatMap((use) => (use.pos >= parent.end ? endsOf(use, usesOf) : []));
}

function takesOneValue(value: ts.Node): boolean {
  const { parent } = value;
  const member = memberOf(value);
  if (member) return member.name in String.prototype && !(member.name in Array.prototype);
  if (ts.isCallExpression(parent)) return /^(Number|(Number\.)?parse(Int|Float))$/.test(parent.expression.getText());
  if (ts.isConditionalExpression(parent)) return parent.condition === value;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return operator === "&&" ? parent.left === value : /^([!=]==?|[<>]=?|[-*/])$/.test(operator);
  }
  return ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent) || ts.isSwitchStatement(parent);
}

function readsField(value: ts.Node): boolean {
  const name = memberOf(value)?.name;
  return name !== undefined && !(name in String.prototype) && !(name in Array.prototype);
}
