// Files that are neither UTF-8 nor UTF-16. Few say which code page they are in, and the bytes cannot prove it.
import { createRequire } from "node:module";
import type iconvLite from "iconv-lite";

/** Windows-1252's bytes 0x80 to 0x9F. Its five gaps stand for themselves, so that any bytes survive a round trip. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** These have the same byte in the Western, Central European, Turkish and Baltic code pages. */
const SHARED_BY_LATIN_PAGES = /^[\0-\x7FÄÉÓÖÜßäéóöü§°\xA0]*$/;

/** A word with a character beyond ASCII in it. */
const FOREIGN_WORD = /(?<![A-Za-z])[A-Za-z]*[^\0-\x7F][A-Za-z\x80-\uFFFF]*/g;

const PROSE = /(?:^\s*(?:#|\/?\*|(?:description|message|note):)|(?:^|\s)(?:# |\/\/)).*/;

/** Reads an unknown code page as Windows-1252. The characters may be wrong, but they lead back to the same bytes. */
export function decodeUnknown(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}

export function encodeUnknown(text: string): Buffer {
  const toByte = (character: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
  return Buffer.from(text.replace(/[^\0-\xFF]/g, toByte), "latin1");
}

/**
 * The first word of an edited text whose bytes would depend on which code page the original is in.
 * Words carried over from the original are safe, as they get their own bytes back.
 */
export function wordNeedingCodePage(original: string, edited: string): string | undefined {
  const carried = new Set(original.match(FOREIGN_WORD));
  const isLatin = looksLatin(original);
  return edited
    .match(FOREIGN_WORD)
    ?.find((word) => !carried.has(word) && !(isLatin && SHARED_BY_LATIN_PAGES.test(word)));
}

/** The first line of a rule or transform whose code depends on the code page. Its comments and messages do no harm. */
export function lineNeedingCodePage(text: string): number | undefined {
  const certain = looksLatin(text) ? SHARED_BY_LATIN_PAGES : /^\p{ASCII}*$/u;
  const index = text.split("\n").findIndex((line) => !certain.test(line.replace(PROSE, "")));
  return index < 0 ? undefined : index + 1;
}

/** Accented letters stand among plain ones. Other scripts come in runs, and so does UTF-8 with a stray byte in it. */
function looksLatin(text: string): boolean {
  return /[a-z][À-ÿ]|[À-ÿ][a-z]/i.test(text) && !/[^\0-\x7F]{4}|[ÂÃâ][^\0-\x7F]/.test(text);
}

/** The code page that a Python file's `coding` comment names, if it is not UTF-8 and reads these bytes without loss. */
export function declaredCodePage(bytes: Buffer): string | undefined {
  const opening = bytes.toString("latin1", 0, 400);
  const name = /^(?:[ \t]*(?:#.*)?\r?\n)?[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(opening)?.[1];
  if (name === undefined || /^utf/i.test(name) || !iconv().encodingExists(name)) return undefined;
  return iconv().encode(iconv().decode(bytes, name), name).equals(bytes) ? name : undefined;
}

/** Loaded on first use, since few projects hold such a file. */
export function iconv(): typeof iconvLite {
  return createRequire(import.meta.url)("iconv-lite") as typeof iconvLite;
}
