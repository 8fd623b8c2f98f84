// The words that give the old form away, judged by the examples alone. They owe nothing to any rule, so they can find
// what the rules and their leftovers both overlook.
import type { Example } from "../../examples/example.ts";
import { codeEditsOf, lostWords, wordsIn } from "../../examples/line-edits.ts";

const MOST_CLUES = 14;
/** A word that scores less than this share of the best one's score is some example's own. */
const LEAST_SHARE = 0.2;

export interface Clue {
  word: string;
  /** The examples remove it, so it is suspect even on a line that the recipe has rewritten. */
  lost: boolean;
  /** From 0 to 1: how it scores beside the best clue. */
  weight: number;
}

/** The best first: words that many examples change, and seldom leave alone. */
export function cluesIn(examples: readonly Example[]): Clue[] {
  const words = new Map<string, { examples: number; changed: number; all: number; losers: number }>();
  for (const example of examples) {
    const edits = codeEditsOf(example);
    const removed = edits.flatMap((edit) => edit.removed).filter((line) => !isComment(line));
    const lost = lostWords(edits);
    for (const word of new Set(wordsIn(removed.join("\n")))) {
      const seen = words.get(word) ?? { examples: 0, changed: 0, all: 0, losers: 0 };
      words.set(word, { ...seen, examples: seen.examples + 1, losers: seen.losers + Number(lost.has(word)) });
    }
    for (const word of wordsIn(removed.join("\n"))) words.get(word)!.changed++;
  }
  for (const word of examples.flatMap(({ before }) => wordsIn(before))) {
    const seen = words.get(word);
    if (seen) seen.all++;
  }

  const scored = [...words]
    .map(([word, seen]) => ({
      word,
      lost: seen.losers > 0,
      score: (seen.examples + seen.losers) * Math.sqrt(seen.changed / seen.all),
    }))
    .sort((a, b) => b.score - a.score);
  return scored
    .map(({ word, lost, score }) => ({ word, lost, weight: score / scored[0]!.score }))
    .filter(({ weight }) => weight >= LEAST_SHARE)
    .slice(0, MOST_CLUES);
}

/** With no examples, the words of the intent that look like code: `getUser`, `store.load`, `old-store`, any in quotes. */
export function cluesInIntent(intent: string): Clue[] {
  const code = intent.match(/`[^`]+`|"[^"]+"|[\w$]+(?:[./_-][\w$]+)+|[\w$]+(?=\()|\w*[a-z][A-Z]\w*/g) ?? [];
  return [...new Set(code.flatMap(wordsIn))].slice(0, MOST_CLUES).map((word) => ({ word, lost: false, weight: 1 }));
}

export function isComment(line: string): boolean {
  return /^\s*(\/\/|\/?\*|# )/.test(line);
}
