import { InputError } from "../../../errors.ts";
import { TYPE } from "../../../source/javascript/bindings/roles.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import { CODE_EXTENSION, moduleOf } from "../../../source/javascript/modules/identity.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { WantedImport } from "../../../source/language.ts";
import type { Codebase } from "../codebase.ts";
import { spell, spellAcrossPackages } from "../modules/spell.ts";
import { starSourcesOf } from "../modules/users.ts";
import type { Plan } from "../symbols/plan.ts";
import type { Subject } from "../symbols/subject.ts";
import type { Bundle } from "./bundle.ts";

/** One declaration on its way from one file to another. */
export interface Journey {
  plan: Plan;
  subject: Subject;
  bundle: Bundle;
  source: JavaScriptProgram;
  /** Empty, if it is new. */
  target: JavaScriptProgram;
  isNew: boolean;
}

/** A value that is written straight into an export gets the export's name. */
export function localNameOf({ program, binding, name }: Subject): string {
  if (binding || name !== "default") return binding?.name ?? name;
  throw new InputError(`${program.path}: the default export has no name. Give it one first, or move the file.`);
}

export function isType(binding: Binding | undefined): boolean {
  return binding?.meaning === TYPE;
}

/** An import of a project's file. `like` is the specifier that it takes over from. */
export function importOf(
  codebase: Codebase,
  importer: JavaScriptProgram,
  file: string,
  name: Pick<WantedImport, "export" | "local" | "typeOnly">,
  like?: string,
): WantedImport {
  const specifier = specifierTo(codebase, importer, file, like);
  return { ...name, specifier, module: moduleOf(codebase.root, importer.path, specifier) };
}

/** As the importer already spells that file; else by its package's name, from another package; else like `like`. */
export function specifierTo(codebase: Codebase, importer: JavaScriptProgram, file: string, like?: string): string {
  const { path } = importer;
  const own = importer.mentions().flatMap(({ specifier, kind }) => {
    const resolved = kind === "import" || kind === "re-export" ? codebase.resolve(path, specifier) : undefined;
    return resolved ? { specifier, resolved } : [];
  });
  const present = own.find(({ resolved }) => resolved === file)?.specifier;
  if (present) return present;
  const model = like ?? own.find(({ resolved }) => CODE_EXTENSION.test(resolved))?.specifier;
  const styled = spell(codebase, path, file, model);
  if (codebase.packageOf(path) === codebase.packageOf(file)) {
    // A package does not import itself by name.
    const isOwnName =
      !isRelative(styled) &&
      codebase
        .otherAliases(path)
        .some(({ pattern }) => /^@?\w/.test(pattern) && styled.startsWith(pattern.replace(/\*.*/, "")));
    return isOwnName && codebase.packageOf(codebase.resolve(path, model ?? "") ?? path) !== codebase.packageOf(path)
      ? spell(codebase, path, file)
      : styled;
  }
  const entries = codebase.otherAliases(path).flatMap(({ pattern }) => {
    const entry = pattern.includes("*") ? undefined : codebase.resolve(path, pattern);
    return entry && codebase.packageOf(entry) === codebase.packageOf(file) && passesOn(codebase, entry, file)
      ? pattern
      : [];
  });
  return entries[0] ?? (isRelative(styled) ? spellAcrossPackages(codebase, path, file) : undefined) ?? styled;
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
