// Where a value gives way to a constant of the project, or a constant to its value, so do that constant's siblings.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { constantsBeside, isValue, type Constant } from "../../project/constants.ts";
import type { Node } from "../../trees/node.ts";
import { isLabel, isName } from "../../trees/roles.ts";
import { wordsOf } from "../derive.ts";
import type { Reading } from "../readings.ts";
import { leavesOf, withDerived } from "../term.ts";

/** A longer table is a dictionary, of which a migration means only a part. */
const MOST_ENTRIES = 120;

export function tabled(readings: readonly Reading[]): Reading[] {
  const lookups = readings.flatMap((reading) => lookupIn(reading) ?? []);
  const seen = new Set(lookups.map(({ name }) => name.word!));
  return lookups.flatMap(({ reading, from, to, name, constants }) => {
    const family = name === to ? unambiguous(familyOf(constants, name, seen), seen) : constants;
    const pairs = family.map(({ name: own, value }) => (name === to ? [value.word!, own] : [own, value.word!]));
    if (pairs.length < 2 || pairs.length > MOST_ENTRIES) return [];
    const via = { strip: ["", ""], add: ["", ""], table: Object.fromEntries(pairs) } as const;
    return { ...reading, ...withDerived(reading, from, to, via) };
  });
}

interface Lookup {
  reading: Reading;
  from: Node;
  to: Node;
  /** Whichever of the two is the constant's name. */
  name: Node;
  constants: Constant[];
}

function lookupIn(reading: Reading): Lookup | undefined {
  const [olds, news] = [leavesOf(reading.pattern), leavesOf(...reading.fix)];
  for (const from of olds) {
    for (const to of news) {
      const [name, value] = isValue(from) ? [to, from] : [from, to];
      if (!isValue(value) || !isName(name) || (name === from && !isLabel(name))) continue;
      const constants = constantsBeside(name, value);
      if (constants.length > 0) return { reading, from, to, name, constants };
    }
  }
  return undefined;
}

/** A module's constants may be of many families. If all that were seen share a first word, that is the family's. */
function familyOf(constants: Constant[], name: Node, seen: Set<string>): Constant[] {
  const firstOf = (word: string): string | undefined => wordsOf(word)[0];
  const namesakes = constants.filter((constant) => firstOf(constant.name) === firstOf(name.word!));
  const others = constants.filter((constant) => !namesakes.includes(constant));
  const isFamily = namesakes.length > 1 || (!isLabel(name) && constants.length > 12);
  return isFamily && !others.some((constant) => seen.has(constant.name)) ? namesakes : constants;
}

/** A value with two names takes the one that the examples use, or none. */
function unambiguous(constants: Constant[], seen: Set<string>): Constant[] {
  return [...groupBy(constants, ({ value }) => value.word).values()].flatMap((group) => {
    const used = group.length === 1 ? group : group.filter(({ name }) => seen.has(name));
    return used.length === 1 && used[0]!.value.word !== "" ? used : [];
  });
}
