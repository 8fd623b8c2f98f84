import type { Edit } from "./edits.ts";

/** The one edit that turns a text into another, and leaves alone the start and the end that they share. */
export function editBetween(before: string, after: string): Edit {
  const most = Math.min(before.length, after.length);
  const head = longest(most, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = longest(most - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Comparing slices is native code, so halving beats a loop over characters. */
function longest(most: number, isSame: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isSame(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function fromEnd(text: string, from: number, to: number): string {
  return text.slice(text.length - to, text.length - from);
}
