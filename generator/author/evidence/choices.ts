// Every site that the candidate rewrites and reports too. These are listed one by one, not by shape, since the best
// name or counterpart differs from site to site, and a model can only pick it for a site that it has seen.
import type { Site } from "../../../codemods/run/outcome.ts";
import { groupBy } from "../../../codemods/source/group-by.ts";
import { lineEnd, lineStart } from "../../../codemods/source/text/positions.ts";
import { excerpt } from "../../../codemods/source/text/wording.ts";
import { codeEditsOf, type LineEdit } from "../../examples/line-edits.ts";
import type { Collector, Seen } from "./evidence.ts";
import { fitted, inTurns } from "./room.ts";
import { tally } from "./tally.ts";

const LONGEST_SIDE = 160;

export function choices(): Collector {
  const made = tally<{ reason: string; entry: string }>();
  return {
    see(file) {
      const sites = file.outcome.status === "residual" ? file.outcome.sites.filter((site) => isChoice(site, file)) : [];
      const edits = sites.length > 0 ? codeEditsOf(file) : [];
      for (const site of sites) {
        const lastLine = site.line + file.after.slice(site.start, site.end).split("\n").length - 1;
        const edit = edits.find(({ newStart, newEnd }) => newStart < lastLine && site.line - 1 <= newEnd);
        if (!edit) continue;
        const change = inBrief(edit);
        made.add(change, () => ({ reason: site.reason, entry: `${file.path}:${edit.oldStart + 1}\n${change}` }));
      }
    },
    show(room) {
      // Reasons that quote the site are alike in their opening words.
      const families = groupBy(made.kinds(), ({ sample }) => sample.reason.slice(0, 12));
      const entries = [...families.values()].map((kinds) =>
        kinds.map(({ sample: { reason, entry } }, i) => (i > 0 ? entry : `(${excerpt(reason, 200)}) ${entry}`)),
      );
      return fitted(inTurns(entries), room, "\n");
    },
  };
}

/** Whether the code at a reported site is the candidate's own, and not the old form as it was. */
export function isChoice({ start, end, rule }: Site, { before, after }: Seen): boolean {
  // A rule matches the very code that it means. A transform may point at a name, which any file can hold elsewhere.
  const code = (rule ? after.slice(start, end) : after.slice(lineStart(after, start), lineEnd(after, end))).trim();
  return before !== after && (code === "" || !before.includes(code));
}

function inBrief({ removed, added }: LineEdit): string {
  return `- ${excerpt(removed.join("\n"), LONGEST_SIDE)}\n+ ${excerpt(added.join("\n"), LONGEST_SIDE)}`;
}
