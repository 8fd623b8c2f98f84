import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import type { Change } from "../../journal/change.ts";
import { lineChanges, linesOf } from "./line-changes.ts";
import type { LineChange } from "./line-changes.ts";

const CONTEXT = 3;
const BASE_85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

/** A change in the form that `git apply` takes. It holds the file's own bytes, so it need not be UTF-8. */
export function patchOf({ path, before, after, mode = 0o644, movedFrom }: Change): Buffer {
  const [oldName, newName] = [quoted(`a/${movedFrom ?? path}`), quoted(`b/${path}`)];
  const gitMode = mode & 0o100 ? "100755" : "100644";
  let header = `diff --git ${oldName} ${newName}\n`;
  if (movedFrom !== undefined) header += `rename from ${quoted(movedFrom)}\nrename to ${quoted(path)}\n`;
  if (!before) header += `new file mode ${gitMode}\n`;
  if (!after) header += `deleted file mode ${gitMode}\n`;

  const [oldBytes, newBytes] = [before ?? Buffer.alloc(0), after ?? Buffer.alloc(0)];
  if (oldBytes.equals(newBytes)) return Buffer.from(before && after && movedFrom === undefined ? "" : header);
  if (oldBytes.includes(0) || newBytes.includes(0)) {
    const index = `index ${blobId(before)}..${blobId(after)}\n`;
    return Buffer.from(`${header}${index}GIT binary patch\n${binaryHunk(newBytes)}${binaryHunk(oldBytes)}`);
  }
  header += fileLines(before ? oldName : "/dev/null", after ? newName : "/dev/null");
  const body = hunksOf(oldBytes.toString("latin1"), newBytes.toString("latin1"));
  return Buffer.concat([Buffer.from(header), Buffer.from(body, "latin1")]);
}

/** A unified diff for people and models to read. It is empty where the texts are the same. */
export function diffOf(path: string, beforeText: string, afterText: string): string {
  return beforeText === afterText ? "" : `--- a/${path}\n+++ b/${path}\n${hunksOf(beforeText, afterText)}`;
}

function hunksOf(beforeText: string, afterText: string): string {
  const [before, after] = [linesOf(beforeText), linesOf(afterText)];
  const groups: LineChange[][] = [];
  for (const change of lineChanges(before, after)) {
    const group = groups.at(-1);
    if (group && change.oldStart - group.at(-1)!.oldEnd <= 2 * CONTEXT) group.push(change);
    else groups.push([change]);
  }
  return groups.map((group) => hunkOf(group, before, after)).join("");
}

function hunkOf(changes: LineChange[], before: string[], after: string[]): string {
  const [first, last] = [changes[0]!, changes.at(-1)!];
  const [lead, trail] = [Math.min(CONTEXT, first.oldStart), Math.min(CONTEXT, before.length - last.oldEnd)];
  const span = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`;
  let hunk = `@@ -${span(first.oldStart - lead, last.oldEnd + trail)} +${span(first.newStart - lead, last.newEnd + trail)} @@\n`;
  let done = first.oldStart - lead;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    hunk += marked(" ", before.slice(done, oldStart));
    hunk += marked("-", before.slice(oldStart, oldEnd)) + marked("+", after.slice(newStart, newEnd));
    done = oldEnd;
  }
  return hunk + marked(" ", before.slice(done, done + trail));
}

function marked(mark: string, lines: string[]): string {
  return lines.map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
}

/** A tab shows where a name with a space in it ends. */
function fileLines(oldName: string, newName: string): string {
  const ended = (name: string): string => (name.includes(" ") ? `${name}\t` : name);
  return `--- ${ended(oldName)}\n+++ ${ended(newName)}\n`;
}

/** Git's C-style quoting, for a name that holds a quote, a backslash or a control character. */
function quoted(name: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  const escaped = name.replace(/["\\\p{Cc}]/gu, (character) => [...Buffer.from(character)].map(octal).join(""));
  return escaped === name ? name : `"${escaped}"`;
}

function blobId(bytes: Buffer | undefined): string {
  return bytes ? createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") : "0".repeat(40);
}

/** The whole content, deflated, in base 85. A letter opens each line and gives its length in bytes. */
function binaryHunk(bytes: Buffer): string {
  const packed = deflateSync(bytes);
  let hunk = `literal ${bytes.length}\n`;
  for (let start = 0; start < packed.length; start += 52) {
    const length = Math.min(52, packed.length - start);
    const padded = Buffer.concat([packed.subarray(start, start + length)], Math.ceil(length / 4) * 4);
    hunk += BASE_85[9 + length]!;
    for (let at = 0; at < padded.length; at += 4) {
      const word = padded.readUInt32BE(at);
      for (let power = 4; power >= 0; power--) hunk += BASE_85[Math.floor(word / 85 ** power) % 85]!;
    }
    hunk += "\n";
  }
  return `${hunk}\n`;
}
