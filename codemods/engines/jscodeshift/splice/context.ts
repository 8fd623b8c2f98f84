// Printing builds text whose first line has no indentation and whose other lines have all of theirs.
import type { Changes } from "../tree/changes.ts";
import { originalOf, type Node, type Original, type ParsedFile } from "../tree/node.ts";
import type { Style } from "./style.ts";

/** The state of one printing. */
export interface Splice extends Changes {
  /** The files whose text is kept. Nodes of any other, such as a template, are written anew in this file's style. */
  files: ReadonlySet<ParsedFile | undefined>;
  style: Style;
  /** The comments that stay where they are in the text, and so are not printed with their nodes. */
  staying: Set<Original>;
  written: Set<Original>;
}

/** A node, and where it stands. */
export interface Slot {
  node: Node;
  field: string;
  parent: Slot | undefined;
}

export function slotOf(original: Original): Slot {
  const parent = original.parent && { node: original.parent, field: original.parent.field, parent: undefined };
  return { node: original, field: original.field, parent };
}

/** The node's original, if that has text which may be kept. */
export function sourceOf(splice: Splice, node: Node): Original | undefined {
  const original = originalOf(node);
  return original && splice.files.has(original.file) ? original : undefined;
}

export function indentOf(file: ParsedFile, offset: number): string {
  const indent = /[ \t]*/y;
  indent.lastIndex = offset - file.locate(offset).column + 1;
  return indent.exec(file.text)![0];
}

/** The indentation of the last line of `text`, whose first line has `indent`. */
export function lastIndent(text: string, indent: string): string {
  const at = text.lastIndexOf("\n");
  return at < 0 ? indent : /^[ \t]*/.exec(text.slice(at + 1))![0];
}

/** Moves all lines but the first from one depth to another. Empty lines stay empty. */
export function shift(text: string, from: string, to: string): string {
  if (from === to) return text;
  return text.replace(/\n([ \t]*)(?![ \t]*\n)/g, (_, indent: string) => `\n${to}${indent.slice(from.length)}`);
}
