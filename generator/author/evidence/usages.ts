// A search for a few words, which keeps one line for each way that a word is used.
import { excerpt } from "../../../codemods/source/text/wording.ts";
import { isComment, type Clue } from "./clues.ts";
import { fitted } from "./room.ts";
import { tally } from "./tally.ts";

const TOKEN = /"[^"\n]*"|'[^'\n]*'|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|\?\.|\S/gu;
const LONGEST_LINE = 300;
const TOKENS_AFTER = 4;
const FEW_FILES = 20;

export interface Usages {
  /** `counts` is asked about each line, counted from 0, that holds a clue. */
  search: (path: string, text: string, counts: (line: string, index: number, clue: Clue) => boolean) => void;
  show: (room: number) => string;
}

export function usages(clues: readonly Clue[]): Usages {
  const searches = clues.map((clue) => ({ clue, files: 0, uses: tally<string>() }));
  return {
    search(path, text, counts) {
      const present = searches.filter(({ clue }) => text.includes(clue.word));
      for (const search of present) search.files++;
      const lines = present.length > 0 ? text.split("\n") : [];
      for (const [i, line] of lines.entries()) {
        if (line.length > LONGEST_LINE || isComment(line)) continue;
        for (const { clue, uses } of present) {
          if (!line.includes(clue.word) || !counts(line, i, clue)) continue;
          const code = /[([{,=]\s*$/.test(line) ? `${line} ${lines[i + 1] ?? ""}` : line;
          const usage = usageOf(clue.word, code);
          if (usage) uses.add(usage, () => `${path}:${i + 1}  ${excerpt(code, 130)}`);
        }
      }
    },
    show(room) {
      // A word that is in far more files than the best clue is mostly innocent, and gets fewer turns.
      const usual = Math.max(searches[0]?.files ?? 0, FEW_FILES);
      const kinds = searches
        .flatMap(({ clue: { weight }, uses, files }) =>
          uses.kinds().map((kind, i) => ({ ...kind, turn: ((i + 1) * Math.max(files / usual, 1)) / weight ** 2 })),
        )
        .sort((a, b) => a.turn - b.turn);
      const once = new Map(kinds.toReversed().map(({ sample, times }) => [sample, times]));
      const entries = [...new Set(kinds.map(({ sample }) => sample))].map((sample) => `${once.get(sample)}× ${sample}`);
      return fitted(entries, room, "\n");
    },
  };
}

/** How a line uses a word: its neighbours, with members named and all else reduced to its kind. */
function usageOf(word: string, code: string): string | undefined {
  const tokens: string[] = code.match(TOKEN) ?? [];
  const at = tokens.indexOf(word);
  if (at < 0)
    return tokens
      .find((token) => /^["']/.test(token) && token.split(/[^\w$]/).includes(word))
      ?.slice(1, 30)
      .replace(/\/.*/, "/");
  const from = Math.max(at - (tokens[at - 1]?.endsWith(".") ? 2 : 1), 0);
  const around = tokens.slice(from, at + 1 + TOKENS_AFTER).map((token, i) => {
    if (/^["']./.test(token)) return '""';
    if (/^\d/.test(token)) return "0";
    const isMember = tokens[from + i - 1]?.endsWith(".") && !tokens.slice(at, from + i).includes("(");
    return /^[\p{L}_$]/u.test(token) && token !== word && !isMember ? "_" : token;
  });
  // Past its first argument, a call differs in ways that say nothing of the word.
  return around.join(" ").replace(/(\( \S+).*/, "$1");
}
