// What a file's result depends on besides its text: which files are there, and what the settings around it say.
// Rules and import maps ask that only through here, so that a result which is kept can be told to hold still.
import { existsSync } from "node:fs";
import { hashOf } from "./text/hash.ts";

/** A question and the answer that it got. */
export type Note = string;

const askers = new Map<string, (...paths: string[]) => unknown>();
let notes: Set<Note> | undefined;
let listeners = 0;

/** Makes `ask` a question that is noted. Its answer must be the same as JSON for as long as the disk is. */
export function diskQuestion<Paths extends string[], Answer>(
  name: string,
  ask: (...paths: Paths) => Answer,
): (...paths: Paths) => Answer {
  askers.set(name, (...paths) => ask(...(paths as Paths)));
  return (...paths) => {
    const answer = ask(...paths);
    notes?.add(noteOf(name, paths, answer));
    return answer;
  };
}

export const isOnDisk = diskQuestion("exists", (absolute: string) => existsSync(absolute));

/** Notes every question until the function that it returns is called. */
export function startNoting(): () => void {
  if (listeners++ === 0) notes = new Set();
  return () => {
    if (--listeners === 0) notes = undefined;
  };
}

/** Undefined unless questions are being noted. A worker's notes are added to it. */
export function diskNotes(): Set<Note> | undefined {
  return notes;
}

/** Asks again. */
export function stillHolds(note: Note): boolean {
  try {
    const [name, paths] = JSON.parse(note) as [string, string[]];
    return noteOf(name, paths, askers.get(name)!(...paths)) === note;
  } catch {
    return false;
  }
}

function noteOf(name: string, paths: string[], answer: unknown): Note {
  return JSON.stringify([name, paths, hashOf(JSON.stringify([answer]))]);
}
