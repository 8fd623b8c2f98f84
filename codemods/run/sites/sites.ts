import type { Finding } from "../../engines/engine.ts";
import type { Source } from "../../source/language.ts";
import { locator } from "../../source/text/positions.ts";
import { overlapFinder } from "../../source/text/range-index.ts";
import { excerpt } from "../../source/text/wording.ts";
import type { Site } from "../outcome.ts";
import { shapeOf } from "./shape.ts";

/** Gives findings their place and shape in a text, in the order in which they stand there. */
export function sitesOf<T extends Finding>(source: Source, findings: readonly T[]): (T & Site)[] {
  if (findings.length === 0) return [];
  const locate = locator(source.text);
  return findings
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .map((finding) => ({
      ...finding,
      ...locate(finding.start),
      excerpt: excerpt(source.text.slice(finding.start, finding.end)),
      shape: shapeOf(source, finding),
    }));
}

/** One finding a place. A step knows best why it left a site alone, and a leftover there adds its hint. */
export function merged(declined: readonly Finding[], leftovers: readonly Finding[]): Finding[] {
  const [declinedAt, leftoverAt] = [overlapFinder(declined), overlapFinder(leftovers)];
  const places = new Map<string, Finding>();
  for (const finding of [...declined, ...leftovers.filter((leftover) => leftover.blocking || !declinedAt(leftover))]) {
    const place = `${finding.start}-${finding.end}`;
    const first = places.get(place) ?? finding;
    const hint = first.hint ?? finding.hint ?? leftoverAt(finding)?.hint;
    places.set(place, { ...first, ...(hint && { hint }), ...(finding.blocking && { blocking: true }) });
  }
  return [...places.values()];
}
