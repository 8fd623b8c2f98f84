// The tree that a transform edits, and its original: a twin made at parsing, which the transform leaves alone.
import { types } from "recast";
import type { Range } from "../../../source/text/edits.ts";
import type { Position } from "../../../source/text/positions.ts";

export interface Node {
  type: string;
  comments?: Comment[] | null;
  /** Hidden from enumeration, as under recast. */
  original?: Original | null;
  [field: string]: unknown;
}

/** One that is neither leading nor trailing lies inside a node with no children. */
export interface Comment extends Node {
  value: string;
  leading?: boolean;
  trailing?: boolean;
}

/** A node as it was parsed. Its children are originals too, and a comment's parent is the node it was attached to. */
export interface Original extends Node, Range {
  file: ParsedFile;
  parent: Original | undefined;
  /** Where it is in its parent. */
  field: string;
  comments?: OriginalComment[];
}

export type OriginalComment = Original & Comment;

export interface ParsedFile {
  text: string;
  /** In order. */
  comments: OriginalComment[];
  root: Original;
  parse: (text: string) => Node;
  /** The text with each line end inside a literal replaced by `KEPT_LINE_END`. */
  masked: () => string;
  /** By the lines of the masked text. */
  locate: (offset: number) => Position;
}

/** Stands for a line end that is part of a value, so that indenting passes over it. Unicode never assigns it. */
export const KEPT_LINE_END = "\uFDD0";

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

export function originalOf(node: Node): Original | undefined {
  return node.original?.file ? node.original : undefined;
}

/** The child in a field, if there is one. */
export function childOf<N extends Node>(node: N, field: string): N | undefined {
  const value = node[field];
  return isNode(value) ? (value as N) : undefined;
}

export function isString(node: Node): node is Node & { value: string } {
  return typeof node.value === "string" && (node.type === "Literal" || node.type === "StringLiteral");
}

/** Parsers and builders differ in how they say that there is nothing. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || value === false || (Array.isArray(value) && value.length === 0);
}

export interface Kind {
  /** The fields that may hold nodes, in the order that jscodeshift visits them. */
  children: string[];
  /** The fields that hold names, operators and flags. */
  values: string[];
  /** Whether it may have flags that are not among `values`. */
  takesModifiers: boolean;
  defaults: [field: string, make: (this: Node) => unknown][];
}

/** Operators and modifiers. ast-types does not list them for every node that may have them. */
export const FLAGS = new Set(
  `operator kind computed optional async generator static prefix delegate await shorthand method tail selfClosing
   importKind exportKind accessibility readonly abstract declare override definite const in out asserts exact inexact
   pattern flags phase global isExport`.split(/\s+/),
);
/** Fields that repeat others, or that only record how something was written. */
const DERIVED_FIELDS = new Set(["type", "extra", "raw", "regex", "loc", "comments", "guardedHandlers"]);
/** Babel has these, and ast-types does not list them for every node that has them. */
const UNLISTED_CHILDREN = {
  decorators: /^(?:Identifier|RestElement|Class\w+|TSParameterProperty|TSDeclareMethod|\w+Definition|\w+Pattern)$/,
  typeAnnotation: /^(?:RestElement|Class\w*Property|\w+Pattern)$/,
  typeParameters: /^(?:TS(?!\w+Keyword)\w+|JSXOpeningElement|TaggedTemplateExpression|NewExpression)$/,
  attributes: /^(?:Import|Export\w+)Declaration$/,
  options: /^(?:ImportExpression|TSImportType)$/,
  exported: /^ExportAllDeclaration$/,
};

const kinds = new Map<string, Kind>();

export function kindOf(node: Node): Kind {
  let kind = kinds.get(node.type);
  if (!kind) kinds.set(node.type, (kind = describe(node)));
  return kind;
}

function describe(node: Node): Kind {
  const definition = types.Type.hasDef(node.type) ? types.Type.def(node.type) : undefined;
  const listed = (definition?.fieldNames ?? Object.keys(node)).filter((field) => !DERIVED_FIELDS.has(field));
  const isValue = (field: string): boolean =>
    FLAGS.has(field) ||
    (field === "name" && node.type.endsWith("Identifier")) ||
    (field === "expression" && listed.includes("params"));
  const unlisted = Object.entries(UNLISTED_CHILDREN).flatMap(([field, owners]) =>
    owners.test(node.type) ? [field] : [],
  );
  const children = [...listed.filter((field) => !isValue(field)), ...unlisted];
  return {
    children: [...new Set(children)],
    values: listed.filter((field) => isValue(field) && field !== "expression"),
    takesModifiers: /^(?:TS\w+(?:Declar|Signature|Property|Parameter$)|Class|Import|Export|Method|VariableDecl)/.test(
      node.type,
    ),
    defaults: listed.flatMap((field) => {
      const make = definition?.allFields[field]?.defaultFn as Kind["defaults"][number][1] | undefined;
      return make ? [[field, make] as const] : [];
    }),
  };
}

export function forEachChild<N extends Node>(node: N, visit: (child: N, field: string) => void): void {
  for (const field of kindOf(node).children) {
    const value = node[field];
    if (typeof value !== "object" || value === null) continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) visit(value as N, field);
    } else for (const item of value) if (isNode(item)) visit(item as N, field);
  }
}

const subtypes = new Map<string, Set<string>>();

/** The names of a type, such as `Function`, and of all that are kinds of it. */
export function typesUnder(name: string): ReadonlySet<string> {
  if (!subtypes.has(name)) {
    const isUnder = (type: string): boolean => type === name || types.getSupertypeNames(type).includes(name);
    subtypes.set(name, new Set(Object.keys(types.namedTypes).filter(isUnder)));
  }
  return subtypes.get(name)!;
}

/**
 * A list as it is to be written. Transforms leave gaps and empty statements where they remove things, and put
 * imports at the very top, where they would turn a directive into a mere string.
 */
export function itemsOf<N extends Node>(node: N, field: string): N[] {
  const all = (Array.isArray(node[field]) ? node[field] : []) as (N | null)[];
  if (field === "elements") return all as N[];
  const isFiller = (item: N): boolean =>
    (item.type === "EmptyStatement" || item.type === "Noop") &&
    !("file" in item || item.original || item.comments?.length);
  const items = all.filter((item) => item && !(isNode(item) && isFiller(item))) as N[];
  if (field !== "body" || !items.some(isDirective)) return items;
  return [...items.filter(isDirective), ...items.filter((item) => !isDirective(item))];
}

export function isDirective(node: Node): boolean {
  return node.type === "Directive" || typeof node.directive === "string";
}
