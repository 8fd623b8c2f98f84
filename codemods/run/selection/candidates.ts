// Reads files, and sorts out at once the many that cannot hold the old form.
import { closeSync, openSync, readSync } from "node:fs";
import type { Needs } from "../../engines/engine.ts";
import { byteFilter, leadOf } from "../../engines/word-filter.ts";
import { codeOf, messageOf } from "../../errors.ts";
import { MEGABYTES_A_FILE } from "../../limits.ts";
import { isUtf16 } from "../../source/text/encoding.ts";
import type { Outcome } from "../outcome.ts";

const LARGEST = MEGABYTES_A_FILE * 2 ** 20;
const UNTOUCHED: Outcome = { status: "untouched" };

/** Returns a function that gives the bytes of a file worth parsing, or else its outcome. */
export function candidateReader(
  root: string,
  needs: Needs,
  isKnown?: (path: string, bytes: Buffer) => boolean,
): (path: string) => Buffer | Outcome {
  const bytesMayMatch = byteFilter(needs);
  // One buffer serves every file, and only a candidate is copied out of it.
  const buffer = Buffer.allocUnsafeSlow(LARGEST + 1);

  function sort(path: string, file: number): Buffer | Outcome {
    const read = fill(file, buffer);
    if (read.length > LARGEST) {
      const mayMatch = isUtf16(read.subarray(0, 1024)) || anyPartMatches(file, buffer, needs);
      return mayMatch ? { status: "skipped", reason: `it is larger than ${MEGABYTES_A_FILE} MB` } : UNTOUCHED;
    }
    return (bytesMayMatch(read) || isUtf16(read)) && !isKnown?.(path, read) ? Buffer.from(read) : UNTOUCHED;
  }

  return (path) => {
    let file: number | undefined;
    try {
      return sort(path, (file = openSync(`${root}/${path}`, "r")));
    } catch (error) {
      return codeOf(error) === "ENOENT"
        ? UNTOUCHED
        : { status: "failed", reason: `it cannot be read: ${messageOf(error)}` };
    } finally {
      if (file !== undefined) closeSync(file);
    }
  };
}

function fill(file: number, buffer: Buffer, position = 0): Buffer {
  let length = 0;
  for (let got = 1; got > 0 && length < buffer.length; length += got) {
    got = readSync(file, buffer, length, buffer.length - length, position + length);
  }
  return buffer.subarray(0, length);
}

/** A file that is too large is searched in overlapping parts, for the longest word of each group. */
function anyPartMatches(file: number, buffer: Buffer, needs: Needs): boolean {
  const mayMatch = byteFilter(needs.map((group) => [leadOf(group)]));
  for (let position = 0; ; position += buffer.length - 1024) {
    const part = fill(file, buffer, position);
    if (mayMatch(part)) return true;
    if (part.length < buffer.length) return false;
  }
}
