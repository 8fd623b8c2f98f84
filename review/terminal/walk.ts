// The review in a terminal: one file at a time, riskiest first, one key a decision.
import { InputError } from "../../codemods/errors.ts";
import { awaitsDecision, type Entry, type EntrySite, type Result } from "../entry.ts";
import type { Session } from "../session.ts";
import { describeResult } from "../wording.ts";
import { card } from "./card.ts";
import { coloursFor, printable, type Colours } from "./colour.ts";
import { editText } from "./editor.ts";
import { openKeyboard, type Keyboard } from "./keyboard.ts";

export interface Terminal {
  input: NodeJS.ReadStream;
  output: NodeJS.WriteStream;
}

/** Where a key leaves the walk. */
type Move = "stay" | "next" | "back" | "quit";

interface Turn {
  entry: Entry;
  session: Session;
  keyboard: Keyboard;
  colours: Colours;
  say: (...lines: string[]) => void;
  /** Tells the user what a decision did. */
  tell: (result: Result) => void;
}

interface Choice {
  key: string;
  label: string;
  act: (turn: Turn) => Move | Promise<Move>;
}

const ALIASES: Record<string, string> = { quit: "q", " ": "s", right: "s", left: "b" };

/** Resolves to the results of all that was decided. */
export async function walk(session: Session, { input, output }: Terminal): Promise<Result[]> {
  const colours = coloursFor(output);
  const say = (...lines: string[]): void => void output.write(lines.map((line) => `${line}\n`).join(""));
  const paths = session.entries().map(({ path }) => path);
  const results: Result[] = [];
  const tell = (result: Result): void => {
    results.push(result);
    const paint = result.refused.length > 0 ? colours.red : colours.green;
    say(...describeResult(result, session.recipe().name).map((sentence) => paint(printable(sentence))));
  };

  const keyboard = openKeyboard(input, output);
  try {
    let move: Move = "next";
    for (let at = 0; at < paths.length && move !== "quit";) {
      const entry = await session.entry(paths[at]!);
      if (entry) say(...card(entry, `${at + 1}/${paths.length}`, colours));
      if (entry) move = await takeTurn({ entry, session, keyboard, colours, say, tell });
      else if (move === "stay" || at === 0) move = "next";
      at = Math.max(0, at + { stay: 0, next: 1, back: -1, quit: 0 }[move]);
    }
    return results;
  } finally {
    keyboard.close();
  }
}

async function takeTurn(turn: Turn): Promise<Move> {
  const { colours, say } = turn;
  const choices = choicesFor(turn);
  const offered = choices.map(({ key, label }) => `${colours.bold(key)} ${colours.dim(label)}`);
  say("", offered.join("  "));
  for (;;) {
    const key = await turn.keyboard.key();
    // With no draft to reject, `n` passes over the file, as it does in ast-grep.
    const choice = [ALIASES[key] ?? key, key === "n" && "s"]
      .map((wanted) => choices.find((each) => each.key === wanted))
      .find(Boolean);
    try {
      if (choice) return await choice.act(turn);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say(colours.red(printable(error.message)));
      return "stay";
    }
  }
}

function choicesFor({ entry, session }: Turn): Choice[] {
  const isOpen = awaitsDecision(entry);
  const passed = session.entries().filter(({ status }) => status === "passed").length;
  const choices: (Choice | false)[] = [
    isOpen && { key: "y", label: entry.status === "no-change" ? "agree" : "accept", act: accept },
    isOpen && { key: "n", label: "reject", act: reject },
    entry.draft !== undefined && entry.status !== "stale" && { key: "c", label: "comment", act: comment },
    { key: "e", label: "edit", act: edit },
    { key: "f", label: "fine", act: markFine },
    passed > 0 && { key: "a", label: `all ${passed} passed`, act: acceptPassed },
    { key: "s", label: "skip", act: () => "next" },
    { key: "b", label: "back", act: () => "back" },
    { key: "q", label: "quit", act: () => "quit" },
  ];
  return choices.filter((choice) => choice !== false);
}

/** It stays, since the draft may be refused or leave sites. A finished file drops out of the walk by itself. */
async function accept({ entry, session, tell }: Turn): Promise<Move> {
  tell(await session.accept([entry.path]));
  return "stay";
}

async function acceptPassed({ session, tell }: Turn): Promise<Move> {
  const passed = session.entries().filter(({ status }) => status === "passed");
  tell(await session.accept(passed.map(({ path }) => path)));
  return "stay";
}

function reject({ entry, session, tell }: Turn): Move {
  tell(session.reject([entry.path]));
  return "next";
}

async function comment({ entry, session, keyboard, tell }: Turn): Promise<Move> {
  const words = await keyboard.line("What should the next draft do instead? ");
  if (!words) return "stay";
  tell(session.reject([entry.path], words));
  return "next";
}

async function edit({ entry: { path, after, sites }, session, keyboard }: Turn): Promise<Move> {
  const text = keyboard.lend(() => editText(path, after, sites[0]!.line));
  if (text !== after) await session.propose(path, text);
  return "stay";
}

async function markFine(turn: Turn): Promise<Move> {
  const { entry, session, tell } = turn;
  const sites = entry.sites.length === 1 ? entry.sites : await chooseSites(turn);
  if (sites.length > 0) tell(await session.markFine(entry.path, sites));
  return "stay";
}

async function chooseSites({ entry: { sites }, keyboard, colours, say }: Turn): Promise<EntrySite[]> {
  say(...sites.map(({ line, code }, index) => `  ${colours.bold(index + 1)}  line ${line}: ${printable(code)}`));
  const chosen = (await keyboard.line("Which are fine as they are? Numbers, or all: "))?.split(/[\s,]+/) ?? [];
  return sites.filter((_, index) => chosen.includes("all") || chosen.includes(String(index + 1)));
}
