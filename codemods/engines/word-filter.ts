// Most files cannot hold the old form, and a search for a few words says so a hundred times sooner than a parse.
import type { Needs } from "./engine.ts";
import { FEW_WORDS, type Group, type Holds, wordSearch } from "./word-search.ts";

/** Whether a text holds all the words and phrases of any one group. */
export function wordFilter(needs: Needs): (text: string) => boolean {
  if (needs.some((group) => group.length === 0)) return () => true;
  const [groups, search] = [needs.map(rarestFirst), wordSearch(needs)];
  return (text) => groups.some(search(text));
}

/** The same test for a file that has not been decoded. It drops the words whose bytes depend on the encoding. */
export function byteFilter(needs: Needs): (bytes: Buffer) => boolean {
  const groups = needs.map((group) => group.filter((word) => typeof word !== "string" || /^[ -~]+$/.test(word)));
  if (groups.some((group) => group.length === 0)) return () => true;
  const holds = wordFilter(groups);
  // A search of the bytes themselves spares most files even the copy into a string.
  const plain = groups.map(rarestFirst).map(bytesOfWords);
  const holdsWords = (bytes: Buffer): boolean =>
    plain.length > FEW_WORDS / 2 || plain.some((words) => words.every((word) => bytes.includes(word)));
  return (bytes) => holdsWords(bytes) && holds(bytes.toString("latin1"));
}

function bytesOfWords(group: Group): Buffer[] {
  return group.flatMap((word) => (typeof word === "string" ? [Buffer.from(word)] : []));
}

/** Offsets, in order, of which every part of the text that meets the needs holds one. Undefined if nothing is needed. */
export function placesOf(text: string, needs: Needs, holds: Holds): number[] | undefined {
  if (needs.some((group) => leadOf(group) === "")) return undefined;
  const present = needs.filter(holds);
  const marks = new Set(present.map((group) => group.find((word) => typeof word !== "string") ?? leadOf(group)));
  return [...marks].flatMap((mark) => offsetsOf(text, mark)).sort((a, b) => a - b);
}

function offsetsOf(text: string, word: Group[number]): number[] {
  if (typeof word !== "string") return Array.from(text.matchAll(new RegExp(word, "g")), ({ index }) => index);
  const offsets = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) offsets.push(at);
  return offsets;
}

/** The plain word that is likely the rarest of its group. Empty where there is none. */
export function leadOf(group: Group): string {
  const [lead] = rarestFirst(group);
  return typeof lead === "string" ? lead : "";
}

/** Long words, then short ones, then phrases, which cost the most to look for. */
function rarestFirst(group: Group): Group {
  const lengthOf = (word: Group[number]): number => (typeof word === "string" ? word.length : 0);
  return group.toSorted((a, b) => lengthOf(b) - lengthOf(a));
}
