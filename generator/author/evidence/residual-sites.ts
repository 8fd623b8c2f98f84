// One real site of each shape that the candidate reports and leaves.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { fenced } from "../../../model/fences.ts";
import { shapeKey } from "../../survey/survey.ts";
import { isChoice } from "./choices.ts";
import type { Collector } from "./evidence.ts";
import { fitted, inTurns, snippet } from "./room.ts";
import { tally } from "./tally.ts";

const LONGEST_SITE = 2000;

interface Sample {
  vocabulary: string;
  reason: string;
  place: string;
  code: string;
}

export function residualSites(): Collector {
  const shapes = tally<Sample>();
  return {
    see(file) {
      const { path, after, outcome } = file;
      if (outcome.status !== "residual") return;
      const left = outcome.sites.filter((site) => !isChoice(site, file));
      const lines = after.split("\n");
      for (const site of left.filter(({ line }, i, all) => line !== all[i - 1]?.line)) {
        const code = after.slice(site.start, site.end);
        const vocabulary = vocabularyOf(code.slice(0, LONGEST_SITE));
        shapes.add(shapeKey(site) + vocabulary, () => {
          const last = site.line + code.split("\n").length - 2;
          const runsOn = /[([{,]\s*$/.test(lines[last] ?? "");
          const shown = snippet(lines, site.line - 1, last + (runsOn ? 4 : 0));
          return { vocabulary, reason: site.reason.slice(0, 160), place: `${path}:${site.line}`, code: shown };
        });
      }
    },
    show(room) {
      // Shapes with the same vocabulary differ less than others, so they take turns.
      const families = groupBy(shapes.kinds(), ({ sample }) => sample.reason + sample.vocabulary);
      const told = new Set<string>();
      const entries = inTurns([...families.values()]).map(({ times, sample: { place, reason, code } }) => {
        const why = told.has(reason) ? "" : ` (${reason})`;
        told.add(reason);
        return `${times}× ${place}${why}${code.includes("\n") ? `\n${fenced(code)}` : `  ${code}`}`;
      });
      return fitted(entries, room, "\n");
    },
  };
}

/** The API's own words at a site, which its shape sets aside: the chain of members, and the keys of its options. */
function vocabularyOf(code: string): string {
  const words: string[] = [];
  let depth = 0;
  for (const [token] of code.matchAll(/"[^"\n]*"|'[^'\n]*'|[()[\]{}]|\.[\w$]+|[\w$]+(?=[:=][^=>])/g)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (token.startsWith(".") ? depth === 0 : depth <= 2 && /^\w/.test(token)) words.push(token);
  }
  return words.slice(0, 6).join(" ");
}
