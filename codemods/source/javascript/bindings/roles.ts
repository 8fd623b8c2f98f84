// What an identifier is doing, judged by the key of the parent that it stands under.
import { parentOf, type Name, type Node } from "./nodes.ts";

/** Values and types have separate names: `(Props: Props)` does not hide the type. A set of bits. */
export type Meaning = number;
export const VALUE = 1;
export const TYPE = 2;
export const NAMESPACE = 4;
export const ANY = VALUE | TYPE | NAMESPACE;

/** What the `id`, `name` or `local` of each kind of node declares. The last rows are Flow's. */
const DECLARES: Record<string, Meaning | undefined> = {
  "ImportSpecifier.local": ANY,
  "ImportDefaultSpecifier.local": ANY,
  "ImportNamespaceSpecifier.local": ANY,
  "TSImportEqualsDeclaration.id": ANY,
  "FunctionDeclaration.id": VALUE,
  "TSDeclareFunction.id": VALUE,
  "FunctionExpression.id": VALUE,
  "ClassDeclaration.id": VALUE | TYPE,
  "ClassExpression.id": VALUE | TYPE,
  "TSEnumDeclaration.id": ANY,
  "TSModuleDeclaration.id": VALUE | NAMESPACE,
  "TSInterfaceDeclaration.id": TYPE,
  "TSTypeAliasDeclaration.id": TYPE,
  "TSTypeParameter.name": TYPE,
  "TSMappedType.key": TYPE,
  "TSIndexSignature.parameters": VALUE,
  "TypeAlias.id": TYPE,
  "OpaqueType.id": TYPE,
  "InterfaceDeclaration.id": TYPE,
  "EnumDeclaration.id": ANY,
  "DeclareClass.id": VALUE | TYPE,
  "DeclareFunction.id": VALUE,
  "DeclareVariable.id": VALUE,
  "DeclareTypeAlias.id": TYPE,
  "DeclareInterface.id": TYPE,
};

const NAMES_A_TYPE = /^(?:TSTypeReference|TSInterfaceHeritage|TSClassImplements)$/;
const NAMES_A_FLOW_TYPE = /^(?:GenericTypeAnnotation|InterfaceExtends|ClassImplements)$/;
const MAY_NAME_EITHER = /^(?:ExportDefaultDeclaration|TSExportAssignment|TSImportEqualsDeclaration)$/;

export function declaredMeaning(parent: Node, key: string): Meaning | undefined {
  return DECLARES[`${parent.type}.${key}`];
}

/** What a name that declares nothing refers to. Undefined for a property, label or the like. */
export function referredMeaning(name: Name, key: string): Meaning | undefined {
  const parent = parentOf(name);
  if (name.type === "JSXIdentifier") {
    const isTag = key === "name" && parent.type !== "JSXAttribute" && parent.type !== "JSXNamespacedName";
    return key === "object" || (isTag && !/^[a-z]|-/.test(name.name)) ? VALUE : undefined;
  }
  switch (key) {
    case "key":
    case "property":
      return "computed" in parent && parent.computed ? VALUE : undefined;
    case "label":
    case "meta":
    case "imported":
    case "exported":
    case "qualifier":
    case "name":
      return undefined;
    case "id":
      return NAMES_A_FLOW_TYPE.test(parent.type) ? ANY : undefined;
    case "local":
      return (parentOf(parent) as { source?: unknown }).source ? undefined : ANY;
    case "qualification":
      return ANY;
  }
  if (parent.type === "TSQualifiedName") return key === "left" ? qualifierMeaning(parent) : undefined;
  if (NAMES_A_TYPE.test(parent.type)) return TYPE;
  return MAY_NAME_EITHER.test(parent.type) ? ANY : VALUE;
}

function qualifierMeaning(qualified: Node): Meaning | undefined {
  let holder = qualified;
  while (holder.type === "TSQualifiedName") holder = parentOf(holder);
  if (holder.type === "TSImportType" || holder.type === "TSModuleDeclaration") return undefined;
  return holder.type === "TSTypeQuery" ? VALUE : ANY;
}

/** Whether the child under this key is part of the same pattern as its parent. */
export function continuesPattern(parent: Node, key: string): boolean {
  switch (parent.type) {
    case "ObjectPattern":
    case "ArrayPattern":
      return key === "properties" || key === "elements";
    case "Property":
      return key === "value";
    case "AssignmentPattern":
      return key === "left";
    default:
      return key === "argument" || key === "parameter";
  }
}

/** Whether this use assigns to the name. */
export function isWrite(name: Node): boolean {
  const parent = parentOf(name);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === name;
    case "Property":
      return parent.value === name && parentOf(parent).type === "ObjectPattern";
    default:
      return parent.type === "UpdateExpression" || parent.type === "ArrayPattern" || parent.type === "RestElement";
  }
}
