/** Past this many the recipe itself is at fault, and each further one would cost several trials. */
export const MOST_CULPRITS = 25;

/** Tries just these items. Resolves to what went wrong, or to undefined if nothing did. */
export type Trial<Item> = (applied: readonly Item[]) => Promise<string | undefined>;

export interface Verdict<Item> {
  /** A trial has passed with exactly these. */
  kept: Item[];
  culprits: { item: Item; failure: string }[];
  /** The search ended before it reached these. */
  untried: Item[];
}

/**
 * Finds the items that make a trial fail, given that it passes with none of them.
 * `confirm` hears of each item before it is blamed, along with those that pass without it, and may throw.
 */
export async function bisect<Item>(
  items: readonly Item[],
  failureWith: Trial<Item>,
  confirm?: (kept: readonly Item[], item: Item) => Promise<void>,
): Promise<Verdict<Item>> {
  const culprits: Verdict<Item>["culprits"] = [];
  let kept: Item[] = [];
  let rest = [...items];

  while (rest.length > 0 && culprits.length < MOST_CULPRITS) {
    let failure = await failureWith([...kept, ...rest]);
    if (failure === undefined) return { kept: [...kept, ...rest], culprits, untried: [] };

    // It passes with the first `passing` items of the rest, and fails with the first `failing`.
    let [passing, failing] = [0, rest.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      const found = await failureWith([...kept, ...rest.slice(0, middle)]);
      if (found === undefined) passing = middle;
      else [failing, failure] = [middle, found];
    }
    kept = [...kept, ...rest.slice(0, passing)];
    await confirm?.(kept, rest[passing]!);
    culprits.push({ item: rest[passing]!, failure });
    rest = rest.slice(failing);
  }
  return { kept, culprits, untried: rest };
}

/** Why each item that was not kept has to go. */
export function reasonsOf<Item>(
  { culprits, untried }: Verdict<Item>,
  blame: (failure: string) => string,
): Map<Item, string> {
  const notTried = `not tried: the search stops after ${MOST_CULPRITS} files at fault`;
  return new Map([
    ...culprits.map(({ item, failure }) => [item, blame(failure)] as const),
    ...untried.map((item) => [item, notTried] as const),
  ]);
}
