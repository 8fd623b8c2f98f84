// One file of the queue, as lines for a terminal.
import { grouped } from "../../codemods/grouped.ts";
import { diffOf } from "../../codemods/source/text/patch.ts";
import { count, excerpt } from "../../codemods/source/text/wording.ts";
import { failedChecks } from "../drafts/store.ts";
import { STATUS_LABELS, type Entry, type EntryDraft, type EntrySite, type EntryStatus } from "../entry.ts";
import { oneLine, paintDiff, printable, type Colours } from "./colour.ts";

const SITES_SHOWN = 12;
const CONTEXT = 2;

const TONES = {
  passed: "green",
  failed: "red",
  "no-change": "cyan",
  cannot: "yellow",
  stale: "yellow",
  rejected: "dim",
  undrafted: "dim",
} as const satisfies Record<EntryStatus, keyof Colours>;

/** The verdict comes last, next to the prompt, since a long diff scrolls the top away. */
export function card(entry: Entry, place: string, colours: Colours): string[] {
  const { path, status, before, after, draft } = entry;
  const hunks = diffOf(path, before, after).replace(/^[^]*?\n(?=@@ -)/, "");
  return [
    "",
    `${colours.dim(`── ${place} ──`)} ${colours.bold(oneLine(path))}  ${colours[TONES[status]](STATUS_LABELS[status])}`,
    ...(hunks ? [paintDiff(hunks.trimEnd(), colours)] : codeAroundSites(entry, colours)),
    "",
    ...siteLines(entry.sites, colours),
    ...(draft && status !== "stale" ? draftLines(draft, colours) : []),
    ...(entry.unapplied ? [colours.dim("  Shown with the steps' edits, which accepting writes too.")] : []),
  ];
}

function codeAroundSites({ before, sites }: Entry, colours: Colours): string[] {
  const lines = before.replace(/\n$/, "").split("\n");
  const atSites = new Set(sites.slice(0, SITES_SHOWN).map(({ line }) => line));
  const isShown = (line: number): boolean => [...atSites].some((site) => Math.abs(site - line) <= CONTEXT);
  return lines.flatMap((text, index) => {
    const line = index + 1;
    if (!isShown(line)) return isShown(line + 1) && line > Math.min(...atSites) ? [colours.dim("       …")] : [];
    const numbered = `${String(line).padStart(5)}  ${printable(text.slice(0, 200))}`;
    return atSites.has(line) ? `${colours.yellow(">")}${numbered}` : colours.dim(` ${numbered}`);
  });
}

function siteLines(sites: EntrySite[], colours: Colours): string[] {
  const listed = (alike: EntrySite[]): string =>
    `line${alike.length > 1 ? "s" : ""} ${excerpt(alike.map(({ line }) => line).join(", "), 40)}`;
  const hints = new Set(sites.flatMap(({ hint }) => hint ?? []));
  return [
    ...[...grouped(sites, ({ reason }) => reason)].map(([reason, alike]) =>
      labelled(colours.cyan, "site", `${listed(alike)}: ${reason}`),
    ),
    ...[...hints].map((hint) => labelled(colours.dim, "hint", hint)),
  ];
}

function draftLines(draft: EntryDraft, colours: Colours): string[] {
  const { author, note, checks, flags, comment } = draft;
  const passed = checks.filter(({ problems }) => problems.length === 0).map(({ name }) => name);
  return [
    labelled(colours.dim, "by", note ? `${author}: ${note}` : author),
    ...(passed.length > 0
      ? [labelled(colours.green, "pass", `${count(passed.length, "check")}: ${passed.join(", ")}`)]
      : []),
    ...failedChecks(draft).flatMap(({ name, problems }) =>
      problems.map((problem) => labelled(colours.red, "fail", `${name}: ${problem}`)),
    ),
    ...flags.map(({ line, reason }) => labelled(colours.yellow, "flag", line ? `line ${line}: ${reason}` : reason)),
    ...(comment ? [labelled(colours.dim, "you", comment)] : []),
  ];
}

/** Further lines are indented, so that nobody's text can pass for a line of the card. */
function labelled(paint: (text: string) => string, label: string, text: string): string {
  return `  ${paint(label.padEnd(4))}  ${printable(text.trim()).replaceAll("\n", "\n        ")}`;
}
