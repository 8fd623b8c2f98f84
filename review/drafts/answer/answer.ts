// Reads a model's answer, in the form that prompt/draft.md asks for.
import type { Range } from "../../../codemods/source/text/edits.ts";
import { locator } from "../../../codemods/source/text/positions.ts";
import { fencedBlocks, withoutFencedBlocks } from "../../../model/fences.ts";
import { restoreSecrets } from "../../../model/model.ts";
import type { Draft, Flag } from "../store.ts";
import { applyReplacements, type Replacement } from "./replacements.ts";

export type Proposal = Pick<Draft, "verdict" | "text" | "note" | "flags">;

/** The file that the model was asked about. */
export interface Subject {
  text: string;
  sites: readonly Range[];
  /** The parts of the text that it was shown. */
  shown: readonly Range[];
}

const REPLACEMENT = /^<{5,9} ?SEARCH *\n([^]*?)^={5,9} *\n([^]*?)^>{5,9} ?REPLACE *$/gm;
const VERDICT = /^\W{0,3}(NO CHANGE|CANNOT)\b[*:. ]*([^]*)/m;
const FLAG = /^\W{0,3}FLAG\b[*: ]*(?:`(.+?)`[\s:–—-]*)?(.*)$/gm;
const NOTE_LENGTH = 600;

/** A `problem` is worded for the model, which gets another try. */
export function readAnswer(answer: string, subject: Subject): Proposal | { problem: string } {
  const restored = restoreSecrets(answer.replaceAll("\r\n", "\n"), subject.text);
  const replacements = Array.from(restored.matchAll(REPLACEMENT), ([, search = "", replace = ""]): Replacement => ({
    search,
    replace,
  }));
  const outside = restored.replace(REPLACEMENT, "");
  if (/^<{5,9} ?SEARCH/m.test(outside))
    return { problem: "A block is incomplete. Each needs its SEARCH line, its ======= line and its REPLACE line." };

  const prose = withoutFencedBlocks(outside);
  const words = prose.replace(FLAG, "");
  const declined = replacements.length === 0 && VERDICT.exec(words);
  if (declined) {
    const verdict = declined[1] === "CANNOT" ? "cannot" : "no-change";
    return { verdict, text: subject.text, note: noteOf(declined[2]!), flags: flagsIn(prose, subject.text) };
  }

  const edited = replacements.length > 0 ? applyReplacements(replacements, subject) : wholeFile(outside, subject);
  if (typeof edited !== "string") return edited;
  if (edited === subject.text)
    return { problem: "Your edits change nothing. If none is needed, answer with NO CHANGE: and the reason." };
  return { verdict: "edit", text: edited, note: noteOf(words), flags: flagsIn(prose, edited) };
}

/** Small models often write the file out again, whatever they are asked. The checks will tell if that lost anything. */
function wholeFile(answer: string, { text, shown }: Subject): string | { problem: string } {
  const blocks = fencedBlocks(answer).map((block) => block.text);
  const sawAll = shown[0]?.start === 0 && shown[0].end === text.length;
  if (sawAll && blocks.length === 1) return text.endsWith("\n") ? blocks[0]! : blocks[0]!.slice(0, -1);
  return { problem: "The answer holds no SEARCH/REPLACE block, and no line that starts with NO CHANGE: or CANNOT:." };
}

function flagsIn(prose: string, text: string): Flag[] {
  const positionOf = locator(text);
  return Array.from(prose.matchAll(FLAG), ([, code, reason = ""]) => {
    const at = code ? text.indexOf(code.trim()) : -1;
    if (at >= 0) return { line: positionOf(at).line, reason: noteOf(reason) };
    return { reason: noteOf(code ? `${code}: ${reason}` : reason) };
  });
}

function noteOf(prose: string): string {
  const note = prose.replace(/\s+/g, " ").trim();
  return note.length > NOTE_LENGTH ? `${note.slice(0, NOTE_LENGTH)}…` : note;
}
