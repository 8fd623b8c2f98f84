import { diffArrays } from "diff";

/** Myers' algorithm is quadratic in the number of edits, so past this many it gives up. */
const MOST_EDITS = 1000;

/** Old lines `[oldStart, oldEnd)` became new lines `[newStart, newEnd)`. Lines count from 0. */
export interface LineChange {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** The index of an old line and of the equal new line. */
type Match = [number, number];

/** The runs of lines that differ, in order. It stays quick on a large file with thousands of edits. */
export function lineChanges(before: readonly string[], after: readonly string[]): LineChange[] {
  const edited = editedInPlace(before, after);
  if (edited) return edited;

  // Repeated lines must not be paired across a file in which every line has kept its place.
  const inPlace = before.flatMap((line, i): Match[] => (line === after[i] ? [[i, i]] : []));
  const found = commonLines(before, after);
  const matches = before.length === after.length && inPlace.length >= found.length ? inPlace : found;

  const changes: LineChange[] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...matches, [before.length, after.length] satisfies Match]) {
    if (oldEnd > oldStart || newEnd > newStart) changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return changes;
}

/** Each line keeps its end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Most edits move no line: none that was taken from one place turns up in another. Those need no search. */
function editedInPlace(before: readonly string[], after: readonly string[]): LineChange[] | undefined {
  if (before.length !== after.length) return undefined;
  const changes: LineChange[] = [];
  const [taken, put] = [new Set<string>(), [] as string[]];
  for (let i = 0; i < before.length; i++) {
    if (before[i] === after[i]) continue;
    taken.add(before[i]!);
    put.push(after[i]!);
    const last = changes.at(-1);
    if (last?.oldEnd === i) last.oldEnd = last.newEnd = i + 1;
    else changes.push({ oldStart: i, oldEnd: i + 1, newStart: i, newEnd: i + 1 });
  }
  return put.some((line) => taken.has(line)) ? undefined : changes;
}

/** Lines that only one side has cannot match. Setting them aside first leaves few edits to search for. */
function commonLines(before: readonly string[], after: readonly string[]): Match[] {
  const [olds, news] = [indexesShared(before, after), indexesShared(after, before)];
  const [oldLines, newLines] = [olds.map((i) => before[i]!), news.map((i) => after[i]!)];
  const matches = shortestMatches(oldLines, newLines) ?? nearestMatches(oldLines, newLines);
  return matches.map(([i, j]) => [olds[i]!, news[j]!]);
}

function indexesShared(lines: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((i) => known.has(lines[i]!));
}

function shortestMatches(before: string[], after: string[]): Match[] | undefined {
  let [i, j] = [0, 0];
  return diffArrays(before, after, { maxEditLength: MOST_EDITS })?.flatMap(({ added, removed, count }) => {
    const run = added || removed ? [] : Array.from({ length: count }, (_, k): Match => [i + k, j + k]);
    if (!added) i += count;
    if (!removed) j += count;
    return run;
  });
}

/** Not always the shortest diff, but linear: after each difference, go on from the nearest pair of equal lines. */
function nearestMatches(before: string[], after: string[]): Match[] {
  const matches: Match[] = [];
  for (let i = 0, j = 0; i < before.length && j < after.length; i++, j++) {
    const [oldSeen, newSeen] = [new Map<string | undefined, number>(), new Map<string | undefined, number>()];
    for (let step = 0; before[i] !== after[j]; step++) {
      const [oldLine, newLine] = [before[i + step], after[j + step]];
      if (oldLine === undefined && newLine === undefined) return matches;
      if (!oldSeen.has(oldLine)) oldSeen.set(oldLine, i + step);
      if (!newSeen.has(newLine)) newSeen.set(newLine, j + step);
      if (newSeen.has(oldLine)) [i, j] = [i + step, newSeen.get(oldLine)!];
      else if (oldSeen.has(newLine)) [i, j] = [oldSeen.get(newLine)!, j + step];
    }
    matches.push([i, j]);
  }
  return matches;
}
