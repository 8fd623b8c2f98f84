import type { SgNode } from "@ast-grep/napi";
import { rangeOf } from "../../../codemods/source/grammars.ts";
import type { Program } from "../../../codemods/source/language.ts";
import { ancestors, descendants, forgetDescendants, textOf, type Node } from "./node.ts";
import { isStatement } from "./roles.ts";

const LAYOUT = new Set([",", ";", "comment", "empty_statement", "jsx_closing_element", "line_continuation"]);
const SHORTHANDS: Record<string, string> = {
  shorthand_property_identifier: "pair",
  shorthand_property_identifier_pattern: "pair_pattern",
};
/** Where parentheses belong to the statement, not to the expression. */
const PARENTHESIZED = /^(if|while|do|switch|with)_statement$/;

/** Kinds that have no children worth a look. */
const LEAVES = /^(identifier|\w+_identifier(_pattern)?|number|integer|regex|this|true|false|null|undefined)$/;
const BLANK = /[\s,;]*/y;

/**
 * Copies a program's tree into the learner's form. Each question to the parser is a call into native code, so
 * statements that are in the tree `like` are copied from there, and brackets are read from the text.
 */
export function buildTree(program: Program, like?: Node): Node {
  const { text } = program;
  const known = new Map(
    like
      ? descendants(like)
          .filter(isStatement)
          .map((node) => [textOf(node), node])
      : [],
  );
  return convert(program.tree(), "", 0)!;

  function convert(source: SgNode, parentKind: string, from: number): Node | undefined {
    const kind = String(source.kind());
    if (LAYOUT.has(kind)) return undefined;
    const token = /^[()[\]{}.:=]$/.test(kind) ? tokenAt(kind, from) : undefined;
    if (token) return token;
    const range = rangeOf(source);
    const twin =
      known.size > 0 &&
      /_(statement|declaration|definition)$/.test(kind) &&
      known.get(text.slice(range.start, range.end));
    if (twin && twin.kind === kind) return shifted(twin, range.start - twin.start, program);

    const node: Node = { kind, named: true, ...range, outer: range, children: [], hash: 0, program };
    const parts = LEAVES.test(kind) && !kind.startsWith("nested") ? [] : source.children();
    if (kind === "string" && !parts.some((part) => part.kind() === "interpolation")) return asString(node);
    if (parts.length === 0 && parentKind) return asLeaf(node, source);
    for (const part of parts) {
      const child = convert(part, kind, node.children.at(-1)?.outer.end ?? node.start);
      if (child) node.children.push(child);
    }
    return unwrapped(node, parentKind) ?? sealed(withParameterList(node));
  }

  function tokenAt(word: string, from: number): Node | undefined {
    BLANK.lastIndex = from;
    const start = from + BLANK.exec(text)![0].length;
    const range = { start, end: start + 1 };
    const isThere = text[start] === word;
    return isThere
      ? sealed({ kind: word, named: false, ...range, outer: range, children: [], hash: 0, program, word })
      : undefined;
  }
}

function shifted(node: Node, by: number, program: Program): Node {
  const outer = { start: node.outer.start + by, end: node.outer.end + by };
  const copy: Node = { ...node, start: node.start + by, end: node.end + by, outer, program };
  copy.children = node.children.map((child) => Object.assign(shifted(child, by, program), { parent: copy }));
  return copy;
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
  forgetDescendants(ancestors(node).at(-1)!);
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
