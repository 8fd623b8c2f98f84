// Lines that hold a clue after the run, and that no leftover reports: where silent misses would be.
import { excerpt } from "../../../codemods/source/text/wording.ts";
import { isComment, type Clue } from "./clues.ts";
import type { Collector } from "./evidence.ts";
import { fitted } from "./room.ts";
import { tally } from "./tally.ts";

const TOKEN = /"[^"\n]*"|'[^'\n]*'|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*|\?\.|\S/gu;
const LONGEST_LINE = 300;
const TOKENS_AFTER = 4;

export function suspects(clues: readonly Clue[]): Collector {
  const searches = clues.map((clue) => ({ ...clue, files: 0, uses: tally<string>() }));
  return {
    see({ path, before, after, outcome }) {
      for (const search of searches) search.files += Number(before.includes(search.word));
      const present = searches.filter(({ word }) => after.includes(word));
      if (present.length === 0 || outcome.status === "failed") return;
      const lines = after.split("\n");
      const original = after === before ? undefined : new Set(before.split("\n"));
      const reported = new Set(outcome.status === "residual" ? outcome.sites.map(({ line }) => line - 1) : []);

      for (const [i, line] of lines.entries()) {
        if (reported.has(i) || line.length > LONGEST_LINE || isComment(line)) continue;
        for (const { word, lost, uses } of present) {
          if (!line.includes(word) || (!lost && original?.has(line) === false)) continue;
          const code = /[([{,=]\s*$/.test(line) ? `${line} ${lines[i + 1] ?? ""}` : line;
          const usage = usageOf(word, code);
          if (usage) uses.add(usage, () => `${path}:${i + 1}  ${excerpt(code, 130)}`);
        }
      }
    },
    show(room) {
      // A word that is in far more files than the best clue is mostly innocent, and gets fewer turns.
      const usual = Math.max(searches[0]?.files ?? 0, 1);
      const kinds = searches
        .flatMap(({ uses, weight, files }) =>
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
