import { groupBy } from "../../../codemods/source/group-by.ts";
import { distinct } from "../distinct.ts";
import { jointSites } from "./joint-sites.ts";
import { mergers } from "./merge.ts";
import { interpolations } from "./idioms/interpolations.ts";
import { withAnyPath } from "./idioms/paths.ts";
import { withAnyPlainExpression } from "./idioms/plain-expressions.ts";
import { readingsOf, widerReadings, type Reading } from "./readings.ts";
import { renamedNames, renamedPieces } from "./idioms/renamed-words.ts";
import type { Site } from "./sites.ts";
import { splices } from "./idioms/splices.ts";
import { splitStatements } from "./idioms/split-statements.ts";
import { spreadings } from "./idioms/spreads.ts";
import { tabled } from "./idioms/tables.ts";
import { unpackings } from "./idioms/unpacked.ts";
import { exchangedWords } from "./idioms/word-lists.ts";
import { isClosed, keyOfRewrite, nodeOf, partsOf } from "./term.ts";

/** A rewrite with more parts than this is a piece of one file, and no pattern. */
const MOST_PARTS = 160;

/** Every reading of every site, once, and what they generalise to. Of two that explain as much, the first is taken. */
export function proposalsFor(sites: readonly Site[]): Reading[] {
  const joint = jointSites(sites)
    .flatMap(readingsOf)
    .map((reading) => ({ ...reading, isJoint: true }));
  const readings = [
    ...sites.flatMap(readingsOf),
    ...joint,
    ...sites.flatMap(splitStatements),
    ...sites.flatMap(widerReadings),
  ].filter((reading) => isClosed(reading) && partsOf(reading.pattern, ...reading.fix).length <= MOST_PARTS);
  const groups = [...groupBy(readings, keyOfRewrite).values()];
  const commonestFirst = groups.toSorted((a, b) => b.length - a.length).map(shortest);
  const merged = mergers(commonestFirst);
  const idioms = [
    ...sites.flatMap(spreadings),
    ...sites.flatMap(splices),
    ...sites.flatMap(unpackings),
    ...tabled(commonestFirst),
    ...commonestFirst.flatMap(withAnyPath),
    ...commonestFirst.flatMap(withAnyPlainExpression),
    ...sites.flatMap(interpolations),
    ...renamedPieces(sites),
    ...exchangedWords(sites),
  ];
  const names = distinct(renamedNames(sites), keyOfRewrite);
  return [
    ...distinct(idioms, keyOfRewrite),
    ...names.filter(({ isEverywhere }) => isEverywhere),
    ...groups.map(shortest),
    ...names.filter(({ isEverywhere }) => !isEverywhere),
    ...merged,
    ...mergers([...merged, ...commonestFirst]),
  ];
}

/** A rule is laid out as one of its sites is, and a short site has no line breaks that were only there for width. */
function shortest(readings: Reading[]): Reading {
  const width = ({ fix }: Reading): number =>
    fix.map(nodeOf).reduce((sum, node) => sum + (node ? node.end - node.start : 0), 0);
  return readings.reduce((a, b) => (width(b) < width(a) ? b : a));
}
