// Cuts an example down to what matters. Lines are pinned for a reason; whole statements and members with no pinned line
// go from both sides alike, so what is left still parses and its names mean what they did.
import type { SgNode } from "@ast-grep/napi";
import type { Program } from "../../codemods/source/language.ts";
import { contains, type Range } from "../../codemods/source/text/edits.ts";
import { lineEnd, lineStart, locator } from "../../codemods/source/text/positions.ts";
import type { Example } from "../examples/example.ts";
import { WORD, lineEditsOf, lostWords, type LineEdit } from "../examples/line-edits.ts";
import { isSound, parsed } from "../examples/parsed.ts";

/** A file this short is read at a glance, and is kept whole. */
const SHORT_FILE = 12;
/** Unchanged uses of each name that the edit removes: they show what must be left, and keep its declaration alive. */
const NEAR_MISSES = 3;
/** A shorter list is part of the site around it, where its length may matter. */
const LONG_LIST = 25;

const BLOCKS = /^(program|module|statement_block|block|class_body|interface_body|switch_body|switch_case)$/;
const LISTS = /^(array|object|list|dictionary|jsx_element)$/;
const MEANINGFUL_COMMENT = /@flow|@jsx|ast-grep-ignore|coding[:=]/;

/** Lines of the text before the edit, counted from 0, the last included. */
interface Lines {
  first: number;
  last: number;
}

const cuts = new WeakMap<Example, Example>();
const origins = new WeakMap<Example, number[]>();

export function cutDown(example: Example, root: string): Example {
  if (!cuts.has(example)) cuts.set(example, cutAnew(example, root));
  return cuts.get(example)!;
}

/** The line of the whole example that a line of its cut was. Both count from 1, in the text before the edit. */
export function lineInWhole(cut: Example, line: number): number {
  return origins.get(cut)?.[line - 1] ?? line;
}

function cutAnew(example: Example, root: string): Example {
  const lines = example.before.split("\n");
  if (lines.length <= SHORT_FILE) return example;
  const { before, after } = parsed(example, root);
  const edits = lineEditsOf(example);
  const [starts, locate] = [lineStarts(lines), locator(example.before)];

  const pinned = new Set(edits.flatMap(({ oldStart, removed }) => removed.map((_, i) => oldStart + i)));
  for (const line of nearMisses(before, lines, starts, edits, pinned)) pinned.add(line);
  for (const line of declaredForAdded(after, edits)) pinned.add(line);
  const isFree = ({ first, last }: Lines): boolean =>
    !edits.some(({ oldStart }) => first < oldStart && oldStart <= last) &&
    !lines.slice(first, last + 1).some((_, i) => pinned.has(first + i));

  // What is kept pins the declarations of its names, and those may name more.
  const followed = new Set<number>();
  for (;;) {
    const dropped = droppable(before.tree(), before.text, isFree, pinned);
    const fresh = [...lines.keys()].filter((line) => !dropped.has(line) && !followed.has(line));
    if (fresh.length === 0) {
      const cut = without(example, edits, dropped);
      return isSound(cut, root) ? cut : example;
    }
    for (const line of fresh) {
      followed.add(line);
      for (const offset of declarationsFor(before, lines[line]!, starts[line]!)) pinned.add(locate(offset).line - 1);
    }
  }
}

function nearMisses(before: Program, lines: string[], starts: number[], edits: LineEdit[], changed: Set<number>): number[] {
  const wanted = new Map([...lostWords(edits)].map((word) => [word, NEAR_MISSES]));
  const comments = before.comments();
  return [...lines.keys()].filter((line) => {
    if (changed.has(line)) return false;
    const uses = namesIn(lines[line]!, starts[line]!).filter(
      (name) => wanted.get(name.word) && !comments.some((comment) => contains(comment, name)),
    );
    for (const { word } of uses) wanted.set(word, Math.max(wanted.get(word)! - 1, 0));
    return uses.length > 0;
  });
}

/** The edit may bring in a use of a name that the changed lines did not have. */
function declaredForAdded(after: Program, edits: LineEdit[]): number[] {
  const [starts, locate] = [lineStarts(after.text.split("\n")), locator(after.text)];
  return edits
    .flatMap(({ added, newStart }) => declarationsFor(after, added.join("\n"), starts[newStart] ?? 0))
    .flatMap((offset) => {
      const line = locate(offset).line - 1;
      const above = edits.findLast(({ newStart }) => newStart <= line);
      if (!above) return [line];
      return line < above.newEnd ? [] : [line - above.newEnd + above.oldEnd];
    });
}

function declarationsFor(program: Program, code: string, offset: number): number[] {
  return namesIn(code, offset).flatMap(({ word, start, end }) => {
    const origin = program.originOf({ start, end });
    if (origin?.kind === "local") return [origin.declaration.start];
    if (origin?.kind !== "import") return [];
    return program.imports().flatMap((name) => (name.local === word ? [name.start] : []));
  });
}

function droppable(tree: SgNode, text: string, isFree: (lines: Lines) => boolean, pinned: Set<number>): Set<number> {
  const dropped = new Set<number>();
  const pending = [tree];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const kind = String(parent.kind());
    const { first: top, last: bottom } = linesOf(parent);
    const mayShrink = BLOCKS.test(kind) || (LISTS.test(kind) && bottom - top > LONG_LIST);
    const children = parent.children().filter((child) => child.isNamed());
    const free = children.filter((child) => mayShrink && isFree(linesOf(child)) && standsAlone(child, text, pinned));
    // A Python block cannot be empty.
    if (kind === "block" && free.length === children.length) free.pop();

    const going = new Set(free);
    for (const child of children) {
      const { first, last } = linesOf(child);
      if (going.has(child)) for (let line = first; line <= last; line++) dropped.add(line);
      else if (last > first) pending.push(child);
    }
  }
  return dropped;
}

function standsAlone(node: SgNode, text: string, pinned: Set<number>): boolean {
  const kind = String(node.kind());
  const { start, end } = node.range();
  if (/^(hash_bang_line|jsx_(text|opening_element|closing_element))$/.test(kind)) return false;
  if (kind === "expression_statement" && /^["']use /.test(text.slice(start.index, start.index + 5))) return false;
  if (kind === "comment" && (MEANINGFUL_COMMENT.test(node.text()) || (start.line === end.line && pinned.has(end.line + 1))))
    return false;
  const [lead, trail] = [text.slice(lineStart(text, start.index), start.index), text.slice(end.index, lineEnd(text, end.index))];
  return lead.trim() === "" && /^\s*[,;]?\s*(\/\/.*|#.*)?$/.test(trail);
}

/** Blank lines go too where the cut would leave them doubled, or at the edge of a block. */
function without(example: Example, edits: LineEdit[], dropped: Set<number>): Example {
  const lines = example.before.split("\n");
  const [before, after]: [string[], string[]] = [[], []];
  const kept: number[] = [];
  let done = 0;
  const copyUpTo = (end: number): void => {
    for (let justCut = false; done < end; done++) {
      const line = lines[done]!;
      const isBlank = line.trim() === "" && done < lines.length - 1;
      const atEdge = /^\s*$|[{[(:]$/.test(before.at(-1) ?? "");
      if (dropped.has(done) || (justCut && isBlank && atEdge)) {
        justCut = true;
        continue;
      }
      const closes = /^\s*[}\])]/.test(line) || done === lines.length - 1;
      if (justCut && closes && before.at(-1) === "" && after.at(-1) === "") for (const side of [before, after, kept]) side.pop();
      for (const side of [before, after]) side.push(line);
      kept.push(done + 1);
      justCut = false;
    }
  };
  for (const { oldStart, oldEnd, removed, added } of edits) {
    copyUpTo(oldStart);
    before.push(...removed);
    after.push(...added);
    kept.push(...removed.map((_, i) => oldStart + i + 1));
    done = oldEnd;
  }
  copyUpTo(lines.length);
  const cut = { path: example.path, before: before.join("\n"), after: after.join("\n") };
  origins.set(cut, kept);
  return cut;
}

function namesIn(code: string, offset: number): (Range & { word: string })[] {
  return [...code.matchAll(WORD)].map(({ 0: word, index }) => ({
    word,
    start: offset + index,
    end: offset + index + word.length,
  }));
}

function linesOf(node: SgNode): Lines {
  const { start, end } = node.range();
  return { first: start.line, last: end.line };
}

function lineStarts(lines: string[]): number[] {
  let offset = 0;
  return lines.map((line) => (offset += line.length + 1) - line.length - 1);
}
