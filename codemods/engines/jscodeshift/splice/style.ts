import { forEachChild, isString, type Original, type ParsedFile } from "../tree/node.ts";
import { indentOf } from "./context.ts";

/** How new code is to be written. */
export interface Style {
  quote: string;
  jsxQuote: string;
  semicolon: ";" | "";
  /** One level of indentation. */
  unit: string;
  trailingComma: "," | "";
  /** What stands inside the braces of an object on one line. */
  padding: " " | "";
  /** What stands before the lone parameter of an arrow function. */
  arrowParen: "(" | "";
}

/** The options of `toSource`. They count only where the file gives no sign of its own. */
export interface PrintOptions {
  quote?: string | null;
  tabWidth?: number;
  useTabs?: boolean;
  trailingComma?: unknown;
  objectCurlySpacing?: boolean;
  arrowParensAlways?: boolean;
}

const ENDED = /^(?:(?:Expression|Return|Throw)Statement|(?:Import|Variable|TSTypeAlias)Declaration|Directive)$/;

/** Each choice is the one that the file makes most often. */
export function styleOf(file: ParsedFile | undefined, options: PrintOptions): Style {
  const votes = new Map<keyof Style, Map<string, number>>();
  const vote = (choice: keyof Style, value: string): void => {
    const counts = votes.get(choice) ?? new Map<string, number>();
    votes.set(choice, counts.set(value, (counts.get(value) ?? 0) + 1));
  };
  const visit = (node: Original): void => {
    readSigns(node, vote);
    forEachChild(node, visit);
  };
  if (file) visit(file.root);

  const style: Style = {
    quote: options.quote === "single" ? "'" : '"',
    jsxQuote: '"',
    semicolon: ";",
    unit: options.useTabs ? "\t" : " ".repeat(options.tabWidth ?? 2),
    trailingComma: options.trailingComma ? "," : "",
    padding: options.objectCurlySpacing === false ? "" : " ",
    arrowParen: options.arrowParensAlways === false ? "" : "(",
  };
  for (const [choice, counts] of votes) Reflect.set(style, choice, [...counts].sort((a, b) => b[1] - a[1])[0]![0]);
  return style;
}

function readSigns(node: Original, vote: (choice: keyof Style, value: string) => void): void {
  const { file, parent, start, end, type } = node;
  const { text } = file;
  if (isString(node) || type === "DirectiveLiteral") {
    if (node.field !== "children") vote(parent?.type === "JSXAttribute" ? "jsxQuote" : "quote", text[start]!);
  } else if (ENDED.test(type) && !parent?.type.startsWith("For")) {
    vote("semicolon", text[end - 1] === ";" ? ";" : "");
  } else if (type === "ArrowFunctionExpression") {
    const [only, second] = node.params as Original[];
    const isPlain = only?.type === "Identifier" && !second && !only.typeAnnotation && !node.returnType;
    if (isPlain) vote("arrowParen", text.slice(start, only.start).includes("(") ? "(" : "");
  }

  const items = node.properties ?? node.elements ?? node.specifiers ?? node.children ?? node.cases ?? node.body;
  if (!Array.isArray(items)) return;
  const [first, last] = [items.find((item: Original | null) => item?.type !== "JSXText"), items.at(-1)] as Original[];
  if (!first || !last || type === "Program") return;
  if (file.locate(first.start).line > file.locate(start).line) {
    const [outer, inner] = [indentOf(file, start), indentOf(file, first.start)];
    if (inner.length > outer.length) vote("unit", inner.slice(outer.length));
    if (!node.body && !node.children && !node.cases) vote("trailingComma", text[last.end] === "," ? "," : "");
  } else if (node.properties || last.type === "ImportSpecifier") {
    vote("padding", text[last.end] === "}" ? "" : " ");
  }
}
