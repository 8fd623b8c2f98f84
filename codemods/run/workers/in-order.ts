import { setImmediate as nextTurn } from "node:timers/promises";

interface Running<Result> {
  results: Promise<Result[]>;
  weight: number;
  isDone: boolean;
}

/**
 * Starts batches until `mostWeight` is under way, and yields their results in order, as soon as there are some.
 * Those that are done by then come together.
 */
export async function* inOrder<Batch extends { weight: number }, Result>(
  sources: Iterable<Batch>[],
  start: (batch: Batch) => Promise<Result[]>,
  mostWeight: number,
): AsyncGenerator<Result[]> {
  const running: Running<Result>[] = [];
  let weight = 0;

  async function takeOldest(): Promise<Result[]> {
    const taken = [running.shift()!];
    await taken[0]!.results;
    while (running[0]?.isDone) taken.push(running.shift()!);
    for (const batch of taken) weight -= batch.weight;
    return (await Promise.all(taken.map(({ results }) => results))).flat();
  }

  for (const source of sources) {
    for (const batch of source) {
      const entry = { results: start(batch), weight: batch.weight, isDone: false };
      // An error is thrown when its batch's turn comes.
      entry.results.then(() => (entry.isDone = true)).catch(() => {});
      running.push(entry);
      weight += batch.weight;
      await nextTurn();
      while (weight > mostWeight || running[0]?.isDone) yield await takeOldest();
    }
  }
  while (running.length > 0) yield await takeOldest();
}
