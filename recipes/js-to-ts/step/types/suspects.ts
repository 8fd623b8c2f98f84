// The declarations whose types may have caused an error.
import { ts } from "ts-morph";
import { innermostAt, nodesIn } from "../syntax.ts";
import { calleeOf } from "./optional.ts";

/** Those that the error's line names, those that their values are made from, and the parameter that it is passed to. */
export function suspectsOf({ file, start = 0 }: ts.Diagnostic, checker: ts.TypeChecker): ts.Node[] {
  const source = file!;
  const lineOf = (offset: number): number => source.getLineAndCharacterOfPosition(offset).line;
  const declarationsOf = (nodes: ts.Node[]): ts.Node[] =>
    nodes.filter(ts.isIdentifier).flatMap((name) => checker.getSymbolAtLocation(name)?.declarations ?? []);

  const inner = innermostAt(source, start);
  const site =
    ts.findAncestor(inner, (node) => ts.isStatement(node) || ts.isParameter(node) || ts.isClassElement(node)) ?? inner;
  const named = declarationsOf(nodesIn(site).filter((node) => lineOf(node.getStart()) === lineOf(start)));
  const variables = named.filter(
    (node) => ts.isVariableDeclaration(node) && node.getSourceFile() === source && !holdsFunction(node),
  );
  const all = [site, ...named, ...declarationsOf(variables.flatMap(nodesIn)), ...parameterFor(inner, checker)];
  return all.map((node) => (ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node));
}

function holdsFunction(variable: ts.Node): boolean {
  return variable.forEachChild(ts.isFunctionLike) ?? false;
}

function parameterFor(inner: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  for (let argument = inner; argument.parent; argument = argument.parent) {
    const call = argument.parent;
    if (!ts.isCallOrNewExpression(call) || call.expression === argument) continue;
    const callee = calleeOf(call, checker);
    const index = call.arguments?.findIndex((each) => each === argument) ?? 0;
    return callee && ts.isFunctionLike(callee)
      ? callee.parameters.slice(Math.min(index, callee.parameters.length - 1), index + 1)
      : [];
  }
  return [];
}
