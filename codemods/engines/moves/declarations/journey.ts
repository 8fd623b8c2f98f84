import { InputError } from "../../../errors.ts";
import { TYPE } from "../../../source/javascript/bindings/roles.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import { moduleOf } from "../../../source/javascript/modules/identity.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { WantedImport } from "../../../source/language.ts";
import type { Codebase } from "../codebase.ts";
import { specifierTo } from "../modules/import-style.ts";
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
