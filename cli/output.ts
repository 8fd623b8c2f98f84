// Results go to standard output; progress and errors go to standard error.
import { coloursFor } from "../review/terminal/colour.ts";

export const colours = coloursFor(process.stdout);

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

export function warn(line: string): void {
  process.stderr.write(`${line}\n`);
}
