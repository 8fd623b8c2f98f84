// What a language knows about putting one piece of code where another was, so that it means what it says.
import type { SgNode } from "@ast-grep/napi";
import type { Grammar } from "../language.ts";
import type { Edit, Range } from "../text/edits.ts";

export interface Fit {
  /** Kinds of node: a name or a path of names, which may refer to a binding. */
  nameKinds: readonly string[];
  /** A name that is a key and a value at once. */
  shorthandKinds: readonly string[];
  /** Literals whose line breaks and indentation are content. */
  literalKinds: readonly string[];
  /** Matches any text in which such a literal has a line break, and spares the rest a search of the tree. */
  mayBreakInLiteral: RegExp;
  /** List entries that are not one plain value, such as `...rest`. */
  spreadKinds: readonly string[];
  /** Matches one comment. */
  comment: RegExp;
  /** Where a fragment might be valid, the likeliest for this site first. Sites alike get the same array. */
  contextsFor(site?: SgNode): readonly Context[];
  takesSemicolon(node: SgNode): boolean;
  /** The other ways to write what a pattern says, each one change away. */
  kinOf(root: SgNode, pattern: string, grammar: Grammar): Kin[];
  /** The edits that make each function which awaits async. Absent where the language's rules may not ask for it. */
  makeAsync?(tree: SgNode): Edit[];
  /** How code must be written to stand, as one node, where this hole of a fix stands. */
  placeOf(hole: SgNode, grammar: Grammar): Place;
  /** The edit that puts the code in the spot. Empty code removes the node. */
  replace(spot: Spot, code: string): Edit;
}

export interface Kin {
  /** To the pattern. */
  edit: Edit;
  /** The same change to a fix. Undefined where that fix cannot serve the form, and `difference` says why. */
  adapt(fix: string): string | undefined;
  difference?: string;
  /** A metavariable that the form has no capture for. */
  drops?: string;
  /** What a metavariable would wrongly capture in this form. */
  never?: { hole: string; kind: string };
  /** The form evaluates its parts in another order. */
  reorders?: boolean;
}

/** The text around a fragment that makes a program of it. */
export interface Context {
  before: string;
  after: string;
}

/** Adds the parentheses, braces or guard that the code needs. `from` is the node that it was captured as. */
export type Place = (code: string, from?: SgNode) => string;

/** The range is the node's, less an end that the pattern did not reach, such as its semicolon. */
export interface Spot extends Range {
  node: SgNode;
  /** The whole file. */
  text: string;
  grammar: Grammar;
  /** The spot is within a capture of another match, which may put it anywhere. */
  isCaptured: boolean;
  /** The spot opens a capture that is being moved, so what precedes it now will not precede it then. */
  opensCapture: boolean;
  /** The function around it will be made async if the code awaits. */
  makesAsync: boolean;
  /** Whether the same pass removes this node. */
  isRemoved: (node: SgNode) => boolean;
  /** Whether another match of the same pass starts in this range, and so may change it. */
  isMatched: (range: Range) => boolean;
}

/** No way of writing the code there keeps its meaning. The message is the reason for leaving the site alone. */
export class Misfit extends Error {
  override name = "Misfit";
}

/** Joins two pieces of code, with a space where their ends would fuse into another token. */
export function joinTokens(left: string, right: string): string {
  return wouldFuse(left.at(-1), right[0]) ? `${left} ${right}` : left + right;
}

export function wouldFuse(left = "", right = ""): boolean {
  return /^(?:[\p{L}\p{N}_$]{2}|\+\+|--|\/\/)$/u.test(left + right);
}

/** The edit, with a space on each side where it would fuse with its neighbour. */
export function setApart(text: string, edit: Edit): Edit {
  const space = (left?: string, right?: string): string => (wouldFuse(left, right) ? " " : "");
  const [before, after] = [space(text[edit.start - 1], edit.text[0]), space(edit.text.at(-1), text[edit.end])];
  return { ...edit, text: before + edit.text + after };
}
