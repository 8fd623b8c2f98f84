// Rewrites a list in place. Items that stay keep all their text; new ones are laid out like their neighbours.
import type { Range } from "../../../../source/text/edits.ts";
import { isDirective, type Node, type Original } from "../../tree/node.ts";
import { copy, endsInLineComment, keepComments } from "../comments.ts";
import { indentOf, lastIndent, type Slot, type Splice } from "../context.ts";
import { place } from "../nodes.ts";
import { entriesOf, pairUp, type Entries, type Pair } from "./entries.ts";
import { breaksBetween, ended, isVertical, runsOn, separatorOf, takesTrailingComma, type List } from "./layout.ts";
import { breaksAsBefore } from "./print.ts";

/** An item as it will be written, or the comments of one that was removed. */
interface Row {
  /** The white space that it had before it, if it was here before. */
  space?: string;
  comments: string;
  item?: Node;
  /** The item whose place it has. */
  old?: Original;
  code: string;
  pause: string;
  tail: string;
  /** Whether it is the same item in the same place, with the same neighbour before it. */
  isSettled: boolean;
  /** Whether it began with a semicolon, to guard it from the line before. */
  hadGuard?: boolean;
}

/** Settles which comments stay. The text comes later, when those of the whole node are settled. */
export function planList(
  splice: Splice,
  parent: Slot,
  list: List,
  oldItems: Original[],
): Range & { print: () => string } {
  const cut = entriesOf(oldItems, list.layout, separatorOf(parent.node, list));
  const pairs = pairUp(splice, list.items, cut.entries);
  for (const { item, entry } of pairs) if (item && entry) keepComments(splice, item, entry.old);
  return {
    start: cut.start,
    end: cut.end,
    print: () => write(splice, parent, list, cut, rowsOf(splice, parent, list, cut, pairs)),
  };
}

function rowsOf(splice: Splice, parent: Slot, list: List, cut: Entries, pairs: Pair[]): Row[] {
  const { file } = cut.entries[0]!.old;
  const usualIndent = lastIndent(usualSpace(splice, list, cut), indentOf(file, cut.entries.at(-1)!.lead.end));
  const rows: Row[] = [];
  let freedSpace: string | undefined;
  let lastOld: Original | undefined;
  for (const [i, { item, entry }] of pairs.entries()) {
    const lead = entry ? copy(splice, file, entry.lead) : "";
    const previous = pairs[i - 1];
    // The space below the directives belongs to them, and goes to whatever now comes next.
    const isDisplaced = !previous?.entry && (!lastOld || isDirective(lastOld));
    lastOld = entry?.old ?? lastOld;
    const ownSpace = entry && !isDisplaced ? /^\s*/.exec(lead)![0] : undefined;
    // The blank line above a removed item still parts the groups on either side of it.
    const space = breaksIn(freedSpace) > Math.max(breaksIn(ownSpace), 1) ? freedSpace : ownSpace;
    const hadGuard = isVertical(list.layout) && lead.endsWith(";");
    const comments = lead.trimStart().slice(0, hadGuard ? -1 : undefined);
    const [pause, tail] = entry ? [copy(splice, file, entry.pause), copy(splice, file, entry.tail)] : ["", ""];
    freedSpace = undefined;
    if (item) {
      const indent = entry ? indentOf(file, entry.lead.end) : usualIndent;
      const { before, code, after } = place(splice, { node: item, field: list.field, parent }, indent, entry?.old);
      const isSettled = entry !== undefined && (!previous || Boolean(previous.item && previous.entry));
      rows.push({
        space,
        comments: comments + before,
        item,
        old: entry?.old,
        code,
        pause,
        tail: tail + after,
        isSettled,
        hadGuard,
      });
    } else if ((comments + pause + tail).trim() === "") freedSpace = space;
    else
      rows.push({
        space,
        comments: "",
        code: "",
        pause: "",
        tail: (comments + (pause + tail).trimStart()).trimEnd(),
        isSettled: false,
      });
  }
  return rows;
}

function write(splice: Splice, parent: Slot, list: List, cut: Entries, rows: Row[]): string {
  const { file } = cut.entries[0]!.old;
  const { layout } = list;
  const separator = separatorOf(parent.node, list);
  const usual = usualSpace(splice, list, cut);
  const lineBreak = usual.includes("\n") ? usual : `\n${indentOf(file, cut.start)}${splice.style.unit}`;
  const last = rows.findLast((row) => row.item);
  const spaces = rows.map((row, i) => {
    if (i === 0) return /^\s*/.exec(file.text.slice(cut.start, cut.entries[0]!.lead.end))![0];
    const space = spaceBetween(rows[i - 1]!, row, usual, list);
    return endsInLineComment(rows[i - 1]!.tail) && !space.includes("\n") ? lineBreak : space;
  });

  let text = "";
  let previous: { code: string; item: Node } | undefined;
  for (const [i, row] of rows.entries()) {
    const { item } = row;
    let { code } = row;
    if (item && isVertical(layout)) {
      const isAsItWas = item.original && !splice.changed.has(item) && (rows[i + 1]?.isSettled ?? row.isSettled);
      if (!isAsItWas)
        code = ended(
          code,
          item,
          memberEndOf(row.old ?? cut.entries[0]!.old),
          row !== last && !spaces[i + 1]!.includes("\n"),
        );
      const keepsGuard =
        row.hadGuard && (row.isSettled || /^[([`]/.test(code)) && previous && !previous.code.endsWith(";");
      const guard = keepsGuard || runsOn(previous, code) ? ";" : "";
      previous = { code, item };
      code = guard + code;
    }
    const isFollowed = row !== last || (cut.entries.at(-1)!.hasSeparator && takesTrailingComma(item!));
    const mark =
      row.pause === "" && row.space !== undefined && rows[i + 1]?.space === "" ? separator.trim() : separator;
    text +=
      spaces[i]! +
      row.comments +
      code +
      (item && isFollowed ? row.pause + (row.pause ? mark.trim() : mark) : row.pause.trimEnd()) +
      row.tail;
  }

  const closing = copy(splice, file, cut.closing);
  if (rows.length === 0) return closing.trim() === "" ? "" : closing;
  const isEndOfLine =
    /^[ \t]*\n/.test(closing + file.text.slice(cut.end, cut.end + 80)) || cut.end === file.text.length;
  const needsBreak = endsInLineComment(rows.at(-1)!.tail) && !isEndOfLine;
  return text + (needsBreak ? `\n${indentOf(file, cut.start)}${closing.trimStart()}` : closing);
}

/** The white space between two items, where nothing says otherwise. */
function usualSpace(splice: Splice, { layout, field }: List, { entries }: Entries): string {
  const { old, lead } = entries.at(-1)!;
  const space = /^\s*/.exec(old.file.text.slice(lead.start, lead.end))![0];
  const isOnOwnLine =
    space.includes("\n") || (layout === "lines" && (field !== "decorators" || old.file.text[old.end] === "\n"));
  if (isOnOwnLine) return `\n${indentOf(old.file, lead.end)}`;
  return entries.length > 1 && space === "" && !isVertical(layout) && splice.style.padding === "" ? "" : " ";
}

function spaceBetween(above: Row, row: Row, usual: string, { layout }: List): string {
  if (row.isSettled && row.space !== undefined) return row.space;
  if (!isVertical(layout) || !usual.includes("\n")) return row.space?.includes("\n") ? row.space : usual;
  const kept = breaksIn(row.space);
  if (!above.item || !row.item) return kept > 0 ? row.space! : usual;
  const together = breaksAsBefore(above.item, row.item);
  const breaks =
    kept > 1 ? kept : (together ?? breaksBetween({ code: above.code, item: above.item }, row.code, row.item));
  return "\n".repeat(breaks - 1) + usual;
}

/** The members of a type end in `;`, `,` or nothing, and the parser counts that as part of the member. */
function memberEndOf({ file, end }: Original): string {
  return /[;,]/.exec(file.text[end - 1]!)?.[0] ?? "";
}

function breaksIn(space: string | undefined): number {
  return space === undefined ? 0 : space.split("\n").length - 1;
}
