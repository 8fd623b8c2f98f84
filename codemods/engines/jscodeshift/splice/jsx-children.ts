// JSX children have no separators: all their layout is in the texts between them, where it can also have meaning.
import { isString, originalOf, type Node, type Original } from "../tree/node.ts";
import { indentOf, lastIndent, shift, sourceOf, type Slot, type Splice } from "./context.ts";
import { printChild } from "./nodes.ts";
import { jsxText } from "./shells/literals.ts";

/** `frame` is the element whose text these children go into, or the indentation of a new element. */
export function printChildren(splice: Splice, parent: Slot, children: Node[], frame: Original | string): string {
  const indent = typeof frame === "string" ? frame : indentOf(frame.file, frame.start);
  const inner = indent + splice.style.unit;
  const replaced = typeof frame === "string" ? new Map<Node, Original>() : replacements(splice, children, frame);
  const parts: string[] = [];
  let at = indent;

  for (const [i, child] of children.entries()) {
    const own = sourceOf(splice, child);
    const next = children[i + 1];
    let part: string;
    if (!isText(child)) {
      const slot = { node: child, field: "children", parent };
      part = printChild(splice, slot, at, own?.parent === frame ? own : replaced.get(child));
    } else if (
      next &&
      isBlankBreak(child) &&
      isText(next) &&
      /^[ \t]*\n/.test(textOf(next)) &&
      !areNeighbours(child, next)
    ) {
      // What stood between the two is gone, and its line goes with it.
      continue;
    } else if (own?.field === "children") {
      const text = splice.changed.has(child)
        ? jsxText(textOf(child), own)
        : own.file.masked().slice(own.start, own.end);
      part = shift(text, indentOf(own.file, own.parent!.start), indent);
      const wasLast = (own.parent!.children as Original[]).at(-1) === own;
      if (wasLast !== !next) part = part.replace(/\n[ \t]*$/, `\n${next ? inner : indent}`);
    } else {
      const lines = jsxText(textOf(child), originalOf(child)).replace(/\n[ \t]*(?![ \t]*\n)/g, `\n${inner}`);
      part = next ? lines : lines.replace(/\n[ \t]*$/, `\n${indent}`);
    }
    if (isText(child)) at = lastIndent(part, at);
    parts.push(part);
  }

  const isTall = typeof frame === "string" && !children.some(isText) && parts.some((part) => part.includes("\n"));
  return isTall
    ? `${parts.map((part) => `\n${inner}${shift(part, indent, inner)}`).join("")}\n${indent}`
    : parts.join("");
}

/** A new child replaces the one that followed the same sibling, if that one is gone. */
function replacements(splice: Splice, children: Node[], frame: Original): Map<Node, Original> {
  const old = frame.children as Original[];
  const following = new Map<Node | undefined, Original>(old.map((child, i) => [old[i - 1], child]));
  const replaced = new Map<Node, Original>();
  for (const [i, child] of children.entries()) {
    const before = children[i - 1];
    const gone = before && !originalOf(before) ? undefined : following.get(before && originalOf(before));
    if (gone && !isText(child) && !originalOf(child) && !splice.present.has(gone)) replaced.set(child, gone);
  }
  return replaced;
}

function isText(child: Node | string): boolean {
  return typeof child === "string" || child.type === "JSXText" || isString(child);
}

function textOf(child: Node | string): string {
  return typeof child === "string" ? child : String(child.value);
}

function isBlankBreak(child: Node): boolean {
  return /^[ \t]*\n[ \t\n]*$/.test(textOf(child));
}

function areNeighbours(first: Node, second: Node): boolean {
  return !originalOf(first) && !originalOf(second);
}
