// Prints one node. An unchanged node is its own text. A changed one follows a model, which is its original or else
// the node that it replaced, and keeps as much of that text as still holds.
import type { Node, Original } from "../tree/node.ts";
import { commentsAround, commentsIn, copy, endsInLineComment, rescue } from "./comments.ts";
import { indentOf, shift, slotOf, sourceOf, type Slot, type Splice } from "./context.ts";
import { fill, refill } from "./fill.ts";
import { isParenthesized, needsParentheses, outerRange } from "./parentheses.ts";
import { settingOf } from "./shells/shell.ts";

/** A node with its parentheses, and the comments that go with it. */
export interface Placed {
  before: string;
  code: string;
  after: string;
}

/** Prints a node where nothing can follow it on a later line, so that a trailing line comment has to go first. */
export function printChild(splice: Splice, slot: Slot, indent: string, old?: Original): string {
  const { before, code, after } = place(splice, slot, indent, old);
  const isLast = !slot.parent || !endsInLineComment(after);
  const text = isLast ? before + code + after : `${before}${after.trim()}\n${indent}${code}`;
  const endsAtBreak = slot.field === "argument" && /^(?:Return|Throw|Yield)/.test(slot.parent!.node.type);
  const breaksEarly = /^(?:\/\*(?:(?!\*\/).)*\*\/ *)*(?:\/\/|\/\*(?:(?!\*\/).)*\n|\n)/.test(text);
  return endsAtBreak && breaksEarly ? onOwnLines(splice, text, indent) : text;
}

/** With `old`, the code is to replace that node and its parentheses, and `keepComments` has been called for the two. */
export function place(splice: Splice, slot: Slot, indent: string, old?: Original): Placed {
  const { node } = slot;
  if (typeof node === "string") return { before: "", code: shift(node, "", indent), after: "" };
  const own = sourceOf(splice, node);
  // A block that replaces an arrow's expression would be read as an object in its parentheses.
  const wasParenthesized = old !== undefined && isParenthesized(old) && node.type !== "BlockStatement";
  const innerIndent = wasParenthesized
    ? indent + indentOf(old.file, old.start).slice(indentOf(old.file, outerRange(old).start).length)
    : indent;
  const text = printNode(splice, slot, innerIndent, old);
  const { before, after } = commentsAround(splice, node, indent);
  const rescued =
    old && old !== own ? rescue(splice, old.file, node.type === "BlockStatement" ? outerRange(old) : old, indent) : "";
  const isNeeded = needsParentheses(slot, text) || (own !== old && isCustomary(slot, own));

  if (wasParenthesized) {
    const { start, end } = outerRange(old);
    const isSpread = innerIndent !== indent && text.includes("\n");
    const hasComments =
      commentsIn(old.file, { start, end: old.start }).length + commentsIn(old.file, { start: old.end, end }).length > 0;
    const isRebuilt = old.type === node.type && !own;
    if (own === old || isRebuilt || isNeeded || isSpread || hasComments || isCast(old)) {
      const [open, close] = [
        { start, end: old.start },
        { start: old.end, end },
      ].map((range) => shift(copy(splice, old.file, range), indentOf(old.file, start), indent));
      return { before: rescued + before, code: open! + text + close!, after };
    }
  }
  const code = shift(text, innerIndent, indent);
  const isTall =
    own !== old && /^JSX(?:Element|Fragment)$/.test(node.type) && code.includes("\n") && takesTallJsx(slot);
  return {
    before: rescued + before,
    code: isTall ? onOwnLines(splice, code, indent) : isNeeded ? `(${code})` : code,
    after,
  };
}

function printNode(splice: Splice, slot: Slot, indent: string, old: Original | undefined): string {
  const { node } = slot;
  const own = sourceOf(splice, node);
  const model = own?.type === node.type ? own : old && suits(splice, old, node) ? old : undefined;
  if (!model) return fill(splice, slot, indent);
  const isIntact = model === own && !splice.changed.has(node) && settingOf(slot) === settingOf(slotOf(model));
  const text = isIntact ? model.file.masked().slice(model.start, model.end) : refill(splice, slot, model);
  return shift(text, indentOf(model.file, model.start), indent);
}

/** A new node takes the layout of the one it replaces if it was rebuilt from its parts, or if there is none to take. */
function suits(splice: Splice, old: Original, node: Node): boolean {
  if (old.type !== node.type || splice.present.has(old)) return false;
  return splice.surviving.has(old) || old.file.locate(old.start).line === old.file.locate(old.end).line;
}

/** Parentheses that the grammar does not need. */
function isCustomary({ node, field }: Slot, own: Original | undefined): boolean {
  return (field === "callee" && node.type === "FunctionExpression") || (own !== undefined && isCast(own));
}

/** A JSDoc cast applies only to what is in parentheses. */
function isCast(original: Original): boolean {
  return (
    isParenthesized(original) &&
    (original.comments ?? []).some(({ value }) => /^\*\s*@(?:type|satisfies)\b/.test(value))
  );
}

function takesTallJsx({ field, parent }: Slot): boolean {
  return parent !== undefined && (parent.node.type === "ReturnStatement" || field === "body" || field === "init");
}

function onOwnLines({ style }: Splice, text: string, indent: string): string {
  return `(\n${indent}${style.unit}${shift(text, indent, indent + style.unit)}\n${indent})`;
}
