// Which of a recipe's words a text holds. A pass over the text for each word would make 200 rules cost 200 passes.
import { once } from "../source/once.ts";
import { escapeRegex } from "../source/text/regex.ts";
import type { Needs } from "./engine.ts";

export type Group = Needs[number];

/** Whether one text holds all the words and phrases of a group. No word is sought twice. */
export type Holds = (group: Group) => boolean;

/** Past this many words, one pass of a regular expression beats a pass for each. */
export const FEW_WORDS = 12;
/** A shorter word would stop that pass at every turn, and is soon found by itself. */
const SHORTEST_IN_PASS = 4;

/** Any group can be asked about, and those of `needs` are answered soonest. */
export function wordSearch(needs: Needs): (text: string) => Holds {
  const words = needs.flat().filter((word) => typeof word === "string");
  const inPass = new Set(words.filter((word) => word.length >= SHORTEST_IN_PASS));
  if (inPass.size <= FEW_WORDS) inPass.clear();
  const longestFirst = [...inPass].sort((a, b) => b.length - a.length);
  const anyWord = new RegExp(longestFirst.map(escapeRegex).join("|"), "g");

  return (text) => {
    const digest = once(() => digestOf(text, anyWord));
    const known = new Map<Group[number], boolean>();
    const seek = (word: Group[number]): boolean =>
      typeof word === "string" ? (inPass.has(word) ? digest() : text).includes(word) : word.test(text);
    const holds = (word: Group[number]): boolean => known.get(word) ?? known.set(word, seek(word)).get(word)!;
    // Phrases cost the most to look for, so they come last.
    return (group) => group.every((word) => typeof word !== "string" || holds(word)) && group.every(holds);
  };
}

/** The longest word at each place where one starts. Whatever other word starts there is the beginning of it. */
function digestOf(text: string, anyWord: RegExp): string {
  const found = new Set<string>();
  for (let match = anyWord.exec(text); match; match = anyWord.exec(text)) {
    found.add(match[0]);
    anyWord.lastIndex = match.index + 1;
  }
  return [...found].join("\0");
}
