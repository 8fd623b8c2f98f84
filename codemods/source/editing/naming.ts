// Chooses the local names of one file's new imports, so that no two of them clash.
import type { WantedImport } from "../language.ts";
import { wordPattern } from "./lost-words.ts";

export type Namer = (wanted: WantedImport, isFree: boolean) => WantedImport;

/** A name that is not free gets a number: the first that makes a word which the text does not hold. */
export function namerFor(text: string): Namer {
  const owners = new Map<string, string>();
  return (wanted, isFree) => {
    const owner = `${wanted.module}#${wanted.export}`;
    const claim = (name: string): boolean => {
      if (!owners.has(name)) owners.set(name, owner);
      return owners.get(name) === owner;
    };
    if (isFree && claim(wanted.local)) return wanted;
    for (let n = 2; ; n++) {
      const local = `${wanted.local}${/\d$/.test(wanted.local) ? "_" : ""}${n}`;
      const isUnused = owners.has(local) || !new RegExp(wordPattern(local)).test(text);
      if (isUnused && claim(local)) return { ...wanted, local, preferred: wanted.local };
    }
  };
}

/** Each import once. One that is wanted both as a type and as a value is a value. */
export function distinct(missing: readonly WantedImport[]): WantedImport[] {
  const byName = new Map<string, WantedImport>();
  for (const wanted of missing) {
    const key = `${wanted.module}#${wanted.export}#${wanted.local}`;
    const known = byName.get(key) ?? wanted;
    byName.set(key, { ...wanted, ...known, typeOnly: known.typeOnly && wanted.typeOnly });
  }
  return [...byName.values()];
}
