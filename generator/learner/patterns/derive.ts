// Names computed from other names: `"error"` to `.error`, `get_user` to `fetchUser`, `a/b` to `b`.

/** Takes a prefix and a suffix off a word, changes its case or a piece of it, and puts a new prefix and suffix on. */
export interface Derivation {
  strip: readonly [prefix: string, suffix: string];
  /** Only what follows the last of this mark is kept. */
  lastSegment?: "/" | ".";
  convert?: keyof typeof CASES;
  replace?: [from: string, to: string];
  /** The piece is replaced with a capital too, as it stands in the middle of a name. */
  anyCase?: boolean;
  add: readonly [prefix: string, suffix: string];
  /** The word is a path, whose names are joined by this. */
  path?: string;
  /** The word is a regular expression that matches one text only, and becomes that text. */
  unescapes?: boolean;
  /** In place of all that, these are made in turn. One at least must apply. */
  substitutions?: readonly Substitution[];
  /** In place of all that, the word is looked up. */
  table?: Record<string, string>;
}

/** A regular expression and its replacement, as ast-grep's `replace` takes them. */
export type Substitution = readonly [piece: string, by: string];

/** Named as ast-grep's `convert` names them, which takes two steps to `constantCase`. */
const CASES = {
  capitalize: capitalized,
  camelCase: (text: string) =>
    wordsOf(text)
      .map((word, i) => (i ? capitalized(word) : word))
      .join(""),
  pascalCase: (text: string) => wordsOf(text).map(capitalized).join(""),
  kebabCase: (text: string) => wordsOf(text).join("-"),
  snakeCase: (text: string) => wordsOf(text).join("_"),
  constantCase: (text: string) => wordsOf(text).join("_").toUpperCase(),
  upperCase: (text: string) => text.toUpperCase(),
  lowerCase: (text: string) => text.toLowerCase(),
};

export function derive(word: string, via: Derivation): string | undefined {
  const { strip, lastSegment, convert, replace, add, table } = via;
  if (via.unescapes) return plainTextOf(word);
  if (via.substitutions)
    return via.substitutions.some(([piece]) => new RegExp(piece).test(word))
      ? substituted(word, via.substitutions)
      : undefined;
  if (table) return Object.hasOwn(table, word) ? table[word] : undefined;
  const [prefix, suffix] = strip;
  if (!word.startsWith(prefix) || !word.endsWith(suffix) || word.length <= prefix.length + suffix.length)
    return undefined;
  let core = word.slice(prefix.length, word.length - suffix.length);
  if (lastSegment) core = core.slice(core.lastIndexOf(lastSegment) + 1);
  if (replace && !replacementsOf(via).some(([from]) => core.includes(from))) return undefined;
  for (const [from, to] of replacementsOf(via)) core = core.replaceAll(from, () => to);
  return add[0] + (convert ? CASES[convert](core) : core) + add[1];
}

/** A global regular expression with no operator in it, and no quote. */
export const PLAIN_EXPRESSION = String.raw`^/([^\\^$.*+?()\[\]{}|'"]|\\[^\w'"]|\\[nrt]|\\u[\dA-Fa-f]{4})+/gu?$`;

/** The escapes that a string has too are kept. */
export const UNESCAPING = [
  [String.raw`^/(.*)/gu?$`, "${1}"],
  [String.raw`(\\[\\\w])|\\(.)`, "${1}${2}"],
] as const;

function plainTextOf(expression: string): string | undefined {
  return new RegExp(PLAIN_EXPRESSION).test(expression) ? substituted(expression, UNESCAPING) : undefined;
}

function substituted(word: string, substitutions: readonly Substitution[]): string {
  return substitutions.reduce(
    (text, [piece, by]) => text.replace(new RegExp(piece, "g"), by.replace(/\$\{(\d)\}/g, "$$0$1")),
    word,
  );
}

export function replacementsOf({ replace, anyCase, path }: Derivation): [from: string, to: string][] {
  if (path && path !== ".") return [[".", path]];
  if (!replace) return [];
  const [from, to] = replace;
  return anyCase && capitalized(from) !== from ? [replace, [capitalized(from), capitalized(to)]] : [replace];
}

/** The simplest derivation that gives each pair's second word from its first. */
export function derivationOf(pairs: readonly (readonly [string, string])[]): Derivation | undefined {
  const [from, to] = pairs[0]!;
  if (pairs.every(([input, output]) => plainTextOf(input) === output))
    return { strip: ["", ""], add: ["", ""], unescapes: true };
  const inputs = pairs.map(([input]) => input);
  const [prefix, suffix] = [sharedStart(inputs), sharedEnd(inputs)];
  const strips: [string, string][] = [
    ["", ""],
    [prefix, ""],
    ["", suffix],
    [prefix, suffix],
  ];
  const steps: Partial<Derivation>[] = [
    {},
    ...Object.keys(CASES).map((convert) => ({ convert: convert as keyof typeof CASES })),
    { lastSegment: "/" },
    { lastSegment: "." },
    { replace: replacedPiece(from, to) },
  ];
  for (const step of steps) {
    for (const strip of strips) {
      const core = derive(from, { strip, ...step, add: ["", ""] });
      const at = core ? to.indexOf(core) : -1;
      if (at < 0) continue;
      const via: Derivation = { strip, ...step, add: [to.slice(0, at), to.slice(at + core!.length)] };
      if (pairs.every(([input, output]) => derive(input, via) === output)) return via;
    }
  }
  return undefined;
}

/** `["page", "load"]` for `pageLoad`, `page_load` and `PAGE-LOAD`. */
export function wordsOf(text: string): string[] {
  return piecesOf(text)
    .filter((piece) => /[a-z\d]/i.test(piece))
    .map((piece) => piece.toLowerCase());
}

/** Words and the marks between them, so that no prefix ends in the middle of a word. */
export function piecesOf(text: string): string[] {
  return text.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+|[^]/g) ?? [];
}

export function sharedStart(texts: string[]): string {
  return sharedPieces(texts.map(piecesOf)).join("");
}

export function sharedEnd(texts: string[]): string {
  return sharedPieces(texts.map((text) => piecesOf(text).reverse()))
    .reverse()
    .join("");
}

function sharedPieces([first, ...others]: string[][]): string[] {
  const length = first!.findIndex((piece, i) => others.some((other) => other[i] !== piece));
  return length < 0 ? first! : first!.slice(0, length);
}

function replacedPiece(from: string, to: string): [string, string] | undefined {
  const start = sharedStart([from, to]).length;
  const end = sharedEnd([from.slice(start), to.slice(start)]).length;
  const piece = from.slice(start, from.length - end);
  return piece ? [piece, to.slice(start, to.length - end)] : undefined;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
