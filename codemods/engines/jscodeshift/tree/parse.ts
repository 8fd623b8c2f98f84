// Stands in for recast's parse. The tree looks the same to a transform, at a fraction of the cost.
import { once } from "../../../source/once.ts";
import { applyEdits, type Edit } from "../../../source/text/edits.ts";
import { locator } from "../../../source/text/positions.ts";
import type { Parser } from "../runtime/parsers.ts";
import { attachComments } from "./attach.ts";
import {
  KEPT_LINE_END,
  forEachChild,
  isNode,
  isString,
  kindOf,
  type Comment,
  type Node,
  type Original,
  type ParsedFile,
} from "./node.ts";

export function parseTree(text: string, parser: Parser): Node {
  const parse = (code: string): Node => fileNodeOf(code, parser);
  const tree = parse(text);
  const comments = (tree.comments ?? []) as Comment[];
  tree.comments = null;

  const masked = once(() => maskedText(file));
  const locate = once(() => locator(masked()));
  const file = { text, parse, masked, locate: (offset) => locate()(offset) } as ParsedFile;
  file.root = twinOf(tree, file, undefined, "");
  file.comments = comments.map((comment) => twinOf(comment, file, undefined, "comments")) as ParsedFile["comments"];
  attachComments(tree.program as Node, comments);
  return tree;
}

/** Custom parsers get the options that recast gives them, and may return a bare Program. */
function fileNodeOf(text: string, parser: Parser): Node {
  const onComment: Comment[] = [];
  const options = {
    jsx: true,
    loc: true,
    locations: true,
    range: true,
    comment: true,
    onComment,
    sourceType: "module",
  };
  const parsed = parser.parse(text, options) as Node;
  const program = parsed.type === "File" ? (parsed.program as Node) : parsed;
  const comments = parsed.comments ?? onComment;
  program.comments = null;
  Object.assign(program, { start: 0, end: text.length });
  return { type: "File", start: 0, end: text.length, loc: parsed.loc, program, comments };
}

const link: PropertyDescriptor = { value: undefined, writable: true, configurable: true };

function twinOf(node: Node, file: ParsedFile, parent: Original | undefined, field: string): Original {
  const { children, defaults } = kindOf(node);
  // jscodeshift fills these in as it walks, and transforms rely on that.
  for (const [name, make] of defaults) if (node[name] === undefined) node[name] = make.call(node);

  const twin = { ...node } as Original;
  twin.file = file;
  twin.parent = parent;
  twin.field = field;
  if (node.start === undefined) [twin.start, twin.end] = node.range as [number, number];
  for (const name of children) {
    const value = node[name];
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) twin[name] = value.map((item) => item && twinOf(item as Node, file, twin, name));
    else if (isNode(value)) twin[name] = twinOf(value, file, twin, name);
    else if (node.type === "TemplateElement") twin[name] = { ...value };
  }
  mendRange(twin);
  link.value = twin;
  Object.defineProperty(node, "original", link);
  return twin;
}

function mendRange(twin: Original): void {
  const { text } = twin.file;
  const decorator = (twin.decorators as Original[] | null | undefined)?.[0];
  if (decorator) twin.start = Math.min(twin.start, decorator.start);
  if (twin.declaration) partDecoratorsFromClass(twin, twin.declaration as Original);
  // In code without semicolons, one that opens a line guards that line. The parser counts it to the statement before.
  if (text[twin.end - 1] === ";" && twin.end - twin.start > 1 && twin.parent && twin.type !== "Program") {
    let at = twin.end - 2;
    while (text[at] === " " || text[at] === "\t") at--;
    if (text[at] === "\n" && /Statement|Declaration|Directive$|Property$/.test(twin.type)) twin.end = endOfCode(twin);
  }
}

/** In `@a export class B {}` the parser's class takes in the word `export`, which has to be the export's alone. */
function partDecoratorsFromClass(exportation: Original, declaration: Original): void {
  const last = (declaration.decorators as Original[] | null | undefined)?.at(-1);
  const words = /(?:\s|\)|\/\/.*|\/\*[^]*?\*\/)*export\s+(?:default\s+)?/y;
  words.lastIndex = last?.end ?? 0;
  if (!last || !words.test(exportation.file.text)) return;
  exportation.start = Math.min(exportation.start, declaration.start);
  declaration.start = words.lastIndex;
}

/** Where the last token before the closing semicolon ends. */
function endOfCode(twin: Original): number {
  let end = twin.start;
  forEachChild(twin, (child) => (end = Math.max(end, child.end)));
  const rest = twin.file.text.slice(end, twin.end - 1);
  return end + rest.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => " ".repeat(comment.length)).trimEnd().length;
}

function maskedText({ text, root }: ParsedFile): string {
  const edits: Edit[] = [];
  (function collect(node: Original): void {
    if (node.type !== "TemplateElement" && !isString(node)) return forEachChild(node, collect);
    const value = text.slice(node.start, node.end);
    if (!value.includes("\n") || node.field === "children") return;
    edits.push({ start: node.start, end: node.end, text: value.replaceAll("\n", KEPT_LINE_END) });
  })(root);
  return applyEdits(text, edits);
}
