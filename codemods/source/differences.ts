// Where two texts differ as code. Layout, quotes, redundant parentheses and punctuation, and the order and grouping of
// imports are set aside, since a formatter or a person's habit decides those. Comments count.
import type { SgNode } from "@ast-grep/napi";
import { diffArrays } from "diff";
import { kindOf } from "./grammars.ts";
import type { Import, Program } from "./language.ts";
import { contains, type Range } from "./text/edits.ts";
import { lineStart } from "./text/positions.ts";

/** Where one side has nothing, its range is empty and lies where the other's code would go. */
export interface Difference {
  a: Range;
  b: Range;
}

/** A node as it is compared. A `leaf` has no parts worth telling apart, and is equal to another by that text. */
interface Part extends Range {
  kind: string;
  text: string;
  leaf?: string;
  node?: SgNode;
  /** Kept once asked for, as each question to a node is a call into native code. */
  parts?: Part[];
}

/** An example's result is compared with that of one candidate after another. */
const outlines = new WeakMap<Program, { statements: Part[]; asides: Part[][] }>();

/** Siblings are lined up by the first of these that they share: all their words, their opening words, their kind. */
const LIKENESSES: ((part: Part) => string)[] = [
  (part) => part.leaf ?? words(part.text),
  (part) => `${part.kind} ${words(part.text.slice(0, 200)).slice(0, 24)}`,
  (part) => part.kind,
];

/** In the order of `b`. Empty where the two are the same code. */
export function differences(a: Program, b: Program): Difference[] {
  if (a.text === b.text) return [];
  const start = { a: emptyAt(0), b: emptyAt(0) };
  const [ofA, ofB] = [outlineOf(a), outlineOf(b)];
  return [
    ...unmatchedImports(a, b).map((range) => ({ a: range, b: firstImport(b) })),
    ...unmatchedImports(b, a).map((range) => ({ a: firstImport(a), b: range })),
    ...compareLists(ofA.statements, ofB.statements, start),
    ...ofA.asides.flatMap((aside, i) => compareLists(aside, ofB.asides[i]!, start)).map((found) => beside(found, a, b)),
  ].sort((x, y) => x.b.start - y.b.start);
}

function outlineOf(program: Program): { statements: Part[]; asides: Part[][] } {
  if (!outlines.has(program))
    outlines.set(program, { statements: topLevel(program), asides: [commentsOf(program), maskedWords(program)] });
  return outlines.get(program)!;
}

function compareLists(as: Part[], bs: Part[], opening: Difference, level = 0): Difference[] {
  const likeness = LIKENESSES[level];
  if (as.length + bs.length === 0) return [];
  if (!likeness || as.length === 0 || bs.length === 0) return [{ a: span(as, opening.a), b: span(bs, opening.b) }];

  const found: Difference[] = [];
  let [i, j, doneA, doneB] = [0, 0, 0, 0];
  const compareSkipped = (): void => {
    const after = { a: as[doneA - 1] ?? opening.a, b: bs[doneB - 1] ?? opening.b };
    found.push(...compareLists(as.slice(doneA, i), bs.slice(doneB, j), after, level + 1));
  };
  for (const { added, removed, count } of diffArrays(as.map(likeness), bs.map(likeness))) {
    if (added) j += count;
    else if (removed) i += count;
    else {
      compareSkipped();
      for (let n = 0; n < count; n++) found.push(...compareParts(as[i++]!, bs[j++]!));
      [doneA, doneB] = [i, j];
    }
  }
  compareSkipped();
  return found;
}

function compareParts(a: Part, b: Part): Difference[] {
  const whole = [{ a: rangeOf(a), b: rangeOf(b) }];
  if (a.kind === b.kind && a.text === b.text) return [];
  if (a.leaf !== undefined || b.leaf !== undefined) return a.leaf === b.leaf ? [] : whole;
  if (a.kind !== b.kind) return whole;
  return compareLists(partsOf(a), partsOf(b), { a: emptyAt(a.start), b: emptyAt(b.start) });
}

/** The statements of a file, less those that only import. Each declarator counts as a statement. */
function topLevel(program: Program): Part[] {
  const imports = program.imports();
  const binds = (part: Part): boolean => imports.some((name) => contains(part, name));
  return partsOf(partOf(program.tree(), kindOf(program.tree()))).flatMap((statement) => {
    if (statement.kind.startsWith("import_") && binds(statement)) return [];
    if (!/^(lexical|variable)_declaration$/.test(statement.kind)) return [statement];
    const [keyword, ...rest] = partsOf(statement);
    return rest.filter((part) => part.kind !== "," && !binds(part)).map((part) => ({ ...part, kind: keyword!.text }));
  });
}

function partsOf(whole: Part): Part[] {
  return (whole.parts ??= whole.node ? readParts(whole.node, whole.kind) : []);
}

function readParts(parent: SgNode, parentKind: string): Part[] {
  const children = parent
    .children()
    .map((node) => ({ node, kind: kindOf(node) }))
    .filter(({ kind }) => kind !== "comment");
  return children
    .filter((child, index) => parentKind === "for_statement" || !isLayout(child, children[index + 1]?.kind, parentKind))
    .map(({ node, kind }, index) => {
      const part = partOf(node, kind);
      const isQuotedKey = parentKind === "pair" && index === 0 && part.kind === "string";
      return isQuotedKey ? { ...part, leaf: part.leaf?.slice(1) } : part;
    });
}

function isLayout(
  { node, kind }: { node: SgNode; kind: string },
  nextKind: string | undefined,
  parentKind: string,
): boolean {
  if (kind === "," && parentKind !== "subscript")
    return !nextKind || /^[)\]}>]$/.test(nextKind) || /^(object_type|interface_body)$/.test(parentKind);
  if (kind === "|") return parentKind === "union_type";
  if (kind === "arguments") return parentKind === "new_expression" && node.text() === "()";
  if (kind === "jsx_text" || kind === "jsx_expression") return /^(\s*|\{(" "|' ')\})$/.test(node.text());
  return kind === ";" || kind === "empty_statement";
}

function partOf(node: SgNode, kind: string): Part {
  const inner = wrappedBy(node, kind);
  if (inner) return partOf(inner, kindOf(inner));
  const { start, end } = node.range();
  const text = node.text();
  return { node, kind, text, start: start.index, end: end.index, leaf: leafOf(node, kind, text) };
}

/** The one thing inside a node that adds nothing to it: `(a)`, the `(a)` of `(a) => b`, `a: a`, a leading `|`. */
function wrappedBy(node: SgNode, kind: string): SgNode | undefined {
  if (!/^(parenthesized_(expression|type)|union_type|formal_parameters|pair)$/.test(kind)) return undefined;
  const [first, second] = node.children().filter((child) => child.isNamed() && child.kind() !== "comment");
  if (kind === "pair") return second?.kind() === "identifier" && first?.text() === second.text() ? second : undefined;
  if (second) return undefined;
  return kind !== "formal_parameters" || /^[\w$]+$/.test(first?.text() ?? "") ? first : undefined;
}

function leafOf(node: SgNode, kind: string, text: string): string | undefined {
  if (kind === "string")
    return text
      .replace(/^(\w*)["']|["']$/g, "$1")
      .replace(/\\(["'])/g, "$1")
      .replace(/^/, '"');
  if (kind === "jsx_text") return text.replace(/\s+/g, " ").trim();
  return text === kind || /^[\w$]+$/.test(text) || node.isLeaf() ? text : undefined;
}

function unmatchedImports(program: Program, other: Program): Range[] {
  const known = new Set(other.imports().map((name) => keyOfImport(name, other)));
  return program
    .imports()
    .filter((name) => !known.has(keyOfImport(name, program)))
    .map(rangeOf);
}

function keyOfImport(name: Import, { text }: Program): string {
  const isRequired = /\(\s*.$/.test(text.slice(lineStart(text, name.specifierStart), name.specifierStart));
  return `${name.specifier} ${name.export} ${name.local} ${name.typeOnly} ${isRequired}`;
}

function commentsOf(program: Program): Part[] {
  return program.comments().map(({ start, end }) => {
    const text = program.text.slice(start, end);
    return { start, end, text, kind: "comment", leaf: text.replace(/[\s*]+/g, " ") };
  });
}

/** What the parser was not shown, such as a component's markup, can only be compared word by word. */
function maskedWords(program: Program): Part[] {
  const tree = program.tree();
  const shown = " ".repeat(tree.range().start.index) + tree.text();
  if (shown.trim() === program.text.trim()) return [];
  return [...program.text.matchAll(/[\p{L}\p{N}_$]+|[^\s"',;]/gu)]
    .filter(({ 0: word, index }) => !shown.startsWith(word, index))
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length, text: word, kind: "word", leaf: word }));
}

/** A comment that one side lacks would go about as far into that side, not after whichever comment came last. */
function beside(found: Difference, a: Program, b: Program): Difference {
  const placeIn = (to: Program, from: Program, { start }: Range): Range => {
    const preceding = from.text.slice(Math.max(0, start - 60), start);
    const at = to.text.indexOf(preceding);
    return emptyAt(at < 0 ? Math.min(start, to.text.length) : at + preceding.length);
  };
  if (found.a.start === found.a.end) return { a: placeIn(a, b, found.b), b: found.b };
  return found.b.start === found.b.end ? { a: found.a, b: placeIn(b, a, found.a) } : found;
}

const words = (text: string): string => text.replace(/[\s"'(),;\\]+/g, "");
const emptyAt = (offset: number): Range => ({ start: offset, end: offset });
const rangeOf = ({ start, end }: Range): Range => ({ start, end });
const firstImport = (program: Program): Range => emptyAt(program.imports()[0]?.start ?? 0);

function span(parts: Part[], preceding: Range): Range {
  return parts.length > 0 ? { start: parts[0]!.start, end: parts.at(-1)!.end } : emptyAt(preceding.end);
}
