import { posix } from "node:path";
import { foldersAbove } from "../../../project/paths.ts";
import { aliasTargets, fileAt, isRelative } from "../../../source/javascript/modules/resolve.ts";
import { parseManifest, settingsFor } from "../../../source/javascript/modules/settings.ts";
import type { Resolver } from "../modules/resolver.ts";
import { spell } from "../modules/spell.ts";
import { placeOfEntry } from "./manifests.ts";
import type { Relocation } from "./relocation.ts";
import { baseOf, repath } from "./repath.ts";

/** A relocation, with how modules resolve on each side of it. */
export interface Shift {
  relocation: Relocation;
  before: Resolver;
  after: Resolver;
}

const NEEDS_EXTENSION = /\.[cm][jt]s$/;

/** What a specifier in the file that was at `from` has to become, to name the same module. Often that is itself. */
export function respell(shift: Shift, from: string, specifier: string): string {
  const [, bare = "", query = ""] = /^(.?[^?#]*)(.*)$/s.exec(specifier)!;
  const { relocation, before, after } = shift;
  const target = before.resolve(from, bare);
  const folderOf = (path: string): string => (relocation.files.has(path) ? path : relocation.placeOf(path));
  const rebased = isRelative(bare) ? asRelative(repath(bare, baseOf(from, relocation), folderOf)) : bare;
  // It may name a file that is yet to be built.
  if (!target) return rebased + query;

  const [here, wanted] = [relocation.placeOf(from), relocation.placeOf(target)];
  const mayStay = NEEDS_EXTENSION.test(target) || !NEEDS_EXTENSION.test(wanted);
  if (mayStay && !isRelative(bare) && aliasHolds(shift, from, bare, target)) return specifier;
  const kept = mayStay ? [bare, rebased].find((one) => after.resolve(here, one) === wanted) : undefined;
  return (kept ?? spell(after, here, wanted, bare)) + query;
}

function asRelative(path: string): string {
  return isRelative(path) ? path : `./${path}`;
}

/**
 * Aliases are read from the disk, where nothing has moved yet. One still holds if it moves with its package, or if
 * its own entry in tsconfig or package.json is being rewritten.
 */
function aliasHolds({ relocation, before, after }: Shift, from: string, specifier: string, target: string): boolean {
  const isMoved = (folder: string): boolean => relocation.placeOf(folder) !== folder;
  const { aliases } = settingsFor(before.root, from);
  const isDeclared = aliasTargets(aliases, specifier).some((place) => fileAt(place, before.files));
  if (!isDeclared) {
    // A package's named entry stays its name, even where only its build knows which source is behind it.
    const isEntry = before.otherAliases(from).some(({ pattern }) => pattern === specifier && !pattern.startsWith("$"));
    const staysInPackage = after.packageOf(relocation.placeOf(target)) === before.packageOf(target);
    return isMoved(before.packageOf(target)) || (isEntry && staysInPackage && hasNamedEntry(before, target));
  }

  const takesConfig = foldersAbove(from).some(
    (folder) =>
      isMoved(folder) &&
      ["tsconfig", "jsconfig", "package"].some((name) => before.files.exists(posix.join(folder, `${name}.json`))),
  );
  const placeOf = (place: string): string => placeOfEntry(place, relocation, before.files);
  const rewritten = (takesConfig ? aliases : settingsFor(before.root, relocation.placeOf(from)).aliases).map(
    ({ pattern, targets }) => ({
      pattern,
      targets: targets.map((one) => repath(one, { before: ".", after: "." }, placeOf)),
    }),
  );
  const reached = aliasTargets(rewritten, specifier).map((place) => fileAt(place, after.files));
  return reached.find(Boolean) === relocation.placeOf(target);
}

function hasNamedEntry(resolver: Resolver, file: string): boolean {
  const { main, exports, types } = parseManifest(
    resolver.files.read(posix.join(resolver.packageOf(file), "package.json")) ?? "{}",
  );
  return Boolean(main ?? exports ?? types);
}
