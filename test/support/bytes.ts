// Files as they really come, for property tests.
import { lstatSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";

export const SAVED_AS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "utf-16le": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "utf-16be": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "latin-1": (text) => Buffer.from(text, "latin1"),
};

const line = fc.constantFrom("", "}", "oldCall(1);", "  oldCall(2);", "newCall(1);", "// café", "-- a", "++ b", "\\ c");

/** Text with any mix of line ends, and with or without a final one. */
export const anyText = fc
  .tuple(
    fc.constantFrom(["\n"], ["\r\n"], ["\r"], ["\n", "\r\n"], ["\n", "\r\n", "\r"]),
    fc.array(fc.tuple(line, fc.nat(5)), { maxLength: 30, size: "max" }),
    line,
  )
  .map(([ends, lines, last]) => lines.map(([text, n]) => text + ends[n % ends.length]).join("") + last);

export const anySaving = fc.constantFrom(...Object.values(SAVED_AS));

export const anyFile = fc.tuple(anyText, anySaving).map(([text, save]) => save(text));

/** Every file and folder of a project but git's and the state, with its bytes and mode. */
export function snapshot(root) {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).filter(
    (path) => !/^\.(git|likewise)\b/.test(path),
  );
  return Object.fromEntries(
    paths.map((path) => {
      const stats = lstatSync(join(root, path));
      return [
        path,
        stats.isFile() ? `${stats.mode.toString(8)} ${readFileSync(join(root, path), "latin1")}` : "folder",
      ];
    }),
  );
}
