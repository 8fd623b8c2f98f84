/** Past this many the recipe itself is at fault, and each further one would cost several runs of the command. */
export const MOST_CULPRITS = 25;

/** Runs the command with just these items applied. Resolves to its output if it fails, else to undefined. */
export type Trial<Item> = (applied: readonly Item[]) => Promise<string | undefined>;

export type Verdict<Item> =
  /** The command has passed with exactly `kept`. The search ended before it reached `untried`. */
  | { kind: "settled"; kept: Item[]; culprits: { item: Item; output: string }[]; untried: Item[] }
  /** The command both passed and failed with the same items. */
  | { kind: "flaky" };

/** Finds the items that make a command fail, given that it passes with none of them. */
export async function bisect<Item>(items: readonly Item[], failureWith: Trial<Item>): Promise<Verdict<Item>> {
  const kept: Item[] = [];
  const culprits: { item: Item; output: string }[] = [];
  const fails = async (more: readonly Item[]): Promise<boolean> =>
    (await failureWith([...kept, ...more])) !== undefined;
  let rest = [...items];

  while (rest.length > 0 && culprits.length < MOST_CULPRITS) {
    if (!(await fails(rest))) return { kind: "settled", kept: [...kept, ...rest], culprits, untried: [] };

    // It passes with the first `passing` items of the rest, and fails with the first `failing`.
    let [passing, failing] = [0, rest.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      if (await fails(rest.slice(0, middle))) failing = middle;
      else passing = middle;
    }
    kept.push(...rest.slice(0, passing));
    const item = rest[passing]!;
    rest = rest.slice(failing);

    // No item is blamed until the failure has come twice running, and gone again without it.
    const output = await failureWith([...kept, item]);
    if (output === undefined || !(await fails([item])) || (await fails([]))) return { kind: "flaky" };
    culprits.push({ item, output });
  }
  return { kind: "settled", kept, culprits, untried: rest };
}

/** Why each item that was not kept has to go. */
export function reasonsOf<Item>(
  { culprits, untried }: Verdict<Item> & { kind: "settled" },
  blame: (output: string) => string,
): [Item, string][] {
  return [
    ...culprits.map(({ item, output }): [Item, string] => [item, blame(output)]),
    ...untried.map((item): [Item, string] => [
      item,
      `not tried: the search stops after ${MOST_CULPRITS} files at fault`,
    ]),
  ];
}
