// Each `require` that runs as the file loads becomes an import.
import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import {
  claimName,
  edited,
  insert,
  isWritten,
  nameFromPath,
  nodesIn,
  replace,
  semicolonOf,
  variablesIn,
  type Edit,
} from "../syntax.ts";
import { isEager, isRequire, type Require } from "./commonjs.ts";
import { isPatched, resolve } from "./links.ts";
import { endOfFirstEffect } from "./order.ts";
import type { Plan } from "./plan.ts";
import { specifierOf } from "./specifiers.ts";

interface File {
  checker: ts.TypeChecker;
  plan: Plan;
  variables: Map<string, ts.Identifier[]>;
  taken: Set<string>;
  /** A `require` after this offset must not be hoisted. */
  barrier: number;
}

/** An import, and the code that then stands for the call if its statement is still needed. */
interface Converted {
  declaration: string;
  standIn?: string;
}

export function importEdits(source: ts.SourceFile, checker: ts.TypeChecker, plan: Plan): Edit[] {
  const variables = variablesIn(source);
  const file = { checker, plan, variables, taken: new Set(variables.keys()), barrier: endOfFirstEffect(source) };
  const semicolon = semicolonOf(source);
  return source.statements.flatMap((statement) => {
    const calls = nodesIn(statement).filter(isRequire).filter(isEager);
    if (calls.length === 0) return [];
    const converted = new Map(calls.map((call) => [call, convert(file, call)]));
    const lines = [...converted.values()].map(({ declaration }) => declaration + semicolon);
    const standIns = [...converted].flatMap(([call, { standIn }]) => (standIn ? [replace(call, standIn)] : []));
    if (standIns.length === calls.length)
      return [insert(startWithJsDoc(statement), `${lines.join("\n")}\n`), ...standIns];
    if (!ts.isVariableStatement(statement)) return [replace(statement, lines[0]!)];
    return [replace(statement, splitDeclarations(statement, converted, semicolon))];
  });
}

/** `var a = require("a"), b = 1` is a statement each afterwards. */
function splitDeclarations(
  { declarationList }: ts.VariableStatement,
  converted: Map<Require, Converted>,
  semicolon: string,
): string {
  const keyword = declarationList.getFirstToken()!.getText();
  const { text } = declarationList.getSourceFile();
  const lines = declarationList.declarations.flatMap((declaration) => {
    const own = [...converted].filter(([call]) => call.pos >= declaration.pos && call.end <= declaration.end);
    const standIns = own.flatMap(([call, { standIn }]) => (standIn ? [replace(call, standIn)] : []));
    const rest = edited(text.slice(0, declaration.end), standIns).slice(declaration.getStart());
    const comments = text.slice(declaration.pos, declaration.getStart()).trim();
    const code = [
      ...own.map(([, each]) => each.declaration),
      ...(standIns.length === own.length ? [`${keyword} ${rest}`] : []),
    ];
    return [...(comments ? [comments] : []), ...code.map((line) => line + semicolon)];
  });
  return lines.join("\n");
}

function convert(file: File, call: Require): Converted {
  const { parent } = call;
  const written = call.arguments[0].text;
  const target = resolve(file.plan.project, call.getSourceFile().fileName, written);
  const from = specifierOf(call, target);
  const isLate = call.pos >= file.barrier && !isBuiltin(written);
  // The compiler drops an import that nothing uses, and its effects with it.
  const isForEffect = ts.isExpressionStatement(parent) || (ts.isVariableDeclaration(parent) && isUnused(parent.name));
  if (isForEffect) return { declaration: isLate ? `require(${from})` : `import ${from}` };

  const isConstant = (name: ts.Node): name is ts.Identifier => {
    const uses = ts.isIdentifier(name) ? file.variables.get(name.text)! : undefined;
    const isRedeclared = (use: ts.Identifier): boolean =>
      use !== name && ts.isVariableDeclaration(use.parent) && use.parent.name === use && isEager(use);
    return !!uses && !uses.some((use) => isWritten(use) || isRedeclared(use));
  };
  const shape = target && file.plan.shapes.get(target);
  const hasNames =
    !isLate && (target ? shape === "named" || (!shape && isModule(file, target)) : true) && !written.endsWith(".json");
  const names = hasNames ? namedImportsOf(call, isConstant) : undefined;
  if (names) return { declaration: `import ${names} from ${from}` };

  const own = ts.isVariableDeclaration(parent) && isConstant(parent.name) ? parent.name.text : undefined;
  const name = own ?? claimName(file.taken, nameFromPath(target ?? written), "Module");
  const uses = own ? file.variables.get(own)! : [call];
  const form = isLate ? "require" : target ? (hasNames ? "namespace" : "default") : packageFormOf(file, call, uses);
  const declaration =
    form === "require"
      ? `import ${name} = require(${from})`
      : `import ${form === "namespace" ? "* as " : ""}${name} from ${from}`;
  return { declaration, standIn: own ? undefined : name };
}

/** For `const { a, b: c } = require()` and `const a = require().a`. */
function namedImportsOf({ parent }: Require, isConstant: (name: ts.Node) => name is ts.Identifier): string | undefined {
  const spell = (key: string, { text }: ts.Identifier): string => (key === text ? key : `${key} as ${text}`);
  if (ts.isPropertyAccessExpression(parent)) {
    const holder = parent.parent;
    return ts.isVariableDeclaration(holder) && isConstant(holder.name)
      ? `{ ${spell(parent.name.text, holder.name)} }`
      : undefined;
  }
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return undefined;
  const pattern = parent.name;
  const edits: Edit[] = [];
  for (const element of pattern.elements) {
    const { name, propertyName = name, initializer, dotDotDotToken } = element;
    if (initializer || dotDotDotToken || !isConstant(name) || !ts.isIdentifier(propertyName)) return undefined;
    edits.push(replace(element, spell(propertyName.text, name)));
  }
  return edited(pattern.getSourceFile().text.slice(0, pattern.end), edits).slice(pattern.getStart());
}

/** A default import is wrong for a package that was compiled from an ES module, and a namespace for one that was not. */
function packageFormOf({ checker }: File, call: Require, uses: ts.Node[]): "default" | "namespace" | "require" {
  const isCalled = uses.some(
    (use) => (ts.isCallExpression(use.parent) || ts.isNewExpression(use.parent)) && use.parent.expression === use,
  );
  const [specifier] = call.arguments;
  if (isBuiltin(specifier.text) || isCalled || specifier.text.endsWith(".json")) return "default";
  const exports = checker.getSymbolAtLocation(specifier)?.exports;
  if (!exports) return "require";
  if (exports.has(ts.InternalSymbolName.ExportEquals)) return "default";
  return uses.some(isPatched) || exports.has(ts.InternalSymbolName.Default) ? "require" : "namespace";
}

/** By the text, since JSDoc uses names too, and JSX uses React. */
function isUnused(name: ts.BindingName): boolean {
  return (
    ts.isIdentifier(name) &&
    name.text !== "React" &&
    name.getSourceFile().text.split(new RegExp(`(?<![\\w$'"/-])${name.text.replaceAll("$", "\\$")}(?![\\w$])`))
      .length === 2
  );
}

function isModule({ plan }: File, path: string): boolean {
  const statements = plan.project.getSourceFile(path)?.compilerNode.statements ?? [];
  return statements.some((statement) => /^export\s+(?!=)/.test(statement.getText()));
}

/** A statement keeps the comment that documents it. */
function startWithJsDoc(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  const last = ts.getLeadingCommentRanges(text, statement.pos)?.at(-1);
  const isAttached = last && text.startsWith("/**", last.pos) && text.slice(last.end, statement.getStart()) === "\n";
  return isAttached ? last.pos : statement.getStart();
}
