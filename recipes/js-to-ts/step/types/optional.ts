import { ts } from "ts-morph";
import type { Compiler, Editor } from "../compiler.ts";
import { nodesIn } from "../syntax.ts";
import { annotate, canBeOptional } from "./annotate.ts";

/** A parameter that some call leaves out is optional, and so are those after it. */
export function optionalEdits(compiler: Compiler, paths: string[]): Editor {
  const fewest = new Map<ts.Node, number>();
  for (const path of paths) {
    for (const call of nodesIn(compiler.sourceOf(path)).filter(ts.isCallOrNewExpression)) {
      const given = call.arguments ?? [];
      const callee = calleeOf(call, compiler.checker());
      if (callee && !given.some(ts.isSpreadElement))
        fewest.set(callee, Math.min(given.length, fewest.get(callee) ?? Infinity));
    }
  }
  return (source) =>
    nodesIn(source)
      .filter(ts.isFunctionLike)
      .flatMap((callee) => {
        const parameters = callee.parameters.filter(({ name }) => name.getText() !== "this");
        const omitted = parameters
          .slice(fewest.get(callee) ?? parameters.length)
          .filter((each) => !each.initializer && !each.dotDotDotToken && !each.questionToken);
        return omitted.every(canBeOptional) ? omitted.flatMap((parameter) => annotate(parameter, "?")) : [];
      });
}

/** Unlike the resolved signature, this is known even where the arguments do not fit. */
export function calleeOf(call: ts.CallExpression | ts.NewExpression, checker: ts.TypeChecker): ts.Node | undefined {
  const type = checker.getTypeAtLocation(call.expression);
  const constructs = ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
  const signatures = [...(constructs ? type.getConstructSignatures() : []), ...type.getCallSignatures()];
  return signatures.length === 1 ? signatures[0]!.declaration : undefined;
}
