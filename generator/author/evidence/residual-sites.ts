// One real site of each shape that the candidate reports and leaves.
import { fenced } from "../../../model/fences.ts";
import { shapeKey } from "../../survey/survey.ts";
import type { Collector } from "./evidence.ts";
import { fitted, snippet } from "./room.ts";
import { tally } from "./tally.ts";

export function residualSites(): Collector {
  const shapes = tally<string>();
  return {
    see({ path, after, outcome }) {
      if (outcome.status !== "residual") return;
      const lines = after.split("\n");
      for (const site of outcome.sites) {
        shapes.add(shapeKey(site), () => {
          const last = site.line + after.slice(site.start, site.end).split("\n").length - 2;
          const runsOn = /[([{,]\s*$/.test(lines[last] ?? "");
          return `${path}:${site.line}: ${site.reason.slice(0, 160)}\n${fenced(snippet(lines, site.line - 1, last + (runsOn ? 4 : 0)))}`;
        });
      }
    },
    show: (room) =>
      fitted(
        shapes.kinds().map(({ times, sample }) => `${times}× ${sample}`),
        room,
        "\n",
      ),
  };
}
