// Most files cannot hold the old form, and a search for a few words says so a hundred times sooner than a parse.
import type { Needs } from "./engine.ts";

/** Past this many groups, one pass of a regular expression beats a pass for each word. */
const FEW_GROUPS = 6;

/** Whether a text holds all the words of any one group. */
export function wordFilter(needs: Needs): (text: string) => boolean {
  if (needs.some((group) => group.length === 0)) return () => true;
  // The longest word is likely the rarest, so it is looked for first.
  const groups = needs.map((group) => group.toSorted((a, b) => b.length - a.length));
  const holdsGroup = (text: string): boolean => groups.some((group) => group.every((word) => text.includes(word)));
  if (groups.length <= FEW_GROUPS) return holdsGroup;

  const anyLead = new RegExp([...new Set(groups.map(([lead]) => lead!.replace(/[$(-+./?[-^{-}]/g, "\\$&")))].join("|"));
  return (text) => anyLead.test(text) && holdsGroup(text);
}

/** The same test for a file that has not been decoded. It drops the words whose bytes depend on the encoding. */
export function byteFilter(needs: Needs): (bytes: Buffer) => boolean {
  const holds = wordFilter(needs.map((group) => group.filter((word) => /^[ -~]+$/.test(word))));
  return (bytes) => holds(bytes.toString("latin1"));
}
