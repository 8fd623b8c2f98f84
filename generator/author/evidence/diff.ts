import type { Example } from "../../examples/example.ts";
import { codeEditsOf, type LineEdit } from "../../examples/line-edits.ts";

/** A file's edits, each with `context` lines around it. Those lines keep the indentation that they had before. */
export function diffWithin(
  example: Example,
  context: number,
  isShown: (edit: LineEdit) => boolean = () => true,
): string {
  const lines = example.before.trimEnd().split("\n");
  const edits = codeEditsOf(example);
  const out: string[] = [];
  let done = 0;
  for (const [i, edit] of edits.entries()) {
    if (!isShown(edit)) continue;
    const from = Math.max(edit.oldStart - context, edits[i - 1]?.oldEnd ?? 0, done);
    const to = Math.min(edit.oldEnd + context, edits[i + 1]?.oldStart ?? lines.length);
    if (from > done) out.push("…");
    const marked = (mark: string, some: string[]): string[] => some.map((line) => mark + line);
    out.push(
      ...marked(" ", lines.slice(from, edit.oldStart)),
      ...marked("-", edit.removed),
      ...marked("+", edit.added),
    );
    out.push(...marked(" ", lines.slice(edit.oldEnd, to)));
    done = Math.max(to, edit.oldEnd);
  }
  return out.join("\n");
}
