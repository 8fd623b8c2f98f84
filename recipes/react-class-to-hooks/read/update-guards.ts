// An effect also runs on mounting, with nothing yet changed. That is harmless where componentDidUpdate acts only
// behind a comparison of the previous props or state with the current ones.
import type { ASTPath } from "jscodeshift";
import { as, calledName, childOf, doesWork, is, isAccess, isCall, keyOf, listOf, nameOf } from "../tree.ts";

/** What names stand for, such as `props.user.id`, whether previous or current. */
type Meanings = Map<string, string>;

export function actsOnlyOnChange(method: ASTPath): boolean {
  const parameters = listOf(method, "params").slice(0, 2);
  const meanings: Meanings = new Map();
  for (const [i, parameter] of parameters.entries()) learn(parameter, i === 0 ? "props" : "state", meanings);
  if (!is(childOf(method, "body"), "BlockStatement")) return false;
  for (const statement of listOf(method, "body", "body")) {
    if (is(statement, "VariableDeclaration") && !doesWork(statement)) {
      for (const declarator of listOf(statement, "declarations"))
        learn(childOf(declarator, "id"), meaningOf(childOf(declarator, "init"), meanings), meanings);
    } else if (isEarlyReturn(statement) && unchangedValue(childOf(statement, "test"), meanings) === true) {
      return true;
    } else if (!isEarlyReturn(statement) && !isGuarded(statement, meanings)) {
      return false;
    }
  }
  return true;
}

function isEarlyReturn(statement: ASTPath): boolean {
  if (!is(statement, "IfStatement") || childOf(statement, "alternate").value) return false;
  const consequent = childOf(statement, "consequent");
  return is(is(consequent, "BlockStatement") ? listOf(consequent, "body")[0] : consequent, "ReturnStatement");
}

function isGuarded(statement: ASTPath, meanings: Meanings): boolean {
  if (!is(statement, "IfStatement") || unchangedValue(childOf(statement, "test"), meanings) !== false) return false;
  const alternate = childOf(statement, "alternate");
  return !alternate.value || isGuarded(alternate, meanings);
}

/** What a condition comes to when nothing has changed, if that is certain. */
function unchangedValue(test: ASTPath, meanings: Meanings): boolean | undefined {
  const operator = as(test, "BinaryExpression", "LogicalExpression", "UnaryExpression")?.value.operator;
  const areSame = ([a, b]: ASTPath[]): boolean =>
    Boolean(a && b && meaningOf(a, meanings)) && meaningOf(a!, meanings) === meaningOf(b!, meanings);
  if (isCall(test))
    return /^(?:is|\w*[eE]quals?)$/.test(calledName(test)) && areSame(listOf(test, "arguments")) ? true : undefined;
  if (operator === "!") {
    const value = unchangedValue(childOf(test, "argument"), meanings);
    return value === undefined ? undefined : !value;
  }
  if (!operator || is(test, "UnaryExpression")) return undefined;
  const sides = [childOf(test, "left"), childOf(test, "right")];
  if (/^(?:[!=]==?|[<>])$/.test(operator)) return areSame(sides) ? operator.startsWith("=") : undefined;

  const values = sides.map((side) => unchangedValue(side, meanings));
  if (operator === "||") return values.includes(true) ? true : values.includes(undefined) ? undefined : false;
  if (operator !== "&&") return undefined;
  // `!previous.open && current.open`
  const isTurn = [sides, sides.toReversed()].some(
    ([a, b]) => as(a, "UnaryExpression")?.value.operator === "!" && areSame([childOf(a!, "argument"), b!]),
  );
  return isTurn || values.includes(false) ? false : values.includes(undefined) ? undefined : true;
}

function meaningOf(path: ASTPath, meanings: Meanings): string | undefined {
  if (!isAccess(path)) return is(path, "Identifier") ? meanings.get(nameOf(path)!) : undefined;
  const [object, key] = [childOf(path, "object"), keyOf(path)];
  if (is(object, "ThisExpression")) return key === "props" || key === "state" ? key : undefined;
  const whole = meaningOf(object, meanings);
  return whole && key && `${whole}.${key}`;
}

function learn(target: ASTPath, meaning: string | undefined, meanings: Meanings): void {
  if (!meaning) return;
  if (is(target, "Identifier")) meanings.set(nameOf(target)!, meaning);
  for (const entry of listOf(target, "properties"))
    learn(childOf(entry, "value"), keyOf(entry) && `${meaning}.${keyOf(entry)}`, meanings);
}
