// Lays out a list that has no text of its own to follow.
import { originalOf, type Node, type Original } from "../../tree/node.ts";
import { endsInLineComment } from "../comments.ts";
import { shift, type Slot, type Splice } from "../context.ts";
import { place, type Placed } from "../nodes.ts";
import { breaksBetween, ended, isVertical, runsOn, separatorOf, takesTrailingComma, type List } from "./layout.ts";

/** The width past which a list is broken into lines. It leaves room for what stands before the list. */
const WIDTH = 72;

export function printList(splice: Splice, parent: Slot, list: List, indent: string): string {
  const { field, items, layout } = list;
  const { style } = splice;
  const inner = layout === "lines" ? indent : indent + style.unit;
  const placed = items.map((node) => place(splice, { node, field, parent }, isVertical(layout) ? inner : indent));
  if (isVertical(layout)) {
    const lines = stacked(splice, items, placed, inner);
    return layout === "lines" ? lines : `\n${inner}${lines}${layout === "block" ? `\n${indent}` : ""}`;
  }

  const separator = separatorOf(parent.node, list);
  const line = placed.map(({ before, code, after }) => before + code + after).join(`${separator} `);
  if (!needsLines(parent.node, list, placed, indent.length + (line.indexOf("\n") + 1 || line.length))) {
    return layout === "attributes" ? ` ${line}` : layout === "braces" ? style.padding + line + style.padding : line;
  }
  const lines = placed.map(({ before, code, after }, i) => {
    const isLast = i === placed.length - 1;
    const last = layout !== "bare" && separator === "," && takesTrailingComma(items[i]!) ? style.trailingComma : "";
    return `\n${inner}${shift(before + code + (isLast ? last : separator) + after, indent, inner)}`;
  });
  if (layout !== "bare") return `${lines.join("")}\n${indent}`;
  return lines.join("").trimStart() + (endsInLineComment(placed.at(-1)!.after) ? `\n${indent}` : "");
}

function needsLines(parent: Node, { layout, items }: List, placed: Placed[], width: number): boolean {
  if (placed.some(({ before, after }) => before.includes("\n") || endsInLineComment(after))) return true;
  if (layout === "bare") return false;
  const isTall = placed.some(({ code }) => code.includes("\n"));
  if (layout === "brackets") return width > WIDTH && items.length > 1 && !isTall;
  const template = originalOf(parent);
  const wasTall = template !== undefined && /^\{[ \t]*\n/.test(template.file.text.slice(template.start, template.end));
  return wasTall || (isTall && (layout === "braces" || items.length > 1)) || (width > WIDTH && items.length > 1);
}

function stacked(splice: Splice, items: Node[], placed: Placed[], indent: string): string {
  let text = "";
  let previous: { code: string; item: Node } | undefined;
  for (const [i, item] of items.entries()) {
    const { before, after } = placed[i]!;
    const code = ended(placed[i]!.code, item, splice.style.semicolon, false);
    if (previous) {
      const isApart = definesFunction(previous.item, previous.code) || definesFunction(item, code);
      const breaks = breaksAsBefore(previous.item, item) ?? (isApart ? 2 : breaksBetween(previous, code, item));
      text += "\n".repeat(breaks) + indent;
    }
    text += `${before}${runsOn(previous, code) ? ";" : ""}${code}${after}`;
    previous = { code, item };
  }
  return text;
}

/** `const f = () => {` and `on("x", () => {` stand apart in a new block, as a declared function does. */
function definesFunction({ type }: Node, code: string): boolean {
  return (type === "VariableDeclaration" || type === "ExpressionStatement") && /^.*=> [{(]\n/.test(code);
}

/** Statements that were together before keep the blank line between them, or the lack of one. */
export function breaksAsBefore(previous: Node, item: Node): number | undefined {
  const [first, second] = [originalOf(previous), originalOf(item)];
  if (!first || !second || first.parent !== second.parent || first.end > second.start) return undefined;
  const start = (second.comments?.find((comment) => comment.leading) ?? (second as Original)).start;
  return /\n\s*\n\s*;?$/.test(second.file.text.slice(Math.max(first.end, start - 200), start)) ? 2 : 1;
}
