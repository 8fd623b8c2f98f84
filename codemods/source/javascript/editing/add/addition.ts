import type { WantedImport } from "../../../language.ts";
import type { Range } from "../../../text/edits.ts";
import type { ImportedName, ImportStatement } from "../../bindings/import-statements.ts";

/** An import that is to be added, under its final name. */
export interface Addition extends WantedImport {
  /** Where the edited text already uses it, in order. */
  uses: readonly Range[];
  replaced?: { statement: ImportStatement; name: ImportedName };
}

export function isNamed({ export: exported }: { export: string }): boolean {
  return exported !== "default" && exported !== "*";
}
