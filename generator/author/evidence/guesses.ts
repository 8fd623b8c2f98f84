// Where a candidate goes beyond the examples: the likeliest places for a wrong edit.
import { excerpt } from "../../../codemods/source/text/wording.ts";
import { fenced } from "../../../model/fences.ts";
import type { Example } from "../../examples/example.ts";
import { codeEditsOf, kindOf, wordsIn, type LineEdit } from "../../examples/line-edits.ts";
import { isComment } from "./clues.ts";
import { diffWithin } from "./diff.ts";
import type { Collector } from "./evidence.ts";
import { clipped, fitted } from "./room.ts";
import { tally } from "./tally.ts";

const MOST_FILES_KEPT = 40;
const LONGEST_DIFF = 2500;

/** Words that the candidate writes though no example does, and that it did not take from the code it replaced. */
export function inventedWords(examples: readonly Example[]): Collector {
  const shown = new Set(examples.flatMap(codeEditsOf).flatMap(({ added }) => wordsIn(added.join("\n"))));
  const words = tally<string>();
  return {
    see(file) {
      if (file.outcome.status !== "migrated") return;
      const edits = codeEditsOf(file);
      const known = new Set(edits.flatMap(({ removed }) => wordsIn(removed.join("\n"))));
      for (const { added, newStart } of edits)
        for (const [i, line] of added.entries())
          for (const word of isComment(line) ? [] : wordsIn(line)) {
            if (shown.has(word) || known.has(word)) continue;
            known.add(word);
            words.add(word, () => `\`${word}\`, as in ${file.path}:${newStart + i + 1}  ${excerpt(line, 130)}`);
          }
    },
    show: (room) =>
      fitted(
        words.kinds().map(({ times, sample }) => `${times}× ${sample}`),
        room,
        "\n",
      ),
  };
}

/** All the edits to a few files of one status, chosen for having most kinds of edit that no example has. */
export function furthestFiles(examples: readonly Example[], status: "migrated" | "residual"): Collector {
  const shown = new Set(examples.flatMap(codeEditsOf).map(kindOf));
  let kept: { file: Example; kinds: Set<string> }[] = [];
  return {
    see(file) {
      if (file.outcome.status !== status) return;
      const kinds = new Set(
        codeEditsOf(file)
          .map(kindOf)
          .filter((kind) => !shown.has(kind)),
      );
      if (kinds.size > 0)
        kept = [...kept, { file, kinds }].sort((a, b) => b.kinds.size - a.kinds.size).slice(0, MOST_FILES_KEPT);
    },
    show(room) {
      const told = new Set(shown);
      const isFresh = (edit: LineEdit): boolean => !told.has(kindOf(edit));
      const entries = kept.flatMap(({ file, kinds }) => {
        if ([...kinds].filter((kind) => !told.has(kind)).length * 2 < kinds.size) return [];
        const whole = diffWithin(file, 2);
        const diff = whole.length <= LONGEST_DIFF ? whole : clipped(diffWithin(file, 2, isFresh), LONGEST_DIFF);
        for (const kind of kinds) told.add(kind);
        return [`${file.path}\n${fenced(diff, "diff")}`];
      });
      return fitted(entries, room);
    },
  };
}
