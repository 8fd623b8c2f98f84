import { posix } from "node:path";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { Relocation } from "./relocation.ts";

/** The folder that a written path starts from, before and after the move. */
export interface Base {
  before: string;
  after: string;
}

export function baseOf(file: string, relocation: Relocation): Base {
  return { before: posix.dirname(file), after: posix.dirname(relocation.placeOf(file)) };
}

/** Rewrites a plain path, or the folders that open a glob, so that it leads to the same place. `./` stays or stays out. */
export function repath(written: string, base: Base, placeOf: (path: string) => string): string {
  const [, negation = "", fixed = "", rest = ""] = /^(!?)(.*?)(\/?[^/]*[*{].*|\/?)$/s.exec(written)!;
  const place = placeOf(posix.join(base.before, fixed));
  if (posix.isAbsolute(written) || place === posix.join(base.after, fixed)) return written;
  const steps = stepsTo(base.after, place);
  const path = isRelative(fixed) && !isRelative(steps) ? `./${steps}` : steps;
  return negation + path + (fixed === "" && rest !== "" ? `/${rest}` : rest);
}

/** Like `posix.relative` for the project's paths, some of which may lead out of it. */
export function stepsTo(folder: string, path: string): string {
  const depth = "/_".repeat(path.split("/").length);
  return posix.relative(posix.join(depth, folder), posix.join(depth, path)) || ".";
}
