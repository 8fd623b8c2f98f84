// An ast-grep rule once it has been read and validated: plain data, so that it can be sent to a worker.
import type { Grammar, WantedImport } from "../../source/language.ts";

export interface Rule extends Query {
  id: string;
  language: Grammar;
  /** From a lone rule file, which behaves as under ast-grep: it obeys `language`, and its text is taken literally. */
  bare?: boolean;
  message?: string;
  note?: string;
  files?: Glob[];
  ignores?: Glob[];
  transform?: Record<string, Transform>;
  rewriters?: Rewriter[];
  fix?: Fix;
  /** What a name in the patterns, or a `$CAPTURE`, must stand for: any one of the list. */
  bindings?: Record<string, Binding[]>;
  /**
   * What a name in the fix stands for. Names and values may hold metavariables. `sameModuleAs` is a name or a capture
   * of the pattern, and the module is the one that the site takes that from.
   */
  imports?: Record<string, Omit<WantedImport, "local"> & { sameModuleAs?: string }>;
  /** The type of each capture, by its name without `$`. */
  types?: Record<string, string>;
  /** Captures, without `$`, that declare only names which nothing uses. */
  unused?: string[];
  /** Whether the fix writes `{ a: a }` as `{ a }`. */
  shorthand?: boolean;
  /** Whether an object in the pattern matches its keys in any order. */
  anyOrder?: boolean;
  /** Whether a function that the fix brings an `await` into is made async. */
  async?: boolean;
  blocking?: boolean;
}

/** The part of a rule that ast-grep's Node binding runs. */
export interface Query {
  rule: Matcher;
  constraints?: Record<string, Matcher>;
  utils?: Record<string, Matcher>;
}

export interface Matcher {
  pattern?: string | Pattern;
  kind?: string;
  regex?: string;
  nthChild?: number | string | { position: number | string; ofRule?: Matcher; reverse?: boolean };
  range?: Record<"start" | "end", { line: number; column: number }>;
  inside?: Relation;
  has?: Relation;
  precedes?: Relation;
  follows?: Relation;
  all?: Matcher[];
  any?: Matcher[];
  not?: Matcher;
  matches?: string;
}

export interface Relation extends Matcher {
  stopBy?: "neighbor" | "end" | Matcher;
  field?: string;
}

export interface Pattern {
  context: string;
  selector?: string;
  strictness?: "cst" | "smart" | "ast" | "relaxed" | "signature" | "template";
}

export interface Fix {
  template: string;
  expandStart?: Relation;
  expandEnd?: Relation;
}

export interface Rewriter extends Query {
  id: string;
  transform?: Record<string, Transform>;
  fix: Fix;
}

/** `source` is a metavariable's name without `$`. The options of a string function are ast-grep's own. */
export type Transform =
  | { kind: "rewrite"; source: string; rewriters: string[]; joinBy?: string }
  | { kind: "replace" | "substring" | "convert"; source: string; options: Record<string, unknown> };

/** With no `export`, any export of the module, or the module itself. */
export type Binding = "global" | "constant" | "reassigned" | { module: string; export?: string };

export interface Glob {
  glob: string;
  caseInsensitive?: boolean;
}
