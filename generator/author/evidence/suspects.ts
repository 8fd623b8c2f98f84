// Lines that hold a clue after the run, and that no leftover reports: where silent misses would be.
import { once } from "../../../codemods/source/once.ts";
import type { Clue } from "./clues.ts";
import type { Collector } from "./evidence.ts";
import { usages } from "./usages.ts";

export function suspects(clues: readonly Clue[]): Collector {
  const { search, show } = usages(clues);
  return {
    see({ path, before, after, outcome }) {
      if (outcome.status === "failed") return;
      const original = once(() => new Set(before.split("\n").map((line) => line.trim())));
      const reported = new Set(outcome.status === "residual" ? outcome.sites.map(({ line }) => line - 1) : []);
      search(path, after, (line, i, { lost }) => !reported.has(i) && (lost || original().has(line.trim())));
    },
    show,
  };
}
