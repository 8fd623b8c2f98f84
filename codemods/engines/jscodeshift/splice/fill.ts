// Fills a node's shell. Where there is a model, each piece of the shell that the model's shell has too is taken from
// the model's text, with its layout and comments.
import type { Range } from "../../../source/text/edits.ts";
import { hasSameFlags, isSameValue } from "../tree/changes.ts";
import { isAbsent, isNode, kindOf, type Node, type Original } from "../tree/node.ts";
import { copy, keepComments, leadingText, rescue } from "./comments.ts";
import { indentOf, lastIndent, slotOf, sourceOf, type Slot, type Splice } from "./context.ts";
import { reworded, sourcesOf } from "./gaps.ts";
import { printChildren } from "./jsx-children.ts";
import { planList } from "./lists/edit.ts";
import { printList } from "./lists/print.ts";
import { printChild } from "./nodes.ts";
import { outerRange } from "./parentheses.ts";
import { hasOwnShell, holesOf, settingOf, shellOf, type Hole, type Shell } from "./shells/shell.ts";

/** A hole that takes the place of one of the model's. */
interface Filling extends Range {
  print: (indent: string) => string;
}

export function fill(splice: Splice, slot: Slot, indent: string): string {
  const { pieces, holes } = shellOf(slot, splice.style);
  let text = withInnerComments(splice, slot.node, pieces[0]!.replaceAll("\n", `\n${indent}`), indent, holes.length);
  for (const [i, hole] of holes.entries()) {
    text += printHole(splice, slot, hole, lastIndent(text, indent));
    const piece = pieces[i + 1]!.replaceAll("\n", `\n${indent}`);
    text += piece === " />" && text.endsWith(`\n${indent}`) ? "/>" : piece;
  }
  return text;
}

export function refill(splice: Splice, slot: Slot, model: Original): string {
  const { file } = model;
  const indent = indentOf(file, model.start);
  const [shell, old] = shellsFor(splice, slot, model);
  const oldIndexes = shell.holes.map(({ key }) => old.holes.findIndex((hole) => hole.key === key));
  const fillings = old.holes.map((hole, i) => fillingOf(splice, slot, shell.holes[oldIndexes.indexOf(i)], hole));
  const gaps = [...fillings, { start: model.end }].map(({ start }, i) => ({
    start: fillings[i - 1]?.end ?? model.start,
    end: start,
  }));
  if (gaps.some(({ start, end }) => start > end)) return fill(splice, slot, indent);

  const sources = sourcesOf(shell, old, oldIndexes, (gap) => file.masked().slice(gaps[gap]!.start, gaps[gap]!.end));

  let [text, front] = ["", ""];
  let nextGap = 0;
  const rescueUpTo = (last: number, at: string): string => {
    let comments = "";
    for (; nextGap <= last && nextGap < gaps.length; nextGap++)
      if (!sources.includes(nextGap)) comments += rescue(splice, file, gaps[nextGap]!, at, model);
    return comments;
  };
  for (const [i, piece] of shell.pieces.entries()) {
    const source = sources[i];
    const kept = source === undefined ? undefined : copy(splice, file, gaps[source]!);
    const written =
      kept === undefined ? piece.replaceAll("\n", `\n${indent}`) : reworded(kept, old.pieces[source!]!, piece);
    text = join(text, written);
    const hole = shell.holes[i];
    if (!hole) break;
    const filling = fillings[oldIndexes[i]!];
    const at = filling && source !== undefined ? indentOf(file, filling.start) : lastIndent(text, indent);
    const child = filling ? filling.print(at) : printHole(splice, slot, hole, at);
    const space = /^\s*/.exec(child)![0];
    const comments = rescueUpTo(filling ? oldIndexes[i]! : nextGap, lastIndent(space, at));
    const goesFirst = comments.includes("\n") && !("items" in hole);
    if (goesFirst) front += comments;
    text = join(text, comments === "" || goesFirst ? child : space + comments + child.slice(space.length));
  }
  const dropped = old.holes.flatMap((_, i) =>
    oldIndexes.includes(i) ? [] : rescue(splice, file, fillings[i]!, indent),
  );
  return front + rescueUpTo(gaps.length - 1, indent) + dropped.join("") + text;
}

/** Most changes are to a node's children alone, and need no shell: all that lies between those stays. */
function shellsFor({ style }: Splice, slot: Slot, model: Original): [Shell, Shell] {
  if (hasOwnShell(slot.node) || !hasSameOutline(slot, model)) {
    return [shellOf(slot, style, model), shellOf(slotOf(model), style, model)];
  }
  const startOf = (hole: Hole): number => (("items" in hole ? hole.items[0] : hole.node) as Original).start;
  const oldHoles = holesOf(model).sort((a, b) => startOf(a) - startOf(b));
  const holes = new Map(holesOf(slot.node).map((hole) => [hole.key, hole]));
  const pieces = Array.from({ length: oldHoles.length + 1 }, () => "");
  return [
    { pieces, holes: oldHoles.map(({ key }) => holes.get(key)!) },
    { pieces, holes: oldHoles },
  ];
}

function hasSameOutline(slot: Slot, model: Original): boolean {
  const { node } = slot;
  const keys = (of: Node): string => String(holesOf(of).map(({ key }) => key));
  const isChild = (value: unknown): boolean => isNode(value) || Array.isArray(value) || isAbsent(value);
  const hasSameValue = (field: string): boolean =>
    (isChild(node[field]) && isChild(model[field])) || isSameValue(node[field], model[field]);
  return (
    settingOf(slot) === settingOf(slotOf(model)) &&
    hasSameFlags(node, model) &&
    kindOf(node).children.every(hasSameValue) &&
    keys(node) === keys(model)
  );
}

function fillingOf(splice: Splice, parent: Slot, hole: Hole | undefined, old: Hole): Filling {
  if ("node" in old) {
    const original = old.node as Original;
    const slot = hole && "node" in hole ? { node: hole.node, field: hole.field, parent } : undefined;
    if (slot) keepComments(splice, slot.node, original);
    return { ...outerRange(original), print: (indent) => printChild(splice, slot!, indent, original) };
  }
  const list = { ...old, items: hole && "items" in hole ? hole.items : [] };
  const items = old.items as Original[];
  if (old.layout !== "jsx") return planList(splice, parent, list, items);
  return {
    start: items[0]!.start,
    end: items.at(-1)!.end,
    print: () => printChildren(splice, parent, list.items, items[0]!.parent!),
  };
}

function printHole(splice: Splice, parent: Slot, hole: Hole, indent: string): string {
  if ("node" in hole) return printChild(splice, { node: hole.node, field: hole.field, parent }, indent);
  if (hole.layout === "jsx") return printChildren(splice, parent, hole.items, indent);
  return printList(splice, parent, hole, indent);
}

/** `return"a"` must not become `returnb`, nor `a+b` become `a++c`. */
function join(left: string, right: string): string {
  return /^(?:[\w$]{2}|\+\+|--|\/\/)$/.test(left.slice(-1) + right.slice(0, 1)) ? `${left} ${right}` : left + right;
}

/** A template's `{ /* comment *\/ }` has no text here to keep the comment in. */
function withInnerComments(splice: Splice, node: Node, text: string, indent: string, holes: number): string {
  const inner = (node.comments ?? []).filter((comment) => comment.leading === false && !comment.trailing);
  if (inner.length === 0 || sourceOf(splice, node)) return text;
  const comments = inner.map((comment) => leadingText(splice, comment, indent + splice.style.unit)).join("");
  if (holes > 0 || text !== "{}") return comments.replace(/ $/, text ? " " : "") + text;
  return `{\n${indent}${splice.style.unit}${comments.trimEnd()}\n${indent}}`;
}
