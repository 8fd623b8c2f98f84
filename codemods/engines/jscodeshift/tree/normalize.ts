// One form for nodes that mean the same: transforms mix ESTree's nodes, Babel's, and some that only recast knows.
import { childOf, isAbsent, isNode, isString, itemsOf, originalOf, type Node } from "./node.ts";

const SAME_AS: Record<string, string> = {
  OptionalMemberExpression: "MemberExpression",
  JSXMemberExpression: "MemberExpression",
  TSQualifiedName: "MemberExpression",
  OptionalCallExpression: "CallExpression",
  LogicalExpression: "BinaryExpression",
  ObjectPattern: "ObjectExpression",
  ArrayPattern: "ArrayExpression",
  AssignmentPattern: "AssignmentExpression",
  RestElement: "SpreadElement",
  RestProperty: "SpreadElement",
  SpreadProperty: "SpreadElement",
  SpreadPropertyPattern: "SpreadElement",
  SpreadElementPattern: "SpreadElement",
  FunctionDeclaration: "FunctionExpression",
  ClassDeclaration: "ClassExpression",
  ClassPrivateProperty: "ClassProperty",
  PropertyDefinition: "ClassProperty",
  TypeParameterInstantiation: "TSTypeParameterInstantiation",
  TypeAnnotation: "TSTypeAnnotation",
};
const WORDS: Record<string, string> = { ThisExpression: "this", Super: "super", Import: "import", NullLiteral: "null" };

/** A name or literal becomes `{ type: "Token", text }`. Only the top of the node is changed, in a copy. */
export function normalize(node: Node): Node {
  const text = tokenOf(node);
  if (text !== undefined) return { type: "Token", text, isRaw: isRawCode(node, text) };
  switch (node.type) {
    case "ChainExpression":
    case "ParenthesizedExpression":
      return normalize(node.expression as Node);
    case "TSParenthesizedType":
    case "TSTypeAnnotation":
    case "TypeAnnotation":
      return normalize(node.typeAnnotation as Node);
    case "TSTypeReference":
    case "GenericTypeAnnotation":
    case "TSExpressionWithTypeArguments": {
      const typeName = (node.typeName ?? node.id ?? node.expression) as Node;
      return node.typeParameters
        ? { type: "TSTypeReference", typeName, typeParameters: node.typeParameters }
        : normalize(typeName);
    }
    case "Directive":
      return { type: "ExpressionStatement", expression: node.value };
    case "Program":
    case "BlockStatement":
      return { type: node.type, body: [...itemsOf(node, "directives"), ...itemsOf(node, "body")] };
    case "Property":
    case "ObjectProperty":
    case "ObjectMethod":
    case "MethodDefinition":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return member(node);
    case "ImportSpecifier":
      return { ...node, local: node.local ?? node.imported };
    case "ImportDeclaration":
      return { ...node, specifiers: itemsOf(node, "specifiers").toSorted((a, b) => rank(a) - rank(b)) };
    case "ExportDeclaration":
      return { ...node, type: node.default ? "ExportDefaultDeclaration" : "ExportNamedDeclaration" };
    case "ExportNamedDeclaration":
      return node.declaration ? { type: node.type, declaration: node.declaration } : node;
    case "ImportExpression":
      return { type: "CallExpression", callee: { type: "Import" }, arguments: [node.source, node.options] };
    case "JSXElement":
    case "JSXFragment":
      return element(node);
    case "TemplateElement":
      return { type: "Token", text: (node.value as { raw: string }).raw };
    default:
      return renamed(node);
  }
}

function renamed(node: Node): Node {
  const type = SAME_AS[node.type] ?? node.type;
  if (type === "MemberExpression") {
    const { object = node.left, property = node.right, computed, optional } = node;
    return computed
      ? { type, object, property, computed, optional }
      : linked(object as Node, property as Node, optional);
  }
  if (type === "CallExpression" || type === "NewExpression") {
    return { ...node, type, typeArguments: null, typeParameters: node.typeParameters ?? node.typeArguments };
  }
  if (type === "Identifier") return { ...node, text: node.name, isRaw: isRawCode(node, String(node.name)) };
  if (type === "UnaryExpression") return { ...node, prefix: true };
  if (type === "AssignmentExpression") return { ...node, type, operator: node.operator ?? "=" };
  return type === node.type ? node : { ...node, type };
}

/** Transforms build `a.b(c)` as `a` with the property `b(c)`, since recast prints the two alike. */
function linked(object: Node, property: Node, optional: unknown): Node {
  const head = ["callee", "object"].find((field) => isNode(property[field]));
  if (!head) return { type: "MemberExpression", object, property, optional };
  return renamed({ ...property, [head]: linked(object, property[head] as Node, optional) });
}

function tokenOf(node: Node): string | undefined {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") {
    return node.typeAnnotation || node.optional || !isAbsent(node.decorators) ? undefined : String(node.name);
  }
  if (isString(node) || node.type === "DirectiveLiteral") return `"${node.value as string}`;
  const regex = (node.type === "RegExpLiteral" ? node : node.regex) as { pattern: string; flags: string } | undefined;
  if (regex?.pattern !== undefined && node.type.endsWith("Literal")) return `/${regex.pattern}/${regex.flags}`;
  if (/^(?:Numeric|Boolean|BigInt|)Literal$/.test(node.type)) return String(node.bigint ?? node.value);
  if (
    node.type === "UnaryExpression" &&
    node.operator === "-" &&
    typeof childOf(node, "argument")?.value === "number"
  ) {
    return `-${tokenOf(node.argument as Node)}`;
  }
  return WORDS[node.type] ?? /^TS(\w+)Keyword$/.exec(node.type)?.[1]!.toLowerCase();
}

function isRawCode(node: Node, text: string): boolean {
  return node.type.endsWith("Identifier") && !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

function rank(specifier: Node): number {
  return ["ImportDefaultSpecifier", "ImportNamespaceSpecifier", "ImportSpecifier"].indexOf(specifier.type);
}

function member(node: Node): Node {
  const { key, computed, decorators, accessibility } = node;
  const { params, body, async, generator, returnType, typeParameters } = node;
  const own = { type: "FunctionExpression", params, body, async, generator, returnType, typeParameters };
  const isMethod = Boolean(node.method || params || node.type === "MethodDefinition");
  const value = params ? own : isMethod ? { ...(node.value as Node), id: null } : node.value;
  const kind = node.kind === "get" || node.kind === "set" ? node.kind : undefined;
  return {
    type: "Property",
    key,
    computed,
    decorators,
    accessibility,
    static: node.static,
    kind,
    method: isMethod && !kind,
    value,
  };
}

/** Neighbouring texts are joined, and white space is dropped as JSX drops it. */
function element(node: Node): Node {
  const runs: { text: string; isRaw: boolean; next?: Node }[] = [{ text: "", isRaw: false }];
  for (const child of itemsOf(node, "children") as (Node | string)[]) {
    const run = runs.at(-1)!;
    if (isNode(child) && child.type !== "JSXText" && !isString(child)) {
      run.next = child;
      runs.push({ text: "", isRaw: false });
      continue;
    }
    const text = isNode(child) ? String(child.value) : child;
    run.text += text;
    run.isRaw ||= !(isNode(child) && originalOf(child)) && /[{<&]/.test(text);
  }
  const children = runs.flatMap(({ text, isRaw, next }) => {
    const shown = text
      .split(/[ \t]*\n[ \t]*/)
      .filter(Boolean)
      .join(" ");
    return [shown && { type: "Token", text: shown, isRaw }, next].filter(Boolean);
  });
  const opening = childOf(node, "openingElement");
  const isFragment = !opening || childOf(opening, "name")?.name === "";
  const openingElement = isFragment ? null : { ...opening, selfClosing: false };
  return { type: "JSXElement", openingElement, children };
}
