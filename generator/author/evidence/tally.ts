/** A project can hold any number of kinds of anything. Past this many, new kinds are let go. */
const MOST_KINDS = 5000;

export interface Kind<T> {
  times: number;
  /** The first of its kind. */
  sample: T;
}

export interface Tally<T> {
  /** `sample` is called only for a new kind. */
  add: (key: string, sample: () => T) => void;
  /** The commonest first. */
  kinds: () => Kind<T>[];
}

export function tally<T>(): Tally<T> {
  const kinds = new Map<string, Kind<T>>();
  return {
    add(key, sample) {
      const kind = kinds.get(key);
      if (kind) kind.times++;
      else if (kinds.size < MOST_KINDS) kinds.set(key, { times: 1, sample: sample() });
    },
    kinds: () => [...kinds.values()].sort((a, b) => b.times - a.times),
  };
}
