// Names computed from other names: `"error"` to `.error`, `get_user` to `fetchUser`, `a/b` to `b`.

/** Takes a prefix and a suffix off a word, changes its case or a piece of it, and puts a new prefix and suffix on. */
export interface Derivation {
  strip: [prefix: string, suffix: string];
  lastSegment?: boolean;
  convert?: keyof typeof CASES;
  replace?: [from: string, to: string];
  add: [prefix: string, suffix: string];
}

/** Named as ast-grep's `convert` names them. */
const CASES = {
  capitalize: capitalized,
  camelCase: (text: string) =>
    wordsOf(text)
      .map((word, i) => (i ? capitalized(word) : word))
      .join(""),
  pascalCase: (text: string) => wordsOf(text).map(capitalized).join(""),
  kebabCase: (text: string) => wordsOf(text).join("-"),
  snakeCase: (text: string) => wordsOf(text).join("_"),
  upperCase: (text: string) => text.toUpperCase(),
  lowerCase: (text: string) => text.toLowerCase(),
};

export function derive(word: string, { strip, lastSegment, convert, replace, add }: Derivation): string | undefined {
  const [prefix, suffix] = strip;
  if (!word.startsWith(prefix) || !word.endsWith(suffix) || word.length <= prefix.length + suffix.length)
    return undefined;
  let core = word.slice(prefix.length, word.length - suffix.length);
  if (lastSegment) core = core.slice(core.lastIndexOf("/") + 1);
  if (replace && !core.includes(replace[0])) return undefined;
  if (replace) core = core.replaceAll(replace[0], () => replace[1]);
  return add[0] + (convert ? CASES[convert](core) : core) + add[1];
}

/** The simplest derivation that gives each pair's second word from its first. */
export function derivationOf(pairs: readonly (readonly [string, string])[]): Derivation | undefined {
  const [from, to] = pairs[0]!;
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
    { lastSegment: true },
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

function sharedStart(texts: string[]): string {
  return sharedPieces(texts.map(piecesOf)).join("");
}

function sharedEnd(texts: string[]): string {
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

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
