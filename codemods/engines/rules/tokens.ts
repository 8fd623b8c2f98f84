// Patterns and fixes as flat lists of tokens. A hole is a metavariable: `$A`, `$$OPERATOR` or `$$$LIST`.

export interface Token {
  text: string;
  start: number;
  /** The white space before it. */
  gap: string;
  /** A hole's name without `$`. That of `$$$` is empty. */
  hole?: string;
}

/** `$_NAME` captures nothing, so no fix runs it into a word: `$_private` is a name of the code's own. */
const HOLE = /\${1,3}([A-Z][A-Z0-9_]*|_[A-Z0-9_]*\b)|\$\$\$/g;
const TOKEN = new RegExp(String.raw`(\s*)(?:(${HOLE.source})|(?:[\p{L}\p{N}_]|(?!${HOLE.source})\$)+|\S)`, "gu");

export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: whole, 1: gap = "", 2: hole, 3: name = "", index }) => ({
    text: whole.slice(gap.length),
    start: index + gap.length,
    gap,
    hole: hole && name,
  }));
}

export function holesIn(text: string): string[] {
  return Array.from(text.matchAll(HOLE), (match) => match[1] ?? "");
}

export function replaceHoles(text: string, by: (name: string, hole: string) => string): string {
  return text.replace(HOLE, (hole, name: string | undefined) => by(name ?? "", hole));
}

/** The text with a name of the same length for each hole, so that any grammar reads it and offsets stay. */
export function withStandIns(text: string): string {
  return replaceHoles(text, (_, hole) => hole.replaceAll("$", "_"));
}

/** Whether the text is one `$NAME`, as opposed to a name in code. */
export function isCaptureName(text: string): boolean {
  return /^\$[A-Z][A-Z0-9_]*$/.test(text);
}

export function isWord(token: Pick<Token, "text">): boolean {
  return /^[\p{L}\p{N}_$]/u.test(token.text);
}

/** 1 for an opening bracket, -1 for a closing one, else 0. */
export function nesting({ text }: Pick<Token, "text">): number {
  return "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
}
