// What Express does unasked and Hono does not. Where the project shows that it counts on such a thing, that is either
// added below the line that makes the app, or reported.
import { ts } from "ts-morph";
import { alongside, groupOf, notice, type Plan, refuse, replace, textOf } from "../plan/plan.ts";
import { indentOf, isTypeScript, restyled } from "../plan/style.ts";
import { descendantsOf, isAssignment, isFn, statementOf } from "../plan/syntax.ts";
import { charsetAdder, errorWrapper } from "../writing/supplied.ts";

const STATUS_ON_ERROR =
  /(next\(|throw |reject\()\{|(?<!\bres)\.status(Code)? *=[^=]|["']http-errors["']|extends Error|Object\.assign\(new Error/;
const CHARSET = /; ?charset=utf-8/;

/** Found in a string or regular expression of the app or its tests. */
const EXPECTATIONS: [RegExp, reason: string, hint: string][] = [
  [/Cannot (GET|POST|PUT|PATCH|DELETE)\b/, "Hono's page for a 404 reads differently", "Write one with app.notFound."],
  [/^.(etag|if-none-match).$/i, "Hono sends no ETag unless it is asked to", 'Add etag() from "hono/etag".'],
  [/^.allow.$/i, "Hono does not answer OPTIONS by itself", "Add a route with app.options."],
  [/\. Redirecting to/, "a redirect has no body in Hono", "Go by the Location header."],
];

export function addDefaults(plan: Plan, app: ts.Node): void {
  const own = [...groupOf(plan, app)];
  const reached = withImports(plan, own);
  const literals = own.flatMap(descendantsOf).filter((node) => ts.isLiteralExpression(node) && isExpected(node));
  for (const [pattern, reason, hint] of EXPECTATIONS) {
    for (const node of literals) if (pattern.test(node.getText())) notice(plan, node, reason, hint);
  }

  const hasHandler = plan.registrations.some((each) => each.kind === "error" && each.app === app);
  const calls = [
    literals.some((node) => CHARSET.test(node.getText())) && (() => `use(${charsetAdder(plan, app)})`),
    throwsObjects(plan, app, reached) && (() => `use(${errorWrapper(plan, app)})`),
    // With no error handler, Express answers with an error's own status, and Hono with 500.
    !hasHandler &&
      reached.some(({ text }) => STATUS_ON_ERROR.test(text)) &&
      (() =>
        `onError((error, c) => {\n  console.error(error);\n  return ${plainErrorResponse(app, "c", "error")};\n})`),
  ].filter((call) => call !== false);
  if (calls.length > 0) callFirst(plan, app, calls);
}

export function plainErrorResponse(place: ts.Node, context: string, error: string): string {
  const own = isTypeScript(place) ? `(${error} as any)` : error;
  return restyled(place, `${context}.text("Error", ${own}.status ?? ${own}.statusCode ?? 500)`);
}

/** Not what a handler sends itself. */
function isExpected(literal: ts.Node): boolean {
  const isSent = (node: ts.Node): boolean =>
    ts.isCallExpression(node) &&
    /^(res|next|app)\b/.test(node.getText()) &&
    !/^res\w*\.(headers?\[|get\()/.test(node.getText());
  return !ts.findAncestor(literal, isSent);
}

function callFirst(plan: Plan, app: ts.Node, calls: (() => string)[]): void {
  const statement = statementOf(app);
  const holder = ts.findAncestor(app, ts.isVariableDeclaration) ?? app.parent;
  const name = ts.isVariableDeclaration(holder) ? holder.name : isAssignment(holder) ? holder.left : undefined;
  if (!name || statementOf(holder) !== statement || !("statements" in statement.parent)) {
    return replace(plan, app, () => textOf(plan, app) + restyled(app, calls.map((call) => `.${call()}`).join("")));
  }
  replace(plan, statement, () => {
    const added = restyled(app, calls.map((call) => `\n${name.getText()}.${call()};`).join(""));
    return textOf(plan, statement) + added.replaceAll("\n", `\n${indentOf(statement)}`);
  });
}

/** The files, and all of the project's that they import. */
function withImports({ project, checker }: Plan, files: ts.SourceFile[]): ts.SourceFile[] {
  const reached = new Set(files);
  for (const file of reached) {
    for (const specifier of project.getSourceFileOrThrow(file.fileName).getImportStringLiterals()) {
      const target = checker.getSymbolAtLocation(specifier.compilerNode)?.declarations?.[0]?.getSourceFile();
      const isOurs = target && !target.fileName.includes("/node_modules/") && project.getSourceFile(target.fileName);
      if (isOurs) reached.add(target);
    }
  }
  return [...reached];
}

/** Whether code that handlers call fails with a plain object, which Hono would not hand to `onError`. */
function throwsObjects(plan: Plan, app: ts.Node, files: ts.SourceFile[]): boolean {
  const failures = files.flatMap(descendantsOf).flatMap((node) => {
    if (ts.isCallExpression(node)) return /^(Promise\.)?reject$/.test(node.expression.getText()) ? node.arguments : [];
    const isConverted = ts.findAncestor(node, (each) => isFn(each) && plan.handlers.has(each));
    return ts.isThrowStatement(node) && !isConverted ? [node.expression] : [];
  });
  const handlers = alongside(plan, app, plan.registrations).filter(({ kind }) => kind === "error");
  const object = failures.find(ts.isObjectLiteralExpression);
  const text = failures.find((node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node));
  const listeners = [...plan.handlers.values()].flatMap(({ onFinish: node }) =>
    node ? [{ node, app: undefined }] : [],
  );
  // An object becomes an Error only once it has passed every router and middleware.
  for (const handler of [...handlers, ...alongside(plan, app, listeners)]) {
    const missed = text ?? (handler.app === app ? undefined : object);
    if (!missed) continue;
    const where = missed.getSourceFile().fileName.split("/").at(-1);
    const reason = `${where} fails with something that is not an Error, and Hono's onError gets nothing else`;
    refuse(plan, handler.node, reason, "Throw an Error there.");
  }
  return object !== undefined;
}
