// A Python module's identity is its full dotted name, however a file reaches it.
import { join, posix } from "node:path";
import { isOnDisk } from "../disk.ts";

export function moduleOf(root: string, fromPath: string, specifier: string): string {
  const dots = /^\.*/.exec(specifier)![0].length;
  if (dots === 0) return specifier;
  const parts = packageOf(root, posix.dirname(fromPath));
  return [...parts.slice(0, Math.max(0, parts.length - dots + 1)), specifier.slice(dots)].filter(Boolean).join(".");
}

/** A recipe may also name a project's file by its path, as `./app/models`. */
export function namedModule(root: string, name: string): string {
  if (!name.startsWith("./")) return name;
  const path = posix
    .normalize(name)
    .replace(/\.py$/, "")
    .replace(/\/__init__$/, "");
  return [...packageOf(root, posix.dirname(path)), posix.basename(path)].join(".");
}

/** Relative if `like` is, and the module is in the same top package. */
export function specifierFor(root: string, fromPath: string, module: string, like: string): string {
  const [here, there] = [packageOf(root, posix.dirname(fromPath)), module.split(".")];
  if (!like.startsWith(".") || here[0] !== there[0]) return module;
  const shared = [...here, ""].findIndex((part, i) => part !== there[i]);
  return ".".repeat(here.length - shared + 1) + there.slice(shared).join(".");
}

/** Whether a top package is the project's own. */
export function isOwnModule(root: string, fromPath: string, module: string): boolean {
  const top = module.split(".")[0]!;
  const places = [top, `${top}.py`, `src/${top}`];
  return packageOf(root, posix.dirname(fromPath))[0] === top || places.some((place) => isOnDisk(join(root, place)));
}

/** From the outermost folder with an `__init__.py`; with none, from the project's root or its `src`. */
function packageOf(root: string, folder: string): string[] {
  const parts = folder === "." ? [] : folder.split("/");
  const top = parts.findIndex((_, i) => isOnDisk(join(root, ...parts.slice(0, i + 1), "__init__.py")));
  return parts.slice(top >= 0 ? top : Number(parts[0] === "src"));
}
