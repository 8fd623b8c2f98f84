// What the engine and the process that runs a transform say to each other, as one line of JSON a message.
import type { Dialect } from "../../source/javascript/parsing/scripts.ts";
import type { Source } from "../../source/language.ts";
import type { Range } from "../../source/text/edits.ts";
import type { Finding, Remarks } from "../engine.ts";
import type { WantedExport } from "./api.ts";

/** Loading may take compiling, and failing to load ends the whole run, so it is given longer. */
export const LOAD_LIMIT_MS = 30_000;

/** The first message. It is answered by `ready` or `failed`. */
export interface Setup {
  /** The transform: an absolute path if it is trusted, else a key of `modules`. */
  entry: string;
  /** A confined transform's files, as CommonJS. */
  modules?: Record<string, string>;
  parser?: string;
  options: Record<string, unknown>;
}

/** Each later message: a file, or one script of a component. It is answered by any questions, then `done` or `failed`. */
export interface Job extends Source {
  dialect: Dialect;
}

export type Question = ({ ask: "origin" } & Range) | { ask: "name"; offset: number; wanted: WantedExport };

/** `text` is absent where the transform changed nothing. */
export interface JobResult extends Remarks {
  text?: string;
  residual: Finding[];
}

export type Reply =
  | { kind: "ready" }
  | { kind: "question"; question: Question }
  | { kind: "done"; result: JobResult }
  | { kind: "failed"; reason: string };
