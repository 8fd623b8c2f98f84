// Which files are worth a closer look, judged on their text alone.
import { posix } from "node:path";
import { foldersAbove } from "../../../project/paths.ts";
import { settingsFor } from "../../../source/javascript/modules/settings.ts";
import type { Resolver } from "../modules/resolver.ts";
import type { Relocation } from "./relocation.ts";

export interface PathNames {
  /** Whether the file can mention a moved path in any way. */
  mayBeIn(path: string, text: string): boolean;
  /** Whether it can do so in a string. */
  areQuotedIn(path: string, text: string): boolean;
}

/** Past this many names, one search for each costs more than splitting every string. */
const FEW = 16;
const AFTER_QUOTE = /(?<=["'`])[^"'`\n]{1,400}/g;

export function pathNames(relocation: Relocation, before: Resolver): PathNames {
  // A file at its new place can take over a specifier that led elsewhere, so new names count too.
  const files = [...relocation.files].flat();
  const indexFolders = new Set(files.filter((file) => stemOf(file) === "index").map((file) => posix.dirname(file)));
  const folders = [...relocation.folders.keys(), ...indexFolders];
  const names = new Set([...files, ...folders].map(stemOf));
  // An alias or a package's name need share no word with the file that it stands for.
  for (const file of relocation.files.keys()) {
    for (const { pattern, targets } of [...settingsFor(before.root, file).aliases, ...before.otherAliases(file)]) {
      const opening = (target: string): string => target.replace(/(\/?\*.*|\.\w+|\/)$/, "");
      const fits = pattern.includes("*") ? stemOf(file) === "index" : true;
      if (fits && targets.some((target) => file.startsWith(opening(target))))
        names.add(stemOf(pattern.replace(/\/?\*.*/, "")));
    }
  }
  names.delete("");

  // From inside its folder, an index file is `.` or `..`.
  const mayUseDots = (path: string, text: string): boolean =>
    indexFolders.size > 0 &&
    [...foldersAbove(path), "."].some((folder) => indexFolders.has(folder)) &&
    /["'`]\.[./]*["'`]/.test(text);
  const list = [...names];
  return {
    mayBeIn: (path, text) => list.length > FEW || list.some((name) => text.includes(name)) || mayUseDots(path, text),
    areQuotedIn(path, text) {
      for (const [quoted] of text.matchAll(AFTER_QUOTE)) {
        if (quoted.split("/").some((segment) => names.has(stemOf(segment)))) return true;
      }
      return mayUseDots(path, text);
    },
  };
}

/** The last part of a path, up to its first extension. */
export function stemOf(path: string): string {
  return /^\.?[^.?]*/.exec(path.slice(path.lastIndexOf("/") + 1))![0];
}
