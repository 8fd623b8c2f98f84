import picocolors from "picocolors";

export type Colours = ReturnType<typeof picocolors.createColors>;

/** Colour only on a terminal, and not where `NO_COLOR` is set. */
export function coloursFor(stream: { isTTY?: boolean }): Colours {
  return picocolors.createColors(Boolean(stream.isTTY) && !process.env["NO_COLOR"] && process.env["TERM"] !== "dumb");
}

/** Code, paths and a model's words stay text: control and direction characters are shown, not obeyed. */
export function printable(text: string): string {
  return text.replace(
    /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}

/** Like `printable`, for text that must not start a line of its own. */
export function oneLine(text: string): string {
  return printable(text.trim().replace(/\s*\n\s*/g, " "));
}

/** Colours the lines of a unified diff. */
export function paintDiff(diff: string, colours: Colours): string {
  return printable(diff).replace(/^.+$/gm, (line) => {
    if (/^(--- |\+\+\+ |diff )/.test(line)) return colours.bold(line);
    if (line.startsWith("@@")) return colours.cyan(line);
    if (line.startsWith("+")) return colours.green(line);
    return line.startsWith("-") ? colours.red(line) : line;
  });
}
