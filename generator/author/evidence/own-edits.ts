// A sample of what the candidate does to real files. Overreach is seldom common, so rare kinds get half of the room.
import { excerpt } from "../../../codemods/source/text/wording.ts";
import { fenced } from "../../../model/fences.ts";
import { kindOf, codeEditsOf, type LineEdit } from "../../examples/line-edits.ts";
import type { Learned } from "../../learner/lesson.ts";
import type { Collector } from "./evidence.ts";
import { clipped, fitted, inTurns } from "./room.ts";
import { tally } from "./tally.ts";

const LONGEST_SIDE = 700;
const COMMONEST = 5;

export interface OwnEdits extends Collector {
  /** For a summary: a transform has no patterns to show, but its edits speak for it. */
  commonest: () => Learned[];
}

export function ownEdits(): OwnEdits {
  const edits = tally<{ path: string; above: string; edit: LineEdit }>();
  return {
    see(file) {
      if (file.after === file.before) return;
      const lines = file.before.split("\n");
      for (const edit of codeEditsOf(file)) {
        if (kindOf(edit).trim())
          edits.add(kindOf(edit), () => ({ path: file.path, above: lines[edit.oldStart - 1] ?? "", edit }));
      }
    },
    show(room) {
      const kinds = edits.kinds();
      const entries = [...new Set(inTurns([kinds, kinds.toReversed()]))].map(
        ({ times, sample: { path, above, edit } }) => {
          const marked = (mark: string, lines: string[]): string =>
            clipped(lines.map((line) => mark + line).join("\n"), LONGEST_SIDE);
          const diff = [marked(" ", above.trim() ? [above] : []), marked("-", edit.removed), marked("+", edit.added)];
          return `${times}× ${path}:${edit.oldStart + 1}\n${fenced(diff.filter(Boolean).join("\n"), "diff")}`;
        },
      );
      return fitted(entries, room, "\n");
    },
    commonest: () =>
      edits
        .kinds()
        .slice(0, COMMONEST)
        .map(({ times, sample: { path, edit } }) => ({
          id: `${path}:${edit.oldStart + 1}`,
          before: excerpt(edit.removed.join("\n"), 200),
          after: excerpt(edit.added.join("\n"), 200),
          sites: times,
        })),
  };
}
