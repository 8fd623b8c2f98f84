// All that the engines, checks and learner may know about a programming language.
import type { SgNode } from "@ast-grep/napi";
import type { Fit } from "./fit/fit.ts";
import type { Edit, Range } from "./text/edits.ts";

/** A file as every step sees it: decoded, with no BOM, and with `\n` for each line end. */
export interface Source {
  /** Relative to the project, with `/`. The file need not exist. */
  path: string;
  text: string;
}

/** The name of an ast-grep grammar. */
export type Grammar = "JavaScript" | "TypeScript" | "Tsx" | "Python";

/** Something that a module offers. */
export interface Export {
  /** A package as it is imported, or a project's file as `./src/http`: from the root, with no extension or `/index`. */
  module: string;
  /** The exported name, `default`, or `*` for the module as a whole. */
  export: string;
}

/** A name that an import (or `require`) binds. The range is that of the bound name. */
export interface Import extends Export, Range {
  local: string;
  /** The module as the file spells it. */
  specifier: string;
  /** The start of that spelling, which is also that of its mention. */
  specifierStart: number;
  typeOnly: boolean;
}

/** A place where a file names a module. The range is that of the specifier, inside any quotes. */
export interface Mention extends Range {
  /** `import` binds names, `effect` binds none, and `load` is a `require` or `import()` in other code. `type` is a type or a type comment; `url` is `new URL(x, import.meta.url)`. */
  kind: "import" | "effect" | "load" | "re-export" | "type" | "mock" | "resolve" | "url";
  specifier: string;
  module: string;
}

/** Each is undefined where the file gives no evidence. */
export interface Style {
  quote?: string;
  semicolons?: boolean;
  indent?: string;
}

/** What a name, or a path of names such as `http.get`, stands for. */
export type Origin = ({ kind: "import" } & Export) | { kind: "local"; declaration: Range } | { kind: "global" };

/** An import that an edit needs. */
export interface WantedImport extends Export {
  /** Empty for an import that is made for its side effects alone. */
  local: string;
  typeOnly?: boolean;
  /** How to spell the module, where an example showed an alias. It is used if it reaches the module from this file. */
  specifier?: string;
  /** It is not to be reached through a namespace that the file has. */
  byName?: boolean;
  /** The name that was asked for, where `local` stands in for it. It is taken back if the edit has freed it. */
  preferred?: string;
  /** An import of the file that leaves its place to this one. It goes if it has the same name, or no use. */
  replaces?: NamedImport;
}

/** One of a file's imports, in terms that outlast an edit. `local` is empty for a side-effect import. */
export type NamedImport = Export & { local: string };

export interface SyntaxProblem {
  offset: number;
  message: string;
}

/** One text, parsed. Each answer is worked out when first asked for, and kept. Offsets are those of the whole file. */
export interface Program extends Source {
  language: Language;
  /** The project's root, from which modules are resolved. */
  root: string;
  grammar: () => Grammar;
  /**
   * The parser may have been shown a masked text (a component's markup, syntax that the grammar lacks), so code that
   * is to be written out is sliced from `text` by a node's range, and not taken from the node's own `text()`.
   */
  tree(): SgNode;
  /** Valid code that the tree does not show, since its grammar cannot read it. Nearly always there is none. */
  unread(): Range[];
  /**
   * The same program, with a tree that is quicker to make. It may lack the statements and class members that neither hold
   * one of these offsets, which are in order, nor stand next to one that does.
   */
  around(places: readonly number[]): Program;
  syntaxProblem(): SyntaxProblem | undefined;
  comments(): Range[];
  style(): Style;
  imports(): Import[];
  mentions(): Mention[];
  /** The module that a recipe means by this name, which may be an alias. */
  moduleNamed(name: string): string;
  /** How this file would spell a module, in the style of one of its specifiers. */
  specifierFor(module: string, like: string): string;
  exportedNames(): string[];
  /** Undefined where the range is not a name or a path of names that can be followed. */
  originOf(name: Range): Origin | undefined;
  /** Whether a name or path of names is this export (any, if none is named), under every spelling of the two. */
  refersTo(name: Range, wanted: { module: string; export?: string }): boolean;
  /** Where the name that code at this offset would mean is declared. Undefined for a global. */
  declarationOf(name: string, offset: number): Range | undefined;
  /** The references to the binding declared at this range. */
  usesOf(declaration: Range): Range[];
  /** Whether the binding declared at this range is ever given another value. */
  isReassigned(declaration: Range): boolean;
  /** Top-level names that may be used where no reference shows it, such as in a component's markup. */
  hiddenUses(): ReadonlySet<string>;
  /** Puts a name or path in the place of a use, keeping a shorthand's key. Undefined where it cannot stand there. */
  replaceUse(use: Range, code: string): Edit | undefined;
  /** How code at these offsets can refer to an export: as the file already does, or by a new import that nothing hides. */
  reach(wanted: WantedImport, offsets: readonly number[]): { code: string; missing?: WantedImport };
}

export interface ScopeFault extends Range {
  reason: string;
}

export interface Language {
  name: "javascript" | "python";
  extensions: readonly string[];
  fit: Fit;
  /** The kinds of node that may lack a part in the tree of `Program.around`. */
  foldingKinds: readonly string[];
  limitProblem(source: Source): string | undefined;
  parse(source: Source, root: string): Program;
  /** What `Export.module` is for one of the project's files. */
  moduleAt(root: string, path: string): string;
  /** Whether an import names nothing that is built in, in the project, declared or installed. */
  lacksModule(root: string, fromPath: string, specifier: string): boolean;
  /** Uses of a variable that would throw after an edit, and did not before it. */
  newScopeFaults?(before: Program, after: Program): ScopeFault[];
  /**
   * Finishes an edit: adds the imports that it needs, in the file's style and order, and drops the imports and
   * declarations that were used before it and are not now, and the `dropped` imports in any case.
   * Returns the final text.
   */
  settle(
    before: Program,
    editedText: string,
    missing: readonly WantedImport[],
    dropped?: readonly NamedImport[],
  ): string;
}
