// Edits a list that commas separate, in the layout that it has.
import type { Edit, Range } from "../text/edits.ts";
import { indentAt, lineEnd, lineStart } from "../text/positions.ts";
import { commentsIn, cut, type Page } from "./cut.ts";

export interface NewItem {
  text: string;
  /** How many of the present items come before it. */
  index: number;
}

/** The list must have an item. */
export function insertItems(page: Page, items: readonly Range[], added: readonly NewItem[]): Edit[] {
  const { text } = page;
  const opensLine = (item: Range): boolean => text.slice(lineStart(text, item.start), item.start).trim() === "";
  const last = items.at(-1)!;
  const isTall = items.slice(Math.min(1, items.length - 1)).every(opensLine);
  const gap = items[1] ? text.slice(items[0]!.end, items[1].start) : "";
  const plainGap = /^\s*,\s*$/.test(gap) && (!gap.includes("\n") || gap.startsWith("\n")) ? gap : ", ";
  const lineBreak = `\n${indentAt(text, last.start)}`;
  const at = (offset: number, code: string): Edit => ({ start: offset, end: offset, text: code });

  return [...new Set(added.map(({ index }) => index))].flatMap((index) => {
    const texts = added.filter((item) => item.index === index).map((item) => item.text);
    const separator = isTall ? `,${lineBreak}` : plainGap;
    const previous = items[index - 1];
    if (!previous) return at(items[0]!.start, texts.join(separator) + separator);
    // A comment at the end of a line stays with the item on that line.
    const comma = commaAfter(page, previous);
    const end = lineEnd(text, comma ?? previous.end);
    const comment = commentsIn(page, { start: previous.end, end }).at(-1);
    const isCommentOnly = comment && text.slice((comma ?? previous.end - 1) + 1, comment.start).trim() === "";
    if (!isTall || !isCommentOnly || comment.end !== end) return at(previous.end, separator + texts.join(separator));
    const lines = lineBreak + texts.join(separator);
    return comma === undefined ? [at(previous.end, ","), at(end, lines)] : at(end, `${lines},`);
  });
}

export function removeItems(page: Page, items: readonly Range[], isRemoved: (item: Range) => boolean): Edit[] {
  const edits: Edit[] = [];
  for (let first = 0; first < items.length; first++) {
    if (!isRemoved(items[first]!)) continue;
    let last = first;
    while (last + 1 < items.length && isRemoved(items[last + 1]!)) last++;
    edits.push(...removeRun(page, items[first - 1], items.slice(first, last + 1), items[last + 1]));
    first = last;
  }
  return edits;
}

function removeRun(page: Page, previous: Range | undefined, run: Range[], next: Range | undefined): Edit[] {
  const [first, last] = [run[0]!, run.at(-1)!];
  const lastComma = commaAfter(page, last);
  const endsLine = next && previous && /^\s*,\s*\n/.test(page.text.slice(last.end, next.start));
  const span =
    next && !endsLine
      ? { start: first.start, end: next.start }
      : previous
        ? { start: previous.end, end: last.end }
        : { start: first.start, end: lastComma === undefined ? last.end : lastComma + 1 };
  const around = { start: span.start, end: next?.start ?? lineEnd(page.text, last.end) };
  const isInline = !page.text.slice(span.start, span.end).includes("\n");
  if (commentsIn(page, isInline ? span : around).length === 0) return [{ ...span, text: "" }];

  const commas = [...run, ...(previous && lastComma === undefined ? [previous] : [])].flatMap((item) => {
    const start = commaAfter(page, item);
    return start === undefined ? [] : { start, end: start + 1 };
  });
  const spare = previous && lastComma === undefined ? commas.pop() : undefined;
  return [...(spare ? [{ ...spare, text: "" }] : []), ...cut(page, [...run, ...commas])].filter(
    (edit, i, all) => i === 0 || edit.start >= all[i - 1]!.end,
  );
}

function commaAfter(page: Page, item: Range): number | undefined {
  const trivia = /(?:\s|\\\n|\/\/.*|#.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = item.end;
  trivia.test(page.text);
  return page.text[trivia.lastIndex] === "," ? trivia.lastIndex : undefined;
}
