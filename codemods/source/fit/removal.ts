// Taking code out without leaving its comma, its spaces or an empty line.
import type { SgNode } from "@ast-grep/napi";
import { cut } from "../editing/cut.ts";
import { kindOf, neighbour, rangeOf } from "../grammars.ts";
import type { Edit, Range } from "../text/edits.ts";
import type { Spot } from "./fit.ts";

/** Removes the range with its line, if it has one to itself, and else with the spaces on one side. */
export function removeRange(text: string, range: Range): Edit {
  const [start, end] = [skipBack(text, range.start), skipOn(text, range.end)];
  if (end === text.length || text[end] === "\n") return cut({ text, comments: () => [] }, [range])[0]!;
  const opensLine = start === 0 || text[start - 1] === "\n";
  if (text[start - 1] === "{" && text[end] === "}") return { start, end, text: "" };
  const closesList = !opensLine && /^(?:[)\]},;>]|\/>)/.test(text.slice(end, end + 2));
  return closesList ? { start, end: range.end, text: "" } : { start: range.start, end, text: "" };
}

/** The edits in order, with each run of removals as one, so that the blank lines around the run do not double up. */
export function joinRemovals(text: string, edits: readonly Edit[]): Edit[] {
  const runs: (Edit & { isRun?: boolean })[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last?.text !== "" || edit.text !== "" || edit.start > last.end) runs.push(edit);
    else runs[runs.length - 1] = { ...last, end: Math.max(last.end, edit.end), isRun: true };
  }
  return runs.map(({ isRun, ...edit }) => {
    const isWholeLines = isRun && (edit.start === 0 || text[edit.start - 1] === "\n") && text[edit.end - 1] === "\n";
    return isWholeLines ? removeRange(text, { start: edit.start, end: edit.end - 1 }) : edit;
  });
}

/** Removes an entry of a list with one comma. Undefined where no comma is beside the node. */
export function removeEntry({ node, text, isRemoved }: Spot): Edit | undefined {
  const range = rangeOf(node);
  const after = commaBeside(node, "next");
  if (after) {
    const between = text.slice(range.end, after.start).trim();
    return between
      ? { start: range.start, end: after.end, text: between }
      : removeRange(text, { ...range, end: after.end });
  }
  if (!commaBeside(node, "prev")) return undefined;

  // The last entry takes the comma of the nearest entry that stays.
  let first = node;
  for (let entry = entryBefore(first); entry && isRemoved(entry); entry = entryBefore(first)) first = entry;
  const before = commaBeside(first, "prev");
  if (!before) return removeRange(text, range);
  const comments = text.slice(before.end, rangeOf(first).start).trimEnd();
  if (comments === "") return { start: before.start, end: range.end, text: "" };
  const own = removeRange(text, range);
  return first === node ? { ...own, start: before.start, text: text.slice(before.end, own.start) } : own;
}

function entryBefore(node: SgNode): SgNode | undefined {
  const comma = neighbour(node, "prev");
  return comma && kindOf(comma) === "," ? neighbour(comma, "prev") : undefined;
}

function commaBeside(node: SgNode, side: "prev" | "next"): Range | undefined {
  const sibling = neighbour(node, side);
  return sibling && kindOf(sibling) === "," ? rangeOf(sibling) : undefined;
}

function skipBack(text: string, offset: number): number {
  while (text[offset - 1] === " " || text[offset - 1] === "\t") offset--;
  return offset;
}

function skipOn(text: string, offset: number): number {
  while (text[offset] === " " || text[offset] === "\t") offset++;
  return offset;
}
