// Syntax colours as plain data. Prism only splits the text, and never makes markup of it.
import Prism from "prismjs";
import "prismjs/components/prism-jsx.js";
import "prismjs/components/prism-python.js";
import "prismjs/components/prism-typescript.js";
import "prismjs/components/prism-tsx.js";
import type { Range } from "../../../../codemods/source/text/edits.ts";

export interface Piece {
  text: string;
  /** Class names. */
  kind: string;
}

const LARGEST_COLOURED = 300_000;
const GRAMMARS: [RegExp, string][] = [
  [/\.pyi?$/, "python"],
  [/\.(vue|svelte)$/, "markup"],
  [/\.[cm]?ts$/, "typescript"],
];

export function highlightLines(path: string, text: string): Piece[][] {
  const grammar = Prism.languages[GRAMMARS.find(([extension]) => extension.test(path))?.[1] ?? "tsx"]!;
  const lines: Piece[][] = [[]];
  const add = (stream: Prism.TokenStream, kind: string): void => {
    if (Array.isArray(stream)) return stream.forEach((part) => add(part, kind));
    if (typeof stream !== "string") return add(stream.content, `code-${stream.type}`);
    for (const [index, part] of stream.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)!.push({ text: part, kind });
    }
  };
  add(text.length > LARGEST_COLOURED ? text : Prism.tokenize(text, grammar), "");
  return lines;
}

/** Splits a line's pieces where the ranges begin and end, and marks those inside. The ranges are in order. */
export function markChanged(pieces: Piece[], ranges: Range[]): Piece[] {
  let start = 0;
  return pieces.flatMap(({ text, kind }) => {
    const [from, to] = [start, (start += text.length)];
    const inner = ranges.flatMap((range) => [range.start, range.end]).filter((cut) => from < cut && cut < to);
    return [from, ...inner].map((cut, index) => ({
      text: text.slice(cut - from, (inner[index] ?? to) - from),
      kind: ranges.some((range) => range.start <= cut && cut < range.end) ? `${kind} changed` : kind,
    }));
  });
}
