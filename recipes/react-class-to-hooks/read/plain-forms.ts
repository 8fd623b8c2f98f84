// A class has several ways to say `this.name`. They are first spelled in that one way, so that the rest knows no other.
import type { ASTNode, ASTPath, JSCodeshift } from "jscodeshift";
import {
  ancestors,
  arrowOf,
  as,
  calledName,
  childOf,
  descendants,
  hasOwnThis,
  is,
  isCall,
  keyOf,
  listOf,
  nameOf,
  nodeAt,
  parentOf,
} from "../tree.ts";
import { variablesIn } from "../variables.ts";

/** A member that no class has. It stands for the second argument of setState. */
export const AFTER_RENDER = "setStateCallback";

type Put = (path: ASTPath, ...nodes: ASTNode[]) => void;

/** Returns a function that takes it all back, for a class that has to stay. */
export function spellPlainly(j: JSCodeshift, owner: ASTPath): () => void {
  const undoings: (() => void)[] = [];
  const put: Put = (path, ...nodes) => {
    const [old, holder] = [path.value as ASTNode, (path.parentPath as ASTPath).value as unknown];
    if (Array.isArray(holder)) {
      const index = holder.indexOf(old);
      holder.splice(index, 1, ...nodes);
      undoings.push(() => holder.splice(index, nodes.length, old));
    } else {
      Object.assign(holder!, { [path.name]: nodes[0] });
      undoings.push(() => Object.assign(holder!, { [path.name]: old }));
    }
  };
  const body = childOf(owner, "body");
  for (const rewrite of [boundFunction, aliasOfThis, destructuredThis, setStateCallback]) {
    for (const path of descendants(owner).toReversed()) {
      const isOwn = (): boolean =>
        !ancestors(path, body).some((outer) => hasOwnThis(outer) && parentOf(outer) !== body);
      rewrite(j, path, (...change) => isOwn() && put(...change));
    }
  }
  return () => undoings.toReversed().forEach((undo) => undo());
}

/** `function () {}.bind(this)`, and a callback of setState, which React calls on the instance. */
function boundFunction(j: JSCodeshift, path: ASTPath, put: Put): void {
  if (!isCall(path)) return;
  const [first, second] = listOf(path, "arguments");
  const bound = childOf(path, "callee", "object");
  if (isSetState(path) && second && couldBeArrow(second)) put(second, arrowOf(j, second));
  if (calledName(path) === "bind" && is(first, "ThisExpression") && !second && couldBeArrow(bound))
    put(path, arrowOf(j, bound));
}

/** `const self = this`, for the sake of functions that could be arrows. */
function aliasOfThis(j: JSCodeshift, path: ASTPath, put: Put): void {
  const [only, ...more] = listOf(path, "declarations");
  if (!only || more.length > 0 || typeof path.name !== "number") return;
  const [id, method] = [childOf(only, "id"), ancestors(path).find(hasOwnThis)];
  if (!method || !is(id, "Identifier") || !is(childOf(only, "init"), "ThisExpression")) return;
  const uses = variablesIn([method]).references.filter(({ declaration }) => declaration?.path === id);
  const between = new Set(uses.flatMap((use) => ancestors(use.path, method).filter(hasOwnThis)));
  const usesThis = (inner: ASTPath): boolean => descendants(inner).some((part) => is(part, "ThisExpression"));
  if (uses.some((use) => use.path.name !== "object" || !is(use.path, "Identifier"))) return;
  if ([...between].some((inner) => !couldBeArrow(inner) || usesThis(inner))) return;
  for (const use of uses) put(use.path, j.thisExpression());
  for (const inner of between) put(inner, arrowOf(j, inner));
  put(path);
}

/** `const { props, state: { open } } = this` */
function destructuredThis(j: JSCodeshift, path: ASTPath, put: Put): void {
  if (!is(path, "VariableDeclarator") || !is(childOf(path, "init"), "ThisExpression")) return;
  const entries = listOf(path, "id", "properties");
  const isPlain = (entry: ASTPath): boolean =>
    Boolean(keyOf(entry)) && is(childOf(entry, "value"), "Identifier", "ObjectPattern");
  if (entries.length === 0 || !entries.every(isPlain)) return;
  const declarators = entries.map((entry) => {
    const target = childOf(entry, "value");
    const id = as(target, "ObjectPattern")?.value ?? j.identifier(nameOf(target)!);
    return j.variableDeclarator(id, j.memberExpression(j.thisExpression(), j.identifier(keyOf(entry)!)));
  });
  put(path, ...declarators);
}

/** `this.setState(patch, callback)` becomes two statements. */
function setStateCallback(j: JSCodeshift, path: ASTPath, put: Put): void {
  const [patch, callback] = listOf(path, "arguments");
  if (!patch || !callback || !isSetState(path)) return;
  const statements = [
    j.callExpression(nodeAt(childOf(path, "callee")), [nodeAt(patch)]),
    j.callExpression(j.memberExpression(j.thisExpression(), j.identifier(AFTER_RENDER)), [nodeAt(callback)]),
  ].map((call) => j.expressionStatement(call));
  const holder = parentOf(path);
  if (is(holder, "ArrowFunctionExpression")) put(path, j.blockStatement(statements));
  if (!is(holder, "ExpressionStatement")) return;
  put(holder, ...(typeof holder.name === "number" ? statements : [j.blockStatement(statements)]));
}

function isSetState(call: ASTPath): boolean {
  return calledName(call) === "setState" && is(childOf(call, "callee", "object"), "ThisExpression");
}

function couldBeArrow(path: ASTPath): boolean {
  const made = as(path, "FunctionExpression")?.value;
  return (
    Boolean(made && !made.id && !made.generator) && !descendants(path).some((part) => nameOf(part) === "arguments")
  );
}
