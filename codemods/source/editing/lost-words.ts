// A test on text alone, so that most edits are settled with no scopes worked out.

/** A word with what is around it, which tells a variable from a property, a key, a string or a tag's text. */
const WORD_IN_CONTEXT =
  /(\.\.\.|[."'`>]|\/[/*] ?|# ?)?([\p{ID_Start}$_][\p{ID_Continue}$]*)(?=(\s*(?::|=(?![=>])))?)/gu;

/** The words that may have been a variable more often before an edit than after it. Only these can have died. */
export function lostWords(before: string, after: string): Set<string> {
  const lines = new Map<string, number>();
  const [start, end] = commonEnds(before, after);
  for (const line of before.slice(start, before.length - end).split("\n")) lines.set(line, (lines.get(line) ?? 0) + 1);
  for (const line of after.slice(start, after.length - end).split("\n")) lines.set(line, (lines.get(line) ?? 0) - 1);

  const surplus = new Map<string, number>();
  for (const [line, times] of lines) {
    if (times === 0) continue;
    for (const [, opener = "", word, closer = ""] of line.matchAll(WORD_IN_CONTEXT)) {
      if (opener === ".") continue;
      const key = `${word} ${opener}${closer.trim()}`;
      surplus.set(key, (surplus.get(key) ?? 0) + times);
    }
  }
  return new Set([...surplus].filter(([, times]) => times > 0).map(([key]) => key.slice(0, key.indexOf(" "))));
}

/** The lengths of whole lines that both texts start and end with. */
function commonEnds(a: string, b: string): [number, number] {
  const most = Math.min(a.length, b.length);
  let start = 0;
  while (start < most && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  start = start === 0 ? 0 : a.lastIndexOf("\n", start - 1) + 1;
  let end = 0;
  while (end < most - start && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)) end++;
  const lineBreak = a.indexOf("\n", a.length - end);
  return [start, lineBreak < 0 ? 0 : a.length - lineBreak];
}

/** Finds a word wherever it stands alone. */
export function wordPattern(word: string): string {
  return String.raw`(?<![\w$])${word.replaceAll("$", "\\$")}(?![\w$])`;
}
