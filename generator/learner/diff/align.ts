// Lines up the children of two nodes.
import { diffArrays } from "diff";
import { wordsOf } from "../patterns/derive.ts";
import type { Node } from "../trees/node.ts";
import { isBlock, isKeyed, isOpenList, nameOf } from "../trees/roles.ts";
import { similarity } from "./similarity.ts";

/** A child before and after. One that was deleted or inserted lacks a side. */
export interface Pair {
  before?: Node;
  after?: Node;
}

/** Below this, two entries of a list are different entries and not one that was edited. */
const AKIN = 0.3;
const MOST_COMPARISONS = 250_000;

export function align(before: Node, after: Node): Pair[] {
  const [olds, news] = [before.children, after.children];
  if (!isOpenList(before) && olds.length === news.length) return zip(olds, news);

  const pairs: Pair[] = [];
  let [i, j, doneOld, doneNew] = [0, 0, 0, 0];
  const hashes = (nodes: Node[]): number[] => nodes.map((node) => node.hash);
  for (const { added, removed, count } of diffArrays(hashes(olds), hashes(news))) {
    if (added) j += count;
    else if (removed) i += count;
    else {
      pairs.push(...alignEdited(olds.slice(doneOld, i), news.slice(doneNew, j)));
      for (let n = 0; n < count; n++) pairs.push({ before: olds[i++], after: news[j++] });
      [doneOld, doneNew] = [i, j];
    }
  }
  pairs.push(...alignEdited(olds.slice(doneOld), news.slice(doneNew)));
  // Where `a` became `b` and `b` became `c`, the two `b`s are not one.
  const total = (all: Pair[]): number =>
    all.reduce((sum, pair) => sum + (pair.before && pair.after ? likeness(pair.before, pair.after) : 0), 0);
  const isShifted = olds.length === news.length && pairs.length > olds.length;
  if (isShifted && total(zip(olds, news)) > total(pairs) + 0.01 && !isReordered(olds, news)) return zip(olds, news);
  return withSubstitutions(withMoves(pairs), before);
}

/** The order-keeping pairing with the greatest total likeness. */
function alignEdited(olds: Node[], news: Node[]): Pair[] {
  const inStep = olds.length === news.length && olds.every((old, i) => likeness(old, news[i]!) >= 0.6);
  if (inStep || olds.length * news.length > MOST_COMPARISONS) return zip(olds, news);

  const best = Array.from({ length: olds.length + 1 }, () => new Float64Array(news.length + 1));
  for (let i = olds.length - 1; i >= 0; i--) {
    for (let j = news.length - 1; j >= 0; j--) {
      const gain = likeness(olds[i]!, news[j]!);
      best[i]![j] = Math.max(best[i + 1]![j]!, best[i]![j + 1]!, gain >= AKIN ? gain + best[i + 1]![j + 1]! : 0);
    }
  }
  const pairs: Pair[] = [];
  for (let i = 0, j = 0; i < olds.length || j < news.length;) {
    if (i < olds.length && best[i]![j] === best[i + 1]![j]) pairs.push({ before: olds[i++] });
    else if (j < news.length && best[i]![j] === best[i]![j + 1]) pairs.push({ after: news[j++] });
    else pairs.push({ before: olds[i++], after: news[j++] });
  }
  return pairs;
}

function isReordered(olds: Node[], news: Node[]): boolean {
  const known = new Set(olds.map((node) => node.hash));
  return news.every((node) => known.has(node.hash));
}

function likeness(a: Node, b: Node): number {
  const sameKey = isKeyed(a) && isKeyed(b) && nameOf(a) === nameOf(b);
  if (sameKey) return 1;
  const own = similarity(a, b) * (a.kind === b.kind ? 1 : 0.9);
  return isKeyed(a) && a.kind === b.kind ? own + (1 - own) * 0.8 * sharedWords(a, b) : own;
}

/** A renamed key often keeps some of its words, as `isBusy` and `busy` do. From 0 to 1. */
function sharedWords(a: Node, b: Node): number {
  const [olds, news] = [wordsOf(nameOf(a) ?? ""), wordsOf(nameOf(b) ?? "")];
  const shared = olds.filter((word) => word.length > 3 && news.includes(word)).length;
  return shared && (2 * shared) / (olds.length + news.length);
}

/** An entry that left one place and turned up, much the same, in another: a renamed key in a sorted list. */
function withMoves(pairs: Pair[]): Pair[] {
  const arrivals = new Set(pairs.filter((pair) => !pair.before));
  const taken = new Set<Pair>();
  const joined = pairs.map((pair) => {
    const { before } = pair;
    if (pair.after || !before) return pair;
    const enough = isKeyed(before) ? 0.5 : 0.6;
    const [arrival] = [...arrivals]
      .filter(({ after }) => after!.kind === before.kind && likeness(before, after!) >= enough)
      .sort((x, y) => likeness(before, y.after!) - likeness(before, x.after!));
    if (!arrival) return pair;
    arrivals.delete(arrival);
    taken.add(arrival);
    return { before, after: arrival.after };
  });
  return joined.filter((pair) => !taken.has(pair));
}

/** Where as many entries came as went, each took another's place, however unlike they are. */
function withSubstitutions(pairs: Pair[], list: Node): Pair[] {
  const result: Pair[] = [];
  let gap: Pair[] = [];
  const close = (): void => {
    const [olds, news] = [gap.flatMap((pair) => pair.before ?? []), gap.flatMap((pair) => pair.after ?? [])];
    const substituted = olds.length === news.length && (olds.length === 1 || !isBlock(list));
    result.push(...(substituted ? zip(olds, news) : gap));
    gap = [];
  };
  for (const pair of pairs) {
    if (pair.before && pair.after) {
      close();
      result.push(pair);
    } else gap.push(pair);
  }
  close();
  return result;
}

function zip(olds: Node[], news: Node[]): Pair[] {
  return Array.from({ length: Math.max(olds.length, news.length) }, (_, i) => ({ before: olds[i], after: news[i] }));
}
