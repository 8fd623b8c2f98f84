// A migration that reshapes whole files has no telling lines. For that, the model sees a few files that are most like
// the examples and that the candidate does not finish.
import { posix } from "node:path";
import { fenced } from "../../../model/fences.ts";
import type { Example } from "../../examples/example.ts";
import { wordsIn } from "../../examples/line-edits.ts";
import type { Clue } from "./clues.ts";
import type { Collector } from "./evidence.ts";
import { fitted } from "./room.ts";

const LONGEST_FILE = 5000;
const MOST_FILES = 6;

export function wholeFiles(clues: readonly Clue[], examples: readonly Example[]): Collector {
  const folders = new Set(examples.map(({ path }) => posix.dirname(path)));
  let best: { likeness: number; entry: string }[] = [];
  return {
    see({ path, before, outcome }) {
      if (outcome.status === "migrated" || before.length > LONGEST_FILE) return;
      const words = new Set(wordsIn(before));
      const held = clues.filter(({ word }) => words.has(word)).length / Math.max(clues.length, 1);
      const likeness = held + Number(folders.has(posix.dirname(path))) / 2 + Number(outcome.status !== "untouched") / 4;
      if (held === 0) return;
      const entry = `${path} (${outcome.status})\n${fenced(before, posix.extname(path).slice(1))}`;
      best = [...best, { likeness, entry }].sort((a, b) => b.likeness - a.likeness).slice(0, MOST_FILES);
    },
    show: (room) =>
      fitted(
        best.map(({ entry }) => entry),
        room,
      ),
  };
}
