// The edits of one move, gathered file by file and written together.
import { InputError } from "../../../errors.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Source, WantedImport } from "../../../source/language.ts";
import { applyEdits, overlaps, type Edit, type Range } from "../../../source/text/edits.ts";
import { carried } from "../../../source/text/hunks.ts";
import { locator } from "../../../source/text/positions.ts";
import type { Codebase } from "../codebase.ts";
import type { Leftover } from "../move.ts";

interface FilePlan {
  /** By their start and end, so that a place reached by two routes is edited once. */
  edits: Map<string, Edit>;
  appended: string[];
  imports: WantedImport[];
  doubts: Leftover[];
}

export class Plan {
  readonly codebase: Codebase;
  readonly warnings: string[] = [];
  readonly #files = new Map<JavaScriptProgram, FilePlan>();

  constructor(codebase: Codebase) {
    this.codebase = codebase;
  }

  /** The first edit of a range wins. Insertions at one place all count. */
  edit(program: JavaScriptProgram, { start, end }: Range, text: string): void {
    const { edits } = this.#of(program);
    const key = start === end ? `${start} ${text}` : `${start}-${end}`;
    if (!edits.has(key)) edits.set(key, { start, end, text });
  }

  /** Takes back the edit of exactly this range, and says whether there was one. */
  retract(program: JavaScriptProgram, { start, end }: Range): boolean {
    return this.#of(program).edits.delete(`${start}-${end}`);
  }

  insert(program: JavaScriptProgram, offset: number, text: string): void {
    this.edit(program, { start: offset, end: offset }, text);
  }

  /** Adds a paragraph to the end of the file. */
  append(program: JavaScriptProgram, code: string): void {
    this.#of(program).appended.push(code);
  }

  touches(program: JavaScriptProgram, range: Range): boolean {
    return [...this.#of(program).edits.values()].some((edit) => overlaps(edit, range));
  }

  addImport(program: JavaScriptProgram, wanted: WantedImport): void {
    this.#of(program).imports.push(wanted);
  }

  /** Notes a place that is left alone, to be reported as residual. */
  doubt(program: JavaScriptProgram, { start, end }: Range, reason: string): void {
    this.#of(program).doubts.push({ path: program.path, start, end, reason });
  }

  /** The files as they were, of those that the plan touches. */
  programs(): JavaScriptProgram[] {
    return [...this.#files.keys()];
  }

  /** Writes to the workspace. With `settle`, imports are added, and what the edits made dead is dropped. */
  write({ settle }: { settle: boolean }): void {
    for (const [program, { edits, appended, imports }] of this.#files) {
      if (edits.size + appended.length + imports.length === 0) continue;
      const body = applyEdits(program.text, [...edits.values()]);
      const edited = appended.length > 0 ? `${[body.trimEnd(), ...appended].filter(Boolean).join("\n\n")}\n` : body;
      const text = settle ? program.language.settle(program, edited, imports) : edited;
      this.#requireSound({ path: program.path, text });
      this.codebase.workspace.write(program.path, text);
    }
  }

  /** Where the doubts are now. */
  doubts(): Leftover[] {
    return [...this.#files].flatMap(([{ path, text }, { doubts }]) => {
      const now = this.codebase.workspace.read(path);
      return now === undefined ? [] : carried(doubts, text, now);
    });
  }

  #requireSound({ path, text }: Source): void {
    const problem = this.codebase.draft(path, text).syntaxProblem();
    if (!problem) return;
    const where = placeOf({ path, text }, { start: problem.offset });
    throw new InputError(`${where}: this would not be valid code (${problem.message}). Nothing was changed.`);
  }

  #of(program: JavaScriptProgram): FilePlan {
    if (!this.#files.has(program))
      this.#files.set(program, { edits: new Map(), appended: [], imports: [], doubts: [] });
    return this.#files.get(program)!;
  }
}

/** `file:line`, for a message. */
export function placeOf({ path, text }: Source, { start }: { start: number }): string {
  return `${path}:${locator(text)(start).line}`;
}
