import type { SgNode } from "@ast-grep/napi";
import type { Program } from "../../../codemods/source/language.ts";
import { ancestors, type Node } from "./node.ts";

const LAYOUT = new Set([",", ";", "comment", "empty_statement", "jsx_closing_element", "line_continuation"]);
const SHORTHANDS: Record<string, string> = {
  shorthand_property_identifier: "pair",
  shorthand_property_identifier_pattern: "pair_pattern",
};
/** Where parentheses belong to the statement, not to the expression. */
const PARENTHESIZED = /^(if|while|do|switch|with)_statement$/;

/** Copies a program's tree into the learner's form. */
export function buildTree(program: Program): Node {
  return convert(program.tree(), "")!;

  function convert(source: SgNode, parentKind: string): Node | undefined {
    const kind = String(source.kind());
    if (LAYOUT.has(kind)) return undefined;
    const { start, end } = source.range();
    const range = { start: start.index, end: end.index };
    const node: Node = { kind, named: true, ...range, outer: range, children: [], hash: 0, program };
    const parts = source.children();
    if (kind === "string" && !parts.some((part) => part.kind() === "interpolation")) return asString(node);
    if ((parts.length === 0 || kind === "regex") && parentKind) return asLeaf(node, source);
    node.children = parts.flatMap((part) => convert(part, kind) ?? []);
    return unwrapped(node, parentKind) ?? sealed(withParameterList(node));
  }
}

function asString(node: Node): Node {
  const text = node.program.text.slice(node.start, node.end);
  const inner = /^\w*("""|'''|"|')([^]*)\1$/.exec(text)?.[2] ?? text;
  return sealed({ ...node, word: inner.replace(/\\(["'])/g, "$1") });
}

function asLeaf(node: Node, source: SgNode): Node | undefined {
  const word = node.program.text.slice(node.start, node.end);
  if (node.kind === "jsx_text") return asJsxText(node, word);
  const pair = SHORTHANDS[node.kind];
  if (!pair) return word ? sealed({ ...node, word, named: word !== node.kind || source.isNamed() }) : undefined;
  const children = [
    sealed({ ...node, kind: "property_identifier", word }),
    sealed({ ...node, kind: ":", word: ":", named: false }),
    sealed({ ...node, kind: "identifier", word }),
  ];
  return sealed({ ...node, kind: pair, children });
}

function asJsxText(node: Node, text: string): Node | undefined {
  if (!text.trim()) return undefined;
  const range = { start: node.end - text.trimStart().length, end: node.start + text.trimEnd().length };
  return sealed({ ...node, ...range, outer: range, word: text.trim().replace(/\s+/g, " ") });
}

/** The one thing inside a node that adds nothing to it: `(a)`, or a TypeScript parameter with no type. */
function unwrapped(node: Node, parentKind: string): Node | undefined {
  if (node.kind === "required_parameter" && node.children.length === 1) return node.children[0];
  if (node.kind !== "parenthesized_expression" || node.children.length !== 3) return undefined;
  if (PARENTHESIZED.test(parentKind)) return undefined;
  return Object.assign(node.children[1]!, { outer: node.outer });
}

/** `a => b` is `(a) => b`. */
function withParameterList(node: Node): Node {
  const at = node.children.findIndex((child) => child.named);
  const parameter = node.children[at];
  if (node.kind !== "arrow_function" || parameter?.kind !== "identifier") return node;
  const bracket = (word: string, offset: number): Node => {
    const range = { start: offset, end: offset };
    return sealed({ ...parameter, ...range, outer: range, kind: word, word, named: false });
  };
  const children = [bracket("(", parameter.start), parameter, bracket(")", parameter.end)];
  node.children[at] = sealed({ ...parameter, kind: "formal_parameters", word: undefined, children });
  return node;
}

/** Takes a node out of its tree. */
export function remove(node: Node): void {
  const parent = node.parent!;
  parent.children = parent.children.filter((child) => child !== node);
  for (const above of ancestors(node)) sealed(above);
}

/** Has a leaf compare as if it held another word. */
export function reword(leaf: Node, word: string): void {
  leaf.word = word;
  for (const node of [leaf, ...ancestors(leaf)]) sealed(node);
}

function sealed(node: Node): Node {
  let [high, low] = [17, 31];
  const mix = (value: number): void => {
    high = Math.imul(high ^ value, 0x9e3779b1) ^ (high >>> 15);
    low = Math.imul(low ^ value, 0x85ebca6b) ^ (low >>> 13);
  };
  const label = `${node.kind} ${node.word ?? ""}`;
  for (let i = 0; i < label.length; i++) mix(label.charCodeAt(i));
  for (const child of node.children) {
    child.parent = node;
    mix(child.hash | 0);
    mix((child.hash / 2 ** 32) | 0);
  }
  node.hash = (high >>> 11) * 2 ** 32 + (low >>> 0);
  return node;
}
