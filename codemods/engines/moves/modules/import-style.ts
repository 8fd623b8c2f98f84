// How a file should spell a module that a moved declaration makes it import.
import { posix } from "node:path";
import { CODE_EXTENSION } from "../../../source/javascript/modules/identity.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";
import { spell, spellAcrossPackages } from "./spell.ts";
import { starSourcesOf } from "./users.ts";

const MOST_NEIGHBOURS = 200;

/** As the importer already spells that file; else by its package's name, from another package; else like `like`. */
export function specifierTo(codebase: Codebase, importer: JavaScriptProgram, file: string, like?: string): string {
  const { path } = importer;
  const present = importsOfProject(codebase, importer).find(({ resolved }) => resolved === file);
  if (present) return present.specifier;
  const isInPackage = (other: string | undefined): boolean =>
    other !== undefined && codebase.packageOf(other) === codebase.packageOf(file);
  if (isInPackage(path)) {
    // The name of another package is no model for a path within this one.
    const isModel = like !== undefined && (isRelative(like) || isInPackage(codebase.resolve(path, like) ?? path));
    return spell(
      codebase,
      path,
      file,
      isModel ? like : (nearestSpecifier(codebase, importer, file) ?? neighboursSpecifier(codebase, path)),
    );
  }
  const entry = codebase.otherAliases(path).find(({ pattern }) => {
    const barrel = pattern.includes("*") ? undefined : codebase.resolve(path, pattern);
    return isInPackage(barrel) && passesOn(codebase, barrel!, file);
  });
  const styled = spell(codebase, path, file, like ?? nearestSpecifier(codebase, importer, file));
  return entry?.pattern ?? (isRelative(styled) ? spellAcrossPackages(codebase, path, file) : undefined) ?? styled;
}

/** How the importer spells the script of its own package that lies nearest to this file. */
export function nearestSpecifier(codebase: Codebase, importer: JavaScriptProgram, file: string): string | undefined {
  const [nearest] = importsOfProject(codebase, importer)
    .filter(
      ({ resolved }) =>
        CODE_EXTENSION.test(resolved) && codebase.packageOf(resolved) === codebase.packageOf(importer.path),
    )
    .sort((a, b) => sharedDepth(b.resolved, file) - sharedDepth(a.resolved, file));
  return nearest && asModel(nearest.specifier);
}

/** For a file that imports none of the project's: how the nearest one of its kind that does spells such an import. */
function neighboursSpecifier(codebase: Codebase, path: string): string | undefined {
  const kin = codebase.workspace.paths().filter((other) => posix.extname(other) === posix.extname(path));
  for (const other of kin.sort((a, b) => sharedDepth(b, path) - sharedDepth(a, path)).slice(0, MOST_NEIGHBOURS)) {
    const specifier = /(?<=(?:\bfrom |\brequire\()["'])\.\.?\/[^"']+/.exec(codebase.workspace.skim(other) ?? "")?.[0];
    if (specifier && CODE_EXTENSION.test(codebase.resolve(other, specifier) ?? "")) return asModel(specifier);
  }
  return undefined;
}

/** That one import names an index file does not mean that all do. */
function asModel(specifier: string): string {
  return specifier.replace(/\/index(?=\.|$)/, "/a");
}

function sharedDepth(a: string, b: string): number {
  const segments = b.split("/");
  return a.split("/").findIndex((segment, i) => segment !== segments[i]);
}

/** Whether a barrel offers all that a file exports. */
export function passesOn(codebase: Codebase, barrel: string, file: string, seen = new Set<string>()): boolean {
  if (barrel === file) return true;
  const program = seen.has(barrel) ? undefined : codebase.program(barrel);
  seen.add(barrel);
  return (
    program !== undefined && starSourcesOf(codebase, program).some((inner) => passesOn(codebase, inner, file, seen))
  );
}

function importsOfProject(codebase: Codebase, importer: JavaScriptProgram): { specifier: string; resolved: string }[] {
  return importer.mentions().flatMap(({ specifier, kind }) => {
    const resolved = kind === "import" || kind === "re-export" ? codebase.resolve(importer.path, specifier) : undefined;
    return resolved && isJavaScript(resolved) ? { specifier, resolved } : [];
  });
}
