// Bindings speak of a name's uses. The name in an import itself is told by how its statement spells the module.
import { posix } from "node:path";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Condition } from "../guards/feature.ts";

const STATEMENTS = [
  { kind: "import_statement" },
  { kind: "export_statement", regex: String.raw`^export (type )?\{` },
  { kind: "variable_declarator", regex: String.raw`^[^=]*=\s*require\(` },
];

/** A project's file is spelled in many ways, which all end with its name. */
export function importedFrom(modules: string[]): Condition {
  const spellings = modules.map((module) =>
    module.startsWith(".") ? String.raw`/${escapeRegex(posix.basename(module))}(\.\w+)?$` : `^${escapeRegex(module)}$`,
  );
  return inImportOf({ regex: [...new Set(spellings)].join("|") });
}

export function inImportOf(specifier: Condition): Condition {
  return { inside: { any: STATEMENTS, stopBy: "end", has: { kind: "string_fragment", stopBy: "end", ...specifier } } };
}
