import { lstatSync } from "node:fs";

/** File times move in ticks: of a few milliseconds, or of two seconds where they have no fraction. */
const [FINE_TICK_MS, COARSE_TICK_MS] = [50, 2000];

/**
 * What changes whenever a file does, and costs far less than reading it. Take it before the file is read.
 * There is none for a file that was written a moment ago, since another write in the same tick would not show.
 */
export function stampOf(root: string, path: string): string | undefined {
  try {
    const { size, ino, mtimeMs, ctimeMs } = lstatSync(`${root}/${path}`);
    const tick = mtimeMs % 10 === 0 && ctimeMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
    return Date.now() - Math.max(mtimeMs, ctimeMs) > tick ? `${size} ${ino} ${mtimeMs} ${ctimeMs}` : undefined;
  } catch {
    return undefined;
  }
}
