// Between a file's bytes and the text that steps see: no BOM, and `\n` for each line end.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { InputError, StepError } from "../../errors.ts";
import {
  declaredCodePage,
  decodeUnknown,
  encodeUnknown,
  iconv,
  lineNeedingCodePage,
  wordNeedingCodePage,
} from "./code-pages.ts";
import { restoreLineEnds, withLineFeeds } from "./line-ends.ts";
import { excerpt } from "./wording.ts";

const BOM = "\uFEFF";

/** Like git, look this far for the zero byte that marks a binary file. */
const SNIFFED_BYTES = 8000;

export type Encoding = { kind: "utf-8" | "utf-16le" | "utf-16be" | "unknown" } | { kind: "declared"; name: string };

export interface Decoded {
  text: string;
  encoding: Encoding;
  bom: boolean;
  /** The text with the line ends that it has on disk. */
  raw: string;
}

/** Undefined for a binary file. */
export function decode(bytes: Buffer): Decoded | undefined {
  const encoding = encodingOf(bytes);
  if (!encoding) return undefined;
  const whole = charactersOf(bytes, encoding);
  // A UTF-8 file with a stray byte is read as a code page, where its BOM comes out as three characters.
  const mark = bomOf(encoding);
  const bom = whole.startsWith(mark);
  const raw = bom ? whole.slice(mark.length) : whole;
  return { text: withLineFeeds(raw), encoding, bom, raw };
}

/** The bytes of an edited text, in the original's encoding and with its BOM and line ends. */
export function encode(original: Decoded, text: string): Buffer {
  const { encoding } = original;
  const whole = (original.bom ? bomOf(encoding) : "") + restoreLineEnds(original.raw, withLineFeeds(text));
  switch (encoding.kind) {
    case "utf-8":
      if (/\p{Surrogate}/u.test(whole)) throw new StepError("the new text holds half of a surrogate pair");
      return Buffer.from(whole, "utf8");
    case "utf-16le":
      return Buffer.from(whole, "utf16le");
    case "utf-16be":
      return Buffer.from(whole, "utf16le").swap16();
    case "declared":
      return encodeDeclared(whole, encoding.name);
    case "unknown":
      refuseGuessing(original.text, text);
      return encodeUnknown(whole);
  }
}

/** Reads a text file, however it was saved. */
export function readText(absolutePath: string): string {
  return readDecoded(absolutePath).text;
}

/** Like `readText`, for a rule or a transform: what it says is written into other files, so none of it may be a guess. */
export function readRecipeText(absolutePath: string): string {
  const { text, encoding } = readDecoded(absolutePath);
  const line = encoding.kind === "unknown" ? lineNeedingCodePage(text) : undefined;
  if (line === undefined) return text;
  throw new InputError(
    `${absolutePath}:${line}: what this line says depends on the file's code page, which is not known. Save it as UTF-8.`,
  );
}

/** Whether the file is UTF-16, where a word cannot be found by looking for its ASCII bytes. */
export function isUtf16(bytes: Buffer): boolean {
  return utf16Order(bytes) !== undefined;
}

function readDecoded(absolutePath: string): Decoded {
  const decoded = decode(readFileSync(absolutePath));
  if (decoded) return decoded;
  throw new InputError(`${absolutePath}: this is a binary file, not text. Save it as UTF-8.`);
}

function encodingOf(bytes: Buffer): Encoding | undefined {
  const wide = utf16Order(bytes);
  if (wide) return { kind: wide };
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return undefined;
  const name = declaredCodePage(bytes);
  if (name !== undefined) return { kind: "declared", name };
  return { kind: isUtf8(bytes) ? "utf-8" : "unknown" };
}

/** With no BOM, source code still gives UTF-16 away: it opens with ASCII, so every other byte is zero. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  const first = bytes.readUInt16LE(0);
  if (first !== 0xfeff && first !== 0xfffe && bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  const kind = first === 0xfffe || bytes[0] === 0 ? "utf-16be" : "utf-16le";
  const opening = charactersOf(bytes.subarray(0, SNIFFED_BYTES), { kind });
  if (opening.includes("\0")) return undefined;
  const plain = opening.replace(/[^\t\n\r -~]/g, "");
  return opening.startsWith(BOM) || plain.length * 2 > opening.length ? kind : undefined;
}

function charactersOf(bytes: Buffer, encoding: Encoding): string {
  switch (encoding.kind) {
    case "utf-8":
      return bytes.toString("utf8");
    case "utf-16le":
      return bytes.toString("utf16le");
    case "utf-16be":
      return Buffer.from(bytes).swap16().toString("utf16le");
    case "declared":
      return iconv().decode(bytes, encoding.name);
    case "unknown":
      return decodeUnknown(bytes);
  }
}

function bomOf(encoding: Encoding): string {
  return encoding.kind === "unknown" ? "ï»¿" : BOM;
}

function encodeDeclared(text: string, name: string): Buffer {
  const survives = (part: string): boolean => iconv().decode(iconv().encode(part, name), name) === part;
  const lost = [...new Set(text)].find((character) => !survives(character));
  if (lost === undefined) return iconv().encode(text, name);
  throw new StepError(`the file's encoding, ${name}, cannot hold "${lost}"; convert the file to UTF-8`);
}

function refuseGuessing(original: string, edited: string): void {
  const word = wordNeedingCodePage(original, edited);
  if (word === undefined) return;
  throw new StepError(
    `the file's encoding is an unnamed code page, which may not hold "${excerpt(word, 30)}"; convert the file to UTF-8`,
  );
}
