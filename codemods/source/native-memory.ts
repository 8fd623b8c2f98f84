// A syntax tree lives in native memory, some fifty times the size of its text. V8 does not see that memory, so it is in
// no hurry to collect the tree's handle; and even then the tree is freed only when the event loop turns.
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { once } from "./once.ts";

const CHARACTERS_A_SWEEP = 1_500_000;

let unswept = 0;

const collector = once(() => {
  setFlagsFromString("--expose-gc");
  return runInNewContext("gc") as () => void;
});

/** Each text that goes to a native parser passes through here. */
export function counted(text: string): string {
  unswept += text.length;
  return text;
}

/** Says that so much of a counted text was blank, and makes no nodes. */
export function discount(characters: number): void {
  unswept -= characters;
}

/** Frees the trees that are no longer used, once enough has been parsed. Call it between files. */
export async function sweepTrees(): Promise<void> {
  if (unswept < CHARACTERS_A_SWEEP) return;
  unswept = 0;
  collector()();
  await nextTurn();
}
