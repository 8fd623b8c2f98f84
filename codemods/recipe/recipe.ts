// A recipe once it has been read and validated: plain data, so that it can be sent to a worker.
import type { ImportMapEntry } from "../engines/import-map/entry.ts";
import type { Move } from "../engines/moves/move.ts";
import type { Rule } from "../engines/rules/rule.ts";

export interface Recipe {
  name: string;
  description: string;
  /** A bare recipe is a lone rule file or transform; a candidate is one that the generator has not written yet. */
  origin: "project" | "shipped" | "folder" | "bare" | "candidate";
  /** Absolute. A candidate has none. */
  folder?: string;
  /** Globs from the project's root. No `files` means every file in a known language. */
  files?: string[];
  ignores: string[];
  /** Modules whose users, where they import each other, change all or not at all. */
  together?: string[];
  /** What the new code needs installed. */
  packages?: string[];
  steps: Step[];
  leftovers: Rule[];
  checks: Rule[];
  /** The absolute path of the corpus folder. */
  corpus?: string;
  /** Changes whenever the recipe's results could. */
  fingerprint: string;
  /** What this project has marked as fine. It is no part of the fingerprint, since it changes no edit. */
  fine?: FineSites;
}

/** By path. */
export type FineSites = Record<string, FineSite[]>;

/** A site that someone has marked as fine as it is. */
export interface FineSite {
  /** The code of the line on which it starts, and its own code there. */
  line: string;
  site: string;
  /** Which of the file's equal lines it is, if not the first. */
  occurrence?: number;
}

export type Step = RulesStep | TransformStep | ImportMapStep | TsMorphStep | MovesStep;

export interface RulesStep {
  kind: "rules";
  rules: Rule[];
  needs?: string[];
}

export interface TransformStep {
  kind: "jscodeshift";
  /** The transform's name in messages. */
  name: string;
  code: TransformCode;
  parser?: string;
  /** A lone transform does only what it would under jscodeshift: imports that it leaves unused stay. */
  bare?: boolean;
  options: Record<string, unknown>;
  needs?: string[];
}

export type TransformCode =
  /** Loaded from this absolute path, with the user's rights. */
  | { runs: "trusted"; file: string }
  /** The recipe's code files by their paths in its folder, of which `entry` is the transform. */
  | { runs: "confined"; entry: string; files: Record<string, string> };

export interface ImportMapStep {
  kind: "imports";
  entries: ImportMapEntry[];
}

export interface TsMorphStep {
  kind: "ts-morph";
  /** Absolute. */
  file: string;
  options: Record<string, unknown>;
  needs?: string[];
}

export interface MovesStep {
  kind: "moves";
  moves: Move[];
}

/** The text of each file of a recipe, by its path in the recipe's folder. The corpus is not among them. */
export type RecipeFiles = Record<string, string>;
