// Text that still looks like the old path of something that moved: in configuration, Markdown, comments and strings.
import { posix } from "node:path";
import { foldersAbove } from "../../../project/paths.ts";
import type { Workspace } from "../../../project/workspace.ts";
import { CODE_EXTENSION } from "../../../source/javascript/modules/identity.ts";
import { fileAt, isRelative } from "../../../source/javascript/modules/resolve.ts";
import { isJavaScript } from "../codebase.ts";
import type { Leftover } from "../move.ts";
import { stemOf } from "./path-names.ts";
import type { Shift } from "./respell.ts";

const PATH_LIKE = /[\p{L}\p{N}_@~$.+\-/]+/gu;
/** What stands before a path from the root, a source folder or a build: `../`, `@/`, `<rootDir>/`, `dist/`. */
const OPENING = /^(?:(?:\.{0,2}|[@~]+|\$\w+)\/)*(?:(?:dist|build|out)\/)?/;
/** What is built from a file keeps its name when only the source's extension changes. */
const BUILT = /(?:^|\/)(?:dist|build|out)\//;

/** `suspects` are the files that may hold one, by their old paths. */
export function pathLeftovers(workspace: Workspace, shift: Shift, suspects: ReadonlySet<string>): Leftover[] {
  const { relocation } = shift;
  const paths = workspace.paths();
  const present = new Set([".", ...paths, ...paths.flatMap(foldersAbove)]);
  const gone = new Map<string, string[]>();
  for (const path of [...relocation.folders.keys(), ...relocation.files.keys()].filter((old) => !present.has(old))) {
    if (!gone.has(stemOf(path))) gone.set(stemOf(path), []);
    gone.get(stemOf(path))!.push(path);
  }
  const endings = new Set([...present].flatMap((path) => (gone.has(stemOf(path)) ? endingsOf(path) : [])));

  return [...suspects].flatMap((oldPath) => {
    const path = relocation.placeOf(oldPath);
    const text = workspace.skim(path) ?? "";
    const leadsSomewhere = (written: string): boolean =>
      present.has(posix.join(posix.dirname(path), written).replace(/\/$/, "")) ||
      shift.after.resolve(path, written) !== undefined;
    const leftovers: Leftover[] = [];
    for (const { 0: found, index: start } of text.matchAll(PATH_LIKE)) {
      const isQuoted = /["'`]/.test(text[start - 1] ?? "") && text[start - 1] === text[start + found.length];
      if (!/[./]/.test(found) && (!isQuoted || isJavaScript(path))) continue;
      const written = found.replace(/(?<=\w)\.+$/, "");
      const old = oldPathIn(written, posix.dirname(oldPath), gone, endings);
      const wasBroken =
        posix.dirname(path) !== posix.dirname(oldPath) &&
        isRelative(written) &&
        /\w/.test(written) &&
        isPlace(posix.join(posix.dirname(oldPath), written));
      if ((!old && !wasBroken) || leadsSomewhere(written)) continue;
      const keepsStem = old && old.replace(CODE_EXTENSION, "") === relocation.placeOf(old).replace(CODE_EXTENSION, "");
      if (keepsStem && (!CODE_EXTENSION.test(written) || BUILT.test(written))) continue;
      const reason = old
        ? `this may mean ${old}, which is now ${relocation.placeOf(old)}`
        : `${written} may be relative to this file's old place, ${oldPath}`;
      leftovers.push({ path, start, end: start + written.length, reason });
    }
    return leftovers;
  });

  function isPlace(place: string): boolean {
    return present.has(place.replace(/\/$/, "")) || fileAt(place, shift.after.files) !== undefined;
  }
}

/** The moved file or folder that a written path, or its opening segments, may stand for. */
function oldPathIn(
  written: string,
  folder: string,
  gone: Map<string, string[]>,
  endings: Set<string>,
): string | undefined {
  const segments = written.split("/");
  for (let count = segments.length; count > 0; count--) {
    const candidates = gone.get(stemOf(segments[count - 1]!));
    if (!candidates) continue;
    const head = segments.slice(0, count).join("/");
    const [place, tail] = [posix.join(folder, head), head.replace(OPENING, "")];
    const isWhole = count === segments.length;
    const old = candidates.find((path) => {
      const spellings = isWhole ? spellingsOf(path) : [path];
      const source = posix.join(folder, "src", tail);
      if (tail !== head.replace(/^\.\//, "") && !head.startsWith("..") && spellings.includes(source)) return true;
      if (spellings.includes(place)) return /[./]/.test(written) || path === place;
      if (spellings.some((one) => tail === one || (one.includes("/") && head.endsWith(`/${one}`))))
        return /[./]/.test(written);
      // Part of a path counts only if it fits nothing that is still there.
      return /[./]/.test(tail) && !endings.has(tail) && spellings.some((one) => one.endsWith(`/${tail}`));
    });
    if (old) return old;
  }
  return undefined;
}

function spellingsOf(path: string): string[] {
  const bare = path.replace(CODE_EXTENSION, "");
  return bare === path ? [path] : [path, bare, `${bare}.js`];
}

function endingsOf(path: string): string[] {
  return spellingsOf(path).flatMap((one) => one.split("/").map((_, i, segments) => segments.slice(i).join("/")));
}
