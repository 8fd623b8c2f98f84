// The statements that import, whether by `import` or by `require`.
import type { Range } from "../../text/edits.ts";
import { holdsStatements, keyOf, memberOf, parentOf, stringOf, wrapped, type Name, type Node } from "./nodes.ts";
import { isWrite } from "./roles.ts";
import type { Scopes } from "./scopes.ts";

export interface ImportStatement {
  /** `equals` is TypeScript's `import a = require("a")`; `dynamic` is `const a = await import("a")`. */
  form: "import" | "require" | "equals" | "dynamic";
  /** What brings the module in: the statement, or one declarator of it. */
  node: Node;
  statement: Node;
  specifier: string;
  /** The specifier with its quotes. */
  literal: Range;
  /** Whether the whole statement is `import type`. */
  typeOnly: boolean;
  names: ImportedName[];
}

export interface ImportedName {
  local: Name;
  export: string;
  /** The specifier or property that binds it, or the declarator if that binds nothing else. */
  node: Node;
  typeOnly: boolean;
}

export function importStatementsOf(scopes: Scopes): ImportStatement[] {
  return scopes.loaders.flatMap((node): ImportStatement | [] => {
    if (node.type === "ImportDeclaration") {
      const typeOnly = isTypeKind(node.importKind);
      const names = node.specifiers.map((part) => ({
        local: part.local,
        export:
          part.type === "ImportSpecifier"
            ? keyOf(part.imported)!
            : part.type === "ImportDefaultSpecifier"
              ? "default"
              : "*",
        node: part,
        typeOnly: typeOnly || (part.type === "ImportSpecifier" && isTypeKind(part.importKind)),
      }));
      return {
        form: "import",
        node,
        statement: node,
        specifier: node.source.value,
        literal: node.source,
        typeOnly,
        names,
      };
    }
    const parent = parentOf(node);
    if (node.type === "TSExternalModuleReference" && parent.type === "TSImportEqualsDeclaration") {
      const typeOnly = isTypeKind(parent.importKind);
      const names = [{ local: parent.id, export: "*", node: parent, typeOnly }];
      const literal = node.expression;
      return { form: "equals", node: parent, statement: parent, specifier: literal.value, literal, typeOnly, names };
    }
    return loadingStatement(node.type === "ImportExpression" ? parent : node, scopes) ?? [];
  });
}

/** The specifier's literal, if this is `require("a")` or `await import("a")`. */
export function loadedBy(node: Node, scopes: Scopes): Node | undefined {
  const literal =
    node.type === "AwaitExpression" && node.argument.type === "ImportExpression"
      ? node.argument.source
      : node.type === "CallExpression" && node.arguments.length === 1 && isRequire(node.callee, scopes)
        ? node.arguments[0]
        : undefined;
  return stringOf(literal) === undefined ? undefined : literal;
}

/** Node's own `require`, one from `createRequire`, or the parameter of an AMD factory. */
export function isRequire(callee: Node, scopes: Scopes): boolean {
  if (callee.type !== "Identifier" || callee.name !== "require") return false;
  const declaration = scopes.names.get(callee.start)?.binding?.declarations[0];
  if (!declaration) return true;
  const holder = parentOf(declaration);
  const call = holder.type === "VariableDeclarator" ? holder.init : parentOf(holder);
  // `declare const require: any` only tells the compiler of it.
  if (!call) return true;
  if (call.type !== "CallExpression") return holder.type === "TSDeclareFunction";
  return /^(?:_*createRequire|define)$/.test(memberOf(call.callee)?.name ?? keyOf(call.callee) ?? "");
}

function loadingStatement(load: Node, scopes: Scopes): ImportStatement | undefined {
  const literal = loadedBy(load, scopes);
  if (!literal) return undefined;
  const form = load.type === "AwaitExpression" ? "dynamic" : "require";
  const common = { form, specifier: stringOf(literal)!, literal, typeOnly: false } as const;
  const whole = wrapped(load);
  if (parentOf(whole).type === "ExpressionStatement") {
    return { ...common, node: parentOf(whole), statement: parentOf(whole), names: [] };
  }
  const member = memberOf(parentOf(whole));
  const value = member?.object === whole ? wrapped(parentOf(whole)) : whole;
  const node = parentOf(value);
  if (node.type !== "VariableDeclarator" || node.init !== value) return undefined;
  const statement = parentOf(node);
  if (!holdsStatements(parentOf(statement))) return undefined;

  let names: ImportedName[] = [];
  const exported = member ? member.name : "*";
  if (node.id.type === "Identifier" && exported) names = [{ local: node.id, export: exported, node, typeOnly: false }];
  if (node.id.type === "ObjectPattern" && !member) {
    names = node.id.properties.flatMap((property) => {
      if (property.type !== "Property" || property.value.type !== "Identifier") return [];
      const key = keyOf(property.key, property.computed);
      return key === undefined ? [] : { local: property.value, export: key, node: property, typeOnly: false };
    });
  }
  // A variable that is assigned again may hold anything.
  names = names.filter(({ local }) => {
    const { references, declarations } = scopes.names.get(local.start)!.binding!;
    return !references.some(isWrite) && declarations.every((other) => other === local || !isVariable(other));
  });
  return { ...common, node, statement, names };
}

function isVariable(name: Name): boolean {
  return !/^TS|^TypeAlias$/.test(parentOf(name).type);
}

/** Flow also has `import typeof`. */
function isTypeKind(kind: string | undefined): boolean {
  return kind === "type" || kind === "typeof";
}
