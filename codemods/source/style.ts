// A file's habits, read from a sample of its text with no parser.

const SAMPLE = 20_000;

/** The start of the code, with no comments. `tokens` matches the language's comments and strings. */
export function sampleOf(code: string, tokens: RegExp): { code: string; quote: string | undefined } {
  let lead = 0;
  let seen = false;
  const start = Math.max(0, code.lastIndexOf("\n", code.search(/\S/)));
  const sample = code.slice(start, start + SAMPLE).replace(tokens, (token: string, at: number, text: string) => {
    const opener = token[0]!;
    if (opener === "/" || opener === "#") return "";
    // A string that holds a quote had no choice, and a JSX attribute follows HTML.
    const isChoice = /^(["'])[^"']*\1$/.test(token) && !/\w=$/.test(text.slice(Math.max(0, at - 2), at));
    if (isChoice) [seen, lead] = [true, lead + (opener === '"' ? 1 : -1)];
    return '""';
  });
  return { code: sample, quote: !seen ? undefined : lead >= 0 ? '"' : "'" };
}

/** The most common step from a line that opens a block to the next. */
export function indentOf(code: string): string | undefined {
  const votes = new Map<string, number>();
  for (const [, outer, inner] of code.matchAll(/^([ \t]*)\S(?:.*[{[(:])?(?<=[{[(:]) *\n+(?=([ \t]*)\S)/gm)) {
    const step = inner!.startsWith(outer!) ? inner!.slice(outer!.length) : "";
    if (step) votes.set(step, (votes.get(step) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}
