// Where a fix has the pattern's own brackets and punctuation, the site keeps its line breaks and comments.
import type { Range } from "../../../../source/text/edits.ts";
import { isWord, nesting, type Token } from "../../tokens.ts";
import type { Aligned, Alignment } from "./align.ts";
import type { Part } from "../writing/template.ts";

export interface Layout {
  /** For each part of the fix that has one, the pattern's token in the same position. */
  twins: (Aligned | undefined)[];
  /** By a part's index: the site's own gap, to be written before it. */
  kept: Map<number, Range>;
  /** By a part's index: a line break to be written before it, where the fix rearranges a list that had them. */
  breaks: Map<number, string>;
  /** The fix has the pattern's punctuation, and a word or hole for each of its words and holes. */
  isSameShape: boolean;
  /** More than that: every capture stays where it is, and only names change, so precedence cannot. */
  isRename: boolean;
}

export function layoutOf(text: string, parts: readonly Part[], alignment: Alignment | undefined): Layout {
  const tokens = alignment?.tokens ?? [];
  const twins = twinsOf(parts, tokens);
  const kept = new Map<number, Range>();
  twins.forEach((twin, index) => {
    if (!twin || twin.gapStart === twin.start) return;
    const gap = text.slice(twin.gapStart, twin.start);
    if (isWorthKeeping(gap, index, parts, twins, tokens)) kept.set(index, { start: twin.gapStart, end: twin.start });
  });
  const isSameShape = parts.length === tokens.length && twins.every(Boolean);
  const isRename =
    isSameShape &&
    parts.length > 1 &&
    parts.every((part, index) => isKeptOrRenamed(part, parts[index - 1], tokens[index]!.token));
  return { twins, kept, breaks: isSameShape ? new Map() : breaksOf(text, parts, twins, tokens), isSameShape, isRename };
}

function isKeptOrRenamed(part: Part, before: Part | undefined, old: Token): boolean {
  // Where a statement ends, the file's style may add or drop a semicolon.
  if (part.endsStatement) return false;
  return part.text === old.text || (part.hole === undefined && (part.isReference === true || before?.text === "."));
}

const shapeOf = (token: Token): string => (isWord(token) ? "a" : token.text === "'" ? '"' : token.text);

/** Pairs the parts with the pattern's tokens from each end, as far as whole bracketed groups have the same shape. */
function twinsOf(parts: readonly Part[], tokens: readonly Aligned[]): (Aligned | undefined)[] {
  const inCommon = (most: number, indexOf: (count: number) => number): number => {
    let [depth, balanced] = [0, 0];
    for (let count = 0; count < most; count++) {
      const part = parts.at(indexOf(count))!;
      if (shapeOf(part) !== shapeOf(tokens.at(indexOf(count))!.token)) break;
      depth += nesting(part);
      if (depth === 0) balanced = count + 1;
    }
    return balanced;
  };
  const shorter = Math.min(parts.length, tokens.length);
  const suffix = inCommon(shorter, (count) => -1 - count);
  const prefix = inCommon(shorter - suffix, (count) => count);
  return parts.map((_, index) =>
    index < prefix ? tokens[index] : index >= parts.length - suffix ? tokens.at(index - parts.length) : undefined,
  );
}

function isWorthKeeping(
  gap: string,
  index: number,
  parts: readonly Part[],
  twins: Layout["twins"],
  tokens: readonly Aligned[],
): boolean {
  if (/^[ \t]*$/.test(gap)) return false;
  const [part, twin, before] = [parts[index]!, twins[index]!, parts[index - 1]];
  const twinBefore = tokens[tokens.indexOf(twin) - 1];
  if (!before || !twinBefore) return !before && !twinBefore && part.text === twin.token.text;
  if (twins[index - 1] !== twinBefore) return false;
  // A line break after a new keyword may end the statement.
  if (isWord(before) && !before.place && isWord(part) && before.text !== twinBefore.token.text) return false;
  // A comment speaks of the capture beside it, so it stays only if that does.
  const isMoved = (one: Part, other: Aligned): boolean =>
    other.token.hole !== undefined &&
    one.text !== other.token.text &&
    parts.some(({ text }) => text === other.token.text);
  return /^[\s,;]*$/.test(gap) || !(isMoved(part, twin) || isMoved(before, twinBefore));
}

/** A list that had a line for each entry has one afterwards too, if the fix writes it on one line. */
function breaksOf(
  text: string,
  parts: readonly Part[],
  twins: Layout["twins"],
  tokens: readonly Aligned[],
): Map<number, string> {
  const breaks = new Map<number, string>();
  if (!tokens.some(({ gapStart, start }) => text.slice(gapStart, start).includes("\n"))) return breaks;
  const patternTokens = tokens.map(({ token }) => token);
  const gapBefore = (index: number): string =>
    text.slice(tokens[index]!.gapStart, tokens[index]!.start).replace(/^([,;]?)[ \t]+\n/, "$1\n");

  for (const old of groupsOf(patternTokens)) {
    const [opening, closing] = [gapBefore(old.open + 1), gapBefore(old.close)];
    if (!/^\n[ \t]*$/.test(opening) || !/^[,;]?\n[ \t]*$/.test(closing)) continue;
    const holes = old.direct.flatMap((index) => patternTokens[index]!.hole ?? []);
    const group = groupsOf(parts).find(
      ({ open, close }) =>
        parts[open]!.text === patternTokens[old.open]!.text &&
        holes.length > 0 &&
        holes.every((hole) => parts.slice(open, close).some((part) => part.hole === hole)),
    );
    if (!group || twins[group.open] || breaks.has(group.close)) continue;
    const opener = parts[group.open]!;
    const isList = opener.text !== "(" || (opener.gap === "" && group.open > 0 && isWord(parts[group.open - 1]!));
    if (!isList || opener.within || parts.slice(group.open + 1, group.close + 1).some(({ gap }) => gap.includes("\n")))
      continue;

    const last = tokens[old.close - 1]!;
    const hasTrailingComma = closing.startsWith(",") || text[last.end - 1] === ",";
    for (const index of [group.open, ...group.direct.filter((at) => ",;".includes(parts[at]!.text))])
      breaks.set(index + 1, opening);
    breaks.set(group.close, `${hasTrailingComma ? "," : ""}${closing.replace(/^[,;]/, "")}`);
  }
  return breaks;
}

interface Group {
  open: number;
  close: number;
  /** The tokens between the brackets that are in no inner group. */
  direct: number[];
}

/** Inner groups come before those around them. */
function groupsOf(tokens: readonly Token[]): Group[] {
  const [groups, open]: Group[][] = [[], []];
  tokens.forEach((token, index) => {
    if (nesting(token) > 0) open!.push({ open: index, close: index, direct: [] });
    else if (nesting(token) === 0) open!.at(-1)?.direct.push(index);
    else if (open!.length > 0) groups!.push({ ...open!.pop()!, close: index });
  });
  return groups!;
}
