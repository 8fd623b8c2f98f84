// The child's end of its line to the engine. It blocks, so that a transform can ask a question in mid-statement.
import { readSync, writeSync } from "node:fs";

const DESCRIPTOR = 3;
const NEWLINE = 10;
const buffer = Buffer.allocUnsafe(1 << 16);

export function send(line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let done = 0; done < bytes.length;) done += writeSync(DESCRIPTOR, bytes, done);
}

/** The two sides take turns, so a message is all that there is to read. The process ends when the engine has gone. */
export function receive(): string {
  const chunks: Buffer[] = [];
  for (;;) {
    const length = readSync(DESCRIPTOR, buffer);
    if (length === 0) process.exit(0);
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    if (buffer[length - 1] === NEWLINE) return Buffer.concat(chunks).toString();
  }
}

export function exchange(line: string): string {
  send(line);
  return receive();
}
