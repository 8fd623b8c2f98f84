// Apps that are on Hono already, by hand or by a draft, while some of their files have yet to follow.
import { ts } from "ts-morph";
import { definitionOf, packageNameOf, receiverOf, trailOf } from "../plan/definitions.ts";
import type { Plan } from "../plan/plan.ts";
import { descendantsOf, isFn } from "../plan/syntax.ts";

export function importsHono(file: ts.SourceFile): boolean {
  return /["']hono["']/.test(file.text);
}

export function isHonoApp(plan: Plan, node: ts.Node): boolean {
  return ts.isNewExpression(node) && packageNameOf(plan, node.expression) === "hono.Hono";
}

/** Whether code that is on Hono keeps a value of this name on the context. */
export function isSetByHono({ project }: Plan, name: string): boolean {
  const setter = new RegExp(`\\.set\\(["']${name.replaceAll("$", "\\$")}["']`);
  return project.getSourceFiles().some(({ compilerNode: file }) => importsHono(file) && setter.test(file.text));
}

/** The `(req, res)` functions that a Hono app is given. Their files need not mention Express. */
export function handlersLeftBehind(plan: Plan, file: ts.SourceFile): ts.Node[] {
  return descendantsOf(file)
    .filter(ts.isCallExpression)
    .filter((call) => {
      const isOnError = ts.isPropertyAccessExpression(call.expression) && call.expression.name.text === "onError";
      const receiver = isOnError ? call.expression.expression : receiverOf(call);
      return receiver !== call && isHonoApp(plan, definitionOf(plan, receiver));
    })
    .flatMap((call) => call.arguments.flatMap((argument) => trailOf(plan, argument)))
    .filter(isFn)
    .flatMap(({ parameters }) => {
      const at = parameters.findIndex(({ name }) => /^_?res(ponse)?$/.test(name.getText()));
      return at > 0 ? [parameters[at - 1]!] : [];
    });
}
