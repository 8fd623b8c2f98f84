import type { FileRun } from "../../run/run.ts";

/** Drops all but `limit` of the files that would change. Those that stay cover as many shapes as they can. */
export function pilotOf(runs: readonly FileRun[], limit: number): FileRun[] {
  // Between equals, a file that ends up wholly migrated shows more, and a short one is sooner reviewed.
  const waiting = runs
    .filter(({ change }) => change)
    .sort((a, b) => Number(isPartial(a)) - Number(isPartial(b)) || sizeOf(a) - sizeOf(b))
    .map((run) => ({ run, shapes: shapesOf(run) }));
  if (waiting.length <= limit) return [...runs];

  const uses = new Map<string, number>();
  for (let chosen = 0; chosen < limit; chosen++) {
    const scores = waiting.map(({ shapes }) => scoreOf(shapes, uses));
    const best = scores.reduce((top, score, i) => (score > scores[top]! ? i : top), 0);
    for (const shape of waiting.splice(best, 1)[0]!.shapes) uses.set(shape, (uses.get(shape) ?? 0) + 1);
  }
  const deferred = new Set(waiting.map(({ run }) => run));
  return runs.filter((run) => !deferred.has(run));
}

/** Shapes not yet seen outweigh all else. Once there are none, those seen least often count most. */
function scoreOf(shapes: readonly string[], uses: Map<string, number>): number {
  const unseen = shapes.filter((shape) => !uses.has(shape)).length;
  return unseen > 0 ? unseen : 1 / (1 + shapes.reduce((least, shape) => Math.min(least, uses.get(shape)!), Infinity));
}

function shapesOf({ oldSites = [] }: FileRun): string[] {
  const migrated = oldSites.filter(({ fate }) => fate === "migrated");
  return [...new Set(migrated.map(({ rule = "", shape }) => `${rule} ${shape}`))];
}

function isPartial({ outcome }: FileRun): boolean {
  return outcome.status === "residual";
}

function sizeOf({ change }: FileRun): number {
  return change?.before?.length ?? 0;
}
