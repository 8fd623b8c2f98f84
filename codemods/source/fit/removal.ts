// Taking code out without leaving its comma, its spaces or an empty line.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, neighbour, rangeOf } from "../grammars.ts";
import type { Edit, Range } from "../text/edits.ts";
import type { Spot } from "./fit.ts";

/** Removes the range with its line, if it has one to itself, and else with the spaces on one side. */
export function removeRange(text: string, range: Range): Edit {
  const [start, end] = [skipBack(text, range.start), skipOn(text, range.end)];
  const [opensLine, endsLine] = [start === 0 || text[start - 1] === "\n", end === text.length || text[end] === "\n"];
  if (opensLine && endsLine) return removeLines(text, start, Math.min(end + 1, text.length));
  if (endsLine || (!opensLine && /[)\]},;>/]/.test(text[end]!) && !/^\/[/*]/.test(text.slice(end, end + 2)))) {
    return { start, end: endsLine ? end : range.end, text: "" };
  }
  return { start: range.start, end, text: "" };
}

/** A blank line goes too, where two would meet or one would be left at the edge of a block. */
function removeLines(text: string, start: number, end: number): Edit {
  const isBlankAbove = text[start - 2] === "\n";
  const isFirst = start === 0 || /[{([:]/.test(text[start - 2] ?? "");
  if (text[end] === "\n" && (isBlankAbove || isFirst)) return { start, end: end + 1, text: "" };
  const isLast = end === text.length || /[})\]]/.test(text[skipOn(text, end)] ?? "");
  return { start: isBlankAbove && isLast ? start - 1 : start, end, text: "" };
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
