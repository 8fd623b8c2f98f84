// What every kind of step offers to the run.
import type { Workspace } from "../project/workspace.ts";
import type { Program } from "../source/language.ts";
import type { Range } from "../source/text/edits.ts";

/** A place that a rule, step or check points at. */
export interface Finding extends Range {
  /** Why it is the old form or was left alone, in words that a person can act on. */
  reason: string;
  /** The id of the rule that found it. */
  rule?: string;
  /** A leftover's `note`: advice for whoever finishes the site. */
  hint?: string;
  /** While this site remains, a partly migrated file would not work, so the whole file is left as it was. */
  blocking?: boolean;
  /** The file only works together with others that are held back with it, so it cannot be finished alone. */
  together?: boolean;
}

export interface StepResult {
  text: string;
  /** The sites that were rewritten, where the engine knows them. Offsets are those of the step's input. */
  rewritten: Finding[];
  /** The sites that the step saw and left alone. Offsets are those of the step's input. */
  residual: Finding[];
  remarks?: Remarks;
}

/** What a transform told the user through `report` and `stats`. */
export interface Remarks {
  reports: string[];
  stats: [name: string, quantity: number][];
}

/**
 * What a file must hold to be worth parsing: all of any one group. `[[]]` takes every file. A string is a word, found
 * anywhere. An expression is a phrase, such as a name and its `(`; it must hold for undecoded bytes too, read as Latin-1.
 */
export type Needs = readonly (readonly (string | RegExp)[])[];

/** Runs a step that sees one file at a time. It throws StepError to fail that file. */
export interface FileEngine {
  needs: Needs;
  /** `declined` holds the code of each site that an earlier transform has left residual. */
  run(program: Program, declined?: ReadonlySet<string>): StepResult | Promise<StepResult>;
  close?(): Promise<void>;
}

/** Runs a step that sees the whole project, and leaves its edits in the workspace. */
export type ProjectEngine = (workspace: Workspace, paths: readonly string[]) => Promise<ProjectStepResult>;

export interface ProjectStepResult {
  /** Paths and offsets are those of the workspace after the step. */
  residual: (Finding & { path: string })[];
}
