// Takes Express's imports and types out of a file, and brings in what the new code needs.
import { ts } from "ts-morph";
import { packageAt, packageNameOf } from "../plan/definitions.ts";
import { alongside, type Plan, refuse, remove, replace, replaceRange, textBetween } from "../plan/plan.ts";
import { freshName, isTypeScript, restyled } from "../plan/style.ts";
import { descendantsOf, holds, isReference, requiredBy } from "../plan/syntax.ts";

const OLD_PACKAGES =
  /^(express|express-async-(handler|errors)|body-parser|cookie-parser|cors|helmet|morgan|compression)(\.|$)/;
const TYPES: Record<string, string> = {
  "express.RequestHandler": "MiddlewareHandler",
  "express.Handler": "MiddlewareHandler",
  "express.ErrorRequestHandler": "ErrorHandler",
};
const APP_TYPES = /^express\.(Express|Application|Router|IRouter)$/;
/** A variable's value shows these as well as its annotation did. */
const INFERRED_TYPES = /^(express\.(Express|Application|Router|IRouter)|cors\.CorsOptions)$/;

export function importsExpress(plan: Plan, file: ts.SourceFile): boolean {
  return /["']express["']/.test(file.text) && oldImportsOf(plan, file).length > 0;
}

/** The name by which new code reaches an export. */
export function imported(plan: Plan, place: ts.Node, module: string, name: string, isType = false): string {
  const file = place.getSourceFile();
  if (!plan.imports.has(file)) plan.imports.set(file, new Map());
  // Hono's cors takes the name that the old one leaves.
  const isFreed = name === "cors" && /\bcors\b.*["']cors["']/.test(file.text);
  const local = isFreed ? name : freshName(file, name);
  plan.imports.get(file)!.set(local, { module, name, isType });
  return local;
}

/** Hono's type, with room for the values that handlers keep on the context. */
export function appType(plan: Plan, place: ts.Node): string {
  const hasVariables = isTypeScript(place) && alongside(plan, place, plan.variables).length > 0;
  return imported(plan, place, "hono", "Hono") + (hasVariables ? "<{ Variables: Record<string, any> }>" : "");
}

/** Rewrites Express's types, and refuses every other mention that no edit has dealt with. */
export function replaceMentions(plan: Plan, file: ts.SourceFile): void {
  const imports = oldImportsOf(plan, file);
  if (imports.length === 0) return;
  for (const node of descendantsOf(file)) {
    const isName = ts.isIdentifier(node) ? isReference(node) : requiredBy(node) !== undefined;
    if (!isName || !OLD_PACKAGES.test(packageNameOf(plan, node) ?? "")) continue;
    if (ts.findAncestor(node, (each) => plan.settled.has(each) && !ts.isCallExpression(each))) continue;
    if (plan.settled.has(node) || imports.some((each) => isPlainImport(each) && holds(each, node))) continue;
    const clause = ts.findAncestor(node, ts.isHeritageClause);
    if (clause && ts.isInterfaceDeclaration(clause.parent) && /^extends [\w.]*Request$/.test(clause.getText())) {
      // It only listed what handlers keep on the request.
      replaceRange(plan, file, clause.pos, clause.end, () => "");
      continue;
    }
    const type = ts.findAncestor(node, ts.isTypeReferenceNode);
    const name = packageNameOf(plan, type?.typeName ?? node.parent) ?? packageNameOf(plan, node)!;
    const isInferred =
      type && ts.isVariableDeclaration(type.parent) && type.parent.initializer && INFERRED_TYPES.test(name);
    if (isInferred) replaceRange(plan, file, type.pos - 1, type.end, () => "");
    else if (type && APP_TYPES.test(name)) replace(plan, type, () => appType(plan, file));
    else if (type && TYPES[name]) replace(plan, type, () => imported(plan, file, "hono", TYPES[name]!, true));
    else refuse(plan, node, `${name} is used in a way that has no counterpart in Hono`);
  }
}

export function finishedText(plan: Plan, file: ts.SourceFile): string {
  const render = (): string => textBetween(plan, file, 0, file.text.length);
  // Edits ask for their imports as they are written.
  render();
  const lines = importLines(plan, file);
  const old = oldImportsOf(plan, file).filter(isPlainImport);
  const place = old.find((node) => node.parent === file);
  for (const node of old) {
    if (node === place && lines) replace(plan, node, () => lines);
    else if (ts.isVariableDeclaration(node)) removeDeclarator(plan, node);
    else remove(plan, node);
  }
  const text = render();
  const functions = [...(plan.supplied.get(file)?.values() ?? [])].map((code) => `\n${restyled(file, code)}\n`);
  const ending = functions.length > 0 && !text.endsWith("\n") ? "\n" : "";
  return (place || !lines ? text : withLinesOnTop(file, text, lines)) + ending + functions.join("");
}

/** Each import of an old package: a statement, one declarator of several, or a bare `require` within other code. */
function oldImportsOf(plan: Plan, file: ts.SourceFile): ts.Node[] {
  return descendantsOf(file).flatMap((node): ts.Node[] => {
    if (!ts.isStringLiteralLike(node) || !OLD_PACKAGES.test(node.text) || !packageAt(plan, node)) return [];
    const { parent } = node;
    if (ts.isImportDeclaration(parent)) return [parent];
    if (ts.isExternalModuleReference(parent)) return [parent.parent];
    if (!requiredBy(parent)) return [];
    const user = ts.isPropertyAccessExpression(parent.parent) ? parent.parent.parent : parent.parent;
    if (!ts.isVariableDeclaration(user)) return [ts.isExpressionStatement(user) ? user : parent];
    return [(user.parent as ts.VariableDeclarationList).declarations.length > 1 ? user : user.parent.parent];
  });
}

function isPlainImport(node: ts.Node): boolean {
  return !ts.isCallExpression(node);
}

function removeDeclarator(plan: Plan, node: ts.VariableDeclaration): void {
  const { declarations } = node.parent as ts.VariableDeclarationList;
  const index = declarations.indexOf(node);
  const next = declarations[index + 1];
  const start = next ? node.getStart() : declarations[index - 1]!.end;
  replaceRange(plan, node.getSourceFile(), start, next?.getStart() ?? node.end, () => "");
}

function importLines(plan: Plan, file: ts.SourceFile): string {
  const isModule = isTypeScript(file) || ts.isExternalModule(file);
  const keyword = /^(const|let) /m.test(file.text) || !/^var /m.test(file.text) ? "const" : "var";
  const wanted = [...(plan.imports.get(file) ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
  const lines = [...new Set(wanted.map(([, { module }]) => module))].sort().map((module) => {
    const own = wanted.filter(([, each]) => each.module === module);
    const onlyTypes = own.every(([, { isType }]) => isType);
    const names = own.map(([local, { name, isType }]) => {
      const binding = local === name ? name : `${name}${isModule ? " as" : ":"} ${local}`;
      return isType && !onlyTypes ? `type ${binding}` : binding;
    });
    return isModule
      ? `import ${onlyTypes ? "type " : ""}{ ${names.join(", ")} } from "${module}";`
      : `${keyword} { ${names.join(", ")} } = require("${module}");`;
  });
  return restyled(file, lines.join("\n"));
}

/** Below the shebang and directives, and above the first statement's own comment. */
function withLinesOnTop(file: ts.SourceFile, text: string, lines: string): string {
  const first = file.statements.find(
    (each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression),
  )!;
  const head = file.text.slice(0, first.getStart());
  const floor = first.pos > 0 || head.startsWith("#!") ? head.indexOf("\n", first.pos) + 1 : 0;
  const at = Math.max(floor, head.includes("\n\n") ? head.lastIndexOf("\n\n") + 2 : 0);
  const gap = /^import |require\(/.test(first.getText().split("\n")[0]!) ? "\n" : "\n\n";
  return text.slice(0, at) + lines + gap + text.slice(at);
}
