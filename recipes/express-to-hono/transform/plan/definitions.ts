// Follows a name to what it stands for, across files. Express's types need not be installed.
import { ts } from "ts-morph";
import type { Plan } from "./plan.ts";
import { descendantsOf, type Fn, isAssignment, isFn, isWrapper, ownerOf, requiredBy } from "./syntax.ts";

export const VERBS = ["get", "post", "put", "patch", "delete", "options", "all"];

const MOST_STEPS = 40;

/** The function, literal or call that gives an expression its value. */
export function definitionOf(plan: Plan, node: ts.Node): ts.Node {
  return trailOf(plan, node).at(-1)!;
}

/** Every node on the way from an expression to its definition. */
export function trailOf(plan: Plan, node: ts.Node, depth = 0): ts.Node[] {
  const next = depth < MOST_STEPS && !packageNameOf(plan, node) ? stepFrom(plan, node, depth + 1) : undefined;
  const isOurs = next && !next.getSourceFile().isDeclarationFile && !isInstalled(next);
  return isOurs ? [node, ...trailOf(plan, next, depth + 1)] : [node];
}

/** What a name from a package is called there: `express`, `express.Router`. */
export function packageNameOf(plan: Plan, node: ts.Node): string | undefined {
  const member = (object: string | undefined, name: string): string | undefined =>
    object && (name === "default" ? object : `${object}.${name}`);
  if (ts.isPropertyAccessExpression(node)) return member(packageNameOf(plan, node.expression), node.name.text);
  if (ts.isQualifiedName(node)) return member(packageNameOf(plan, node.left), node.right.text);
  if (!ts.isIdentifier(node)) return packageAt(plan, requiredBy(node));

  const declaration = symbolOf(plan, node)?.declarations?.[0];
  if (!declaration) return undefined;
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (ts.isImportSpecifier(declaration)) {
    return member(packageAt(plan, from), (declaration.propertyName ?? declaration.name).text);
  }
  if (from) return packageAt(plan, from);
  if (ts.isImportEqualsDeclaration(declaration) && ts.isExternalModuleReference(declaration.moduleReference)) {
    return packageAt(plan, declaration.moduleReference.expression);
  }
  const variable = ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
  const value = ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  if (!value || !value.getText().startsWith("require(")) return undefined;
  const whole = packageNameOf(plan, value);
  if (!ts.isBindingElement(declaration)) return whole;
  return member(whole, (declaration.propertyName ?? declaration.name).getText());
}

export function symbolOf({ checker }: Plan, node: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

/** The text of a string that is known without running the code. */
export function constantText(plan: Plan, node: ts.Node): string | undefined {
  const definition = definitionOf(plan, node);
  if (ts.isStringLiteralLike(definition)) return definition.text;
  const isSum = ts.isBinaryExpression(definition) && definition.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const parts = isSum
    ? [constantText(plan, definition.left), constantText(plan, definition.right)]
    : ts.isTemplateExpression(definition)
      ? [
          definition.head.text,
          ...definition.templateSpans.flatMap((span) => [constantText(plan, span.expression), span.literal.text]),
        ]
      : [undefined];
  return parts.includes(undefined) ? undefined : parts.join("");
}

export function isApp(plan: Plan, node: ts.Node): node is ts.CallExpression | ts.NewExpression {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
  return /^express(\.Router)?$/.test(packageNameOf(plan, node.expression) ?? "");
}

/** The `app` of `app.use(a).get(path, b)`, since each of those calls returns it. */
export function receiverOf(node: ts.Node): ts.Node {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return node;
  const { name, expression } = node.expression;
  const returnsIt = name.text === "use" || (VERBS.includes(name.text) && node.arguments.length > 1);
  return returnsIt ? receiverOf(expression) : node;
}

/** The package that a specifier names, unless it leads to the project's own code. Types for a package are not that. */
export function packageAt({ checker }: Plan, specifier: ts.Node | undefined): string | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier) || specifier.text.startsWith(".")) return undefined;
  const file = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  return file && !file.isDeclarationFile && !isInstalled(file) ? undefined : specifier.text.replace(/^node:/, "");
}

function isInstalled(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes("/node_modules/");
}

function stepFrom(plan: Plan, node: ts.Node, depth: number): ts.Node | undefined {
  const { checker } = plan;
  if (isWrapper(node) || ts.isExportAssignment(node) || ts.isAwaitExpression(node)) return node.expression;
  if (isAssignment(node)) return node.right;
  if (ts.isParameter(node)) return plan.passed.get(node);
  if (ts.isShorthandPropertyAssignment(node)) return declarationOf(plan, symbolOf(plan, node.name));
  if (ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) return onlyValueOf(plan, node);
  if (ts.isBindingElement(node)) {
    const name = (node.propertyName ?? node.name).getText();
    return declarationOf(plan, checker.getTypeAtLocation(node.parent).getProperty(name));
  }
  if (ts.isPropertyAccessExpression(node) && isAssignment(node.parent) && node.parent.left === node) return node.parent;
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return declarationOf(plan, symbolOf(plan, node));
  if (!ts.isCallExpression(node)) return undefined;

  const specifier = requiredBy(node);
  if (specifier) {
    const exports = checker.getSymbolAtLocation(specifier)?.exports;
    return declarationOf(plan, exports?.get(ts.InternalSymbolName.ExportEquals));
  }
  const callee = node.expression;
  if (ts.isPropertyAccessExpression(callee) && callee.name.text === "bind" && node.arguments.length === 1) {
    return callee.expression;
  }
  const receiver = receiverOf(node);
  if (receiver !== node && isApp(plan, trailOf(plan, receiver, depth + MOST_STEPS / 8).at(-1)!)) return receiver;
  const factory = trailOf(plan, callee, depth + MOST_STEPS / 8).at(-1)!;
  return isFn(factory) ? onlyResultOf(factory) : undefined;
}

function declarationOf(plan: Plan, symbol: ts.Symbol | undefined): ts.Node | undefined {
  // One alias at a time, or the trail would leap over `module.exports = router` into Express's own types.
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? plan.checker.getImmediateAliasedSymbol(symbol) : undefined;
  if (target?.declarations?.length) return declarationOf(plan, target);
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** A variable or field that is given two values has no one definition. */
function onlyValueOf(plan: Plan, node: ts.VariableDeclaration | ts.PropertyDeclaration): ts.Node | undefined {
  if (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) return node.initializer;
  const [name, symbol] = [node.name.getText(), symbolOf(plan, node.name)];
  const later = descendantsOf(ownerOf(node) ?? node.getSourceFile())
    .filter(isAssignment)
    .filter(({ left }) => left.getText().endsWith(name) && symbolOf(plan, left) === symbol)
    .map(({ right }) => right);
  const values = node.initializer ? [node.initializer, ...later] : later;
  return values.length === 1 ? values[0] : undefined;
}

function onlyResultOf(fn: Fn): ts.Node | undefined {
  if (!fn.body || !ts.isBlock(fn.body)) return fn.body;
  const returns = descendantsOf(fn.body)
    .filter(ts.isReturnStatement)
    .filter((statement) => ownerOf(statement) === fn);
  return returns.length === 1 ? returns[0]!.expression : undefined;
}
