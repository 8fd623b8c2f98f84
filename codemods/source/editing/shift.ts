import type { Edit } from "../text/edits.ts";

/** Where each offset lies once the edits are applied. The start of a replaced range stays its start. */
export function shifted(offsets: readonly number[], edits: readonly Edit[]): number[] {
  const pending = edits.toSorted((a, b) => b.end - a.end);
  let growth = 0;
  return offsets
    .toSorted((a, b) => a - b)
    .map((offset) => {
      while (pending.length > 0 && pending.at(-1)!.end <= offset) {
        const { start, end, text } = pending.pop()!;
        growth += text.length - (end - start);
      }
      return offset + growth;
    });
}
