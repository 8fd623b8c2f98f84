// The shells of statements and declarations that are common, or whose layout matters. recast has those of the rest.
import { childOf, itemsOf, type Node } from "../../tree/node.ts";
import { child, hasDecoratorsOutside, list, modifiers, type Part, type Setting, type Shells } from "./parts.ts";

export const STATEMENTS: Shells = {
  File: (node) => [child(node, "program")],
  Program: (node) => [
    childOf(node, "interpreter") && `#!${childOf(node, "interpreter")!.value as string}\n`,
    list(node, "directives", "", itemsOf(node, "body").length > 0 ? "\n\n" : "\n"),
    list(node, "body", "", "\n"),
  ],
  Directive: (node, { style }) => [child(node, "value"), style.semicolon],
  BlockStatement: block,
  ClassDeclaration: classOf,
  ClassExpression: classOf,
  ClassProperty: classProperty,
  ClassPrivateProperty: classProperty,
  ClassBody: block,
  TSModuleBlock: block,
  TSInterfaceBody: block,
  StaticBlock: (node) => ["static ", block(node)],
  TSArrayType: (node) => [child(node, "elementType"), "[]"],
  TSTypeLiteral: (node) => ["{", list(node, "members"), "}"],
  TSEnumDeclaration: (node) => [
    modifiers(node, "declare", "const"),
    child(node, "id", "enum ", " {"),
    list(node, "members"),
    "}",
  ],
  ExpressionStatement: (node, { style }) => [child(node, "expression"), style.semicolon],
  ReturnStatement: (node, { style }) => ["return", child(node, "argument", " "), style.semicolon],
  VariableDeclaration: (node, { slot, style }) => [
    [modifiers(node, "declare", "kind"), list(node, "declarations")],
    slot.field !== "init" && slot.field !== "left" && style.semicolon,
  ],
  IfStatement: (node) => [
    [child(node, "test", "if (", ") "), child(node, "consequent")],
    child(node, "alternate", childOf(node, "consequent")?.type === "BlockStatement" ? " else " : "\nelse "),
  ],
  ForStatement: (node) => [
    "for (",
    child(node, "init"),
    ";",
    child(node, "test", " "),
    ";",
    child(node, "update", " "),
    child(node, "body", ") "),
  ],
  ForInStatement: (node) => [child(node, "left", "for (", " in "), child(node, "right"), child(node, "body", ") ")],
  ForOfStatement: (node) => [
    "for ",
    modifiers(node, "await"),
    child(node, "left", "(", " of "),
    child(node, "right"),
    child(node, "body", ") "),
  ],
  WhileStatement: (node) => [child(node, "test", "while (", ") "), child(node, "body")],
  DoWhileStatement: (node, { style }) => [
    child(node, "body", "do "),
    child(node, "test", " while (", ")"),
    style.semicolon,
  ],
  SwitchStatement: (node) => [child(node, "discriminant", "switch (", ") {"), list(node, "cases"), "}"],
  SwitchCase: (node) => [node.test ? child(node, "test", "case ", ":") : "default:", list(node, "consequent")],
  ImportDeclaration: (node, setting) => [
    ["import ", kind(node.importKind), modifiers(node, "phase"), specifiers(node)],
    [(itemsOf(node, "specifiers").length > 0 || kind(node.importKind) !== false) && " from ", source(node, setting)],
  ],
  ImportSpecifier: (node) => [kind(node.importKind), renaming(node, "imported", "local")],
  ExportSpecifier: (node) => [kind(node.exportKind), renaming(node, "local", "exported")],
  ExportNamedDeclaration: exportation,
  ExportDefaultDeclaration: exportation,
  ExportDeclaration: exportation,
};

function block(node: Node): Part[] {
  const directives = itemsOf(node, "directives");
  return ["{", list(node, "body", "", "", [...directives, ...itemsOf(node, "body")]), "}"];
}

function classOf(node: Node, { slot }: Setting): Part[] {
  return [
    !hasDecoratorsOutside(node, slot.field) && list(node, "decorators", "", "\n"),
    [modifiers(node, "declare", "abstract"), "class", child(node, "id", " "), child(node, "typeParameters")],
    [
      child(node, "superClass", " extends "),
      child(node, "superTypeParameters"),
      list(node, "implements", " implements "),
    ],
    child(node, "body", " "),
  ];
}

function classProperty(node: Node, { style }: Setting): Part[] {
  return [
    [
      list(node, "decorators", "", "\n"),
      modifiers(node, "declare", "accessibility", "static", "override", "abstract", "readonly"),
    ],
    [child(node, "variance"), node.computed ? child(node, "key", "[", "]") : child(node, "key")],
    [Boolean(node.optional) && "?", Boolean(node.definite) && "!", child(node, "typeAnnotation")],
    [child(node, "value", " = "), style.semicolon],
  ];
}

function kind(value: unknown): Part {
  return typeof value === "string" && value !== "value" && `${value} `;
}

function renaming(node: Node, from: string, to: string): Part {
  const [first, second] = [childOf(node, from), childOf(node, to)];
  const isPlain = !second || (first?.name !== undefined && first.name === second.name);
  return isPlain ? child(node, from) : [child(node, from, "", " as "), child(node, to)];
}

/** Those without braces come first, whatever order the transform left them in. */
function specifiers(node: Node): Part {
  const all = itemsOf(node, "specifiers");
  const unbraced = all
    .filter(({ type }) => /(?:Default|Namespace|Batch)Specifier$/.test(type))
    .sort((a, b) => a.type.localeCompare(b.type));
  const braced = all.filter((item) => !unbraced.includes(item));
  const groups: Part[] = unbraced.map((item) => ({ key: item.type, field: "specifiers", node: item }));
  if (braced.length > 0 || (all.length === 0 && (node.type !== "ImportDeclaration" || kind(node.importKind) !== false)))
    groups.push(["{", list(node, "specifiers", "", "", braced), "}"]);
  return groups.map((group, i) => [i > 0 && ", ", group]);
}

function source(node: Node, { style }: Setting): Part {
  const isOld = (node.extra as { deprecatedAssertSyntax?: boolean } | undefined)?.deprecatedAssertSyntax;
  return [child(node, "source"), list(node, "attributes", isOld ? " assert {" : " with {", "}"), style.semicolon];
}

function exportation(node: Node, setting: Setting): Part[] {
  const declaration = childOf(node, "declaration");
  if (!declaration)
    return [
      "export ",
      kind(node.exportKind),
      specifiers(node),
      Boolean(node.source) && " from ",
      source(node, setting),
    ];
  const isDefault = node.type === "ExportDefaultDeclaration" || node.default === true;
  const endsItself =
    /Declaration$|^(?:TSDeclareFunction|TypeAlias|OpaqueType|Declare\w+|(?:Function|Class)Expression)$/.test(
      declaration.type,
    );
  return [
    hasDecoratorsOutside(declaration, "declaration") && list(declaration, "decorators", "", "\n"),
    isDefault ? "export default " : "export ",
    child(node, "declaration"),
    !endsItself && setting.style.semicolon,
  ];
}
