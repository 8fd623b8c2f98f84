// A report as sentences and tables, which can be laid out for a terminal or for a pull request.
import { count } from "../../codemods/source/text/wording.ts";
import { oneLine } from "../../review/terminal/colour.ts";
import { colours } from "../output.ts";

const MOST_ROWS = 10;
const BAR_WIDTH = 20;
const WIDEST_CELL = 44;

/** Code is shown as it is. A bar has a solid part and an open one, each a share of the full width. */
export type Cell = string | number | { code: string } | { solid: number; open: number };

export interface Table {
  columns: string[];
  rows: Cell[][];
}

export interface Page {
  title: string;
  summary: string[];
  tables: Table[];
  /** Commands to run next. A pull request has no use for them. */
  next: string[];
}

export function asText({ title, summary, tables, next }: Page): string {
  const blocks = [
    [colours.bold(oneLine(title)), ...summary.map(oneLine)],
    ...tables.filter(hasRows).map(textTable),
    next.map((line) => colours.dim(oneLine(line))),
  ];
  return joined(blocks);
}

export function asMarkdown({ title, summary, tables }: Page): string {
  const sentences = summary.map((line) => `- ${escaped(line)}`);
  return joined([[`## ${escaped(title)}`], sentences, ...tables.filter(hasRows).map(markdownTable)]);
}

function textTable({ columns, rows }: Table): string[] {
  const texts = [columns, ...rows.slice(0, MOST_ROWS)].map((row) => row.map(plain));
  const widths = columns.map((_, i) => Math.min(Math.max(...texts.map((row) => row[i]!.length)), WIDEST_CELL));
  const [header = "", ...body] = texts.map((row) =>
    row
      .map((text, i) =>
        typeof rows[0]![i] === "number" ? text.padStart(widths[i]!) : fitted(text, widths[i]!, i === row.length - 1),
      )
      .join("  ")
      .trimEnd(),
  );
  const painted = body.map((line) => line.replace(/█+/, colours.green).replace(/░+/, colours.yellow));
  return [
    colours.bold(header),
    ...painted,
    ...moreThanShown(rows).map((line) => colours.dim(`${line}, which --json lists`)),
  ];
}

/** The last column may run on. Any other loses its middle, since a path says most at its ends. */
function fitted(text: string, width: number, isLast: boolean): string {
  if (isLast || text.length <= width) return text.padEnd(width);
  return `${text.slice(0, width >> 1)}…${text.slice(text.length - ((width - 1) >> 1))}`;
}

function markdownTable({ columns, rows }: Table): string[] {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(columns),
    line(rows[0]!.map((cell) => (typeof cell === "number" ? "--:" : "---"))),
    ...rows.slice(0, MOST_ROWS).map((row) => line(row.map(markdownCell))),
    ...moreThanShown(rows).map((more) => line([more, ...columns.slice(1).fill("")])),
  ];
}

function markdownCell(cell: Cell): string {
  if (typeof cell !== "object" || !("code" in cell) || cell.code === "") return escaped(plain(cell));
  const code = plain(cell).replaceAll("|", "\\|");
  const fence = "`".repeat(Math.max(0, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${code} ${fence}` : fence + code + fence;
}

/** Users' text makes no link, tag or emphasis, and a zero-width space after `@` keeps it from calling anyone. */
function escaped(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]|#~$]/g, "\\$&")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replaceAll("@", "@&#8203;");
}

function plain(cell: Cell): string {
  if (typeof cell === "number") return count(cell, "", "").trim();
  if (typeof cell === "string") return oneLine(cell);
  if ("code" in cell) return oneLine(cell.code);
  // However small a part is, it shows.
  const width = (share: number): number => (share > 0 ? Math.max(Math.round(share * BAR_WIDTH), 1) : 0);
  return "█".repeat(width(cell.solid)) + "░".repeat(width(cell.open));
}

function moreThanShown(rows: readonly Cell[][]): string[] {
  return rows.length > MOST_ROWS ? [`and ${rows.length - MOST_ROWS} more`] : [];
}

function hasRows({ rows }: Table): boolean {
  return rows.length > 0;
}

function joined(blocks: string[][]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
