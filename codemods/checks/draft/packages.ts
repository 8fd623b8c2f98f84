// Models invent packages, and others register the names that they invent.
import type { Finding } from "../../engines/engine.ts";
import type { Program } from "../../source/language.ts";
import type { Range } from "../../source/text/edits.ts";
import { isWithin } from "../../source/within-module.ts";
import type { Check } from "../check.ts";
import { rangeOf } from "./names.ts";

/** `expected` holds specifiers that the migration is known to import. Any part of its `packages` will do too. */
export function importsWhatExists(expected: ReadonlySet<string>, packages: readonly string[] = []): Check {
  return (before, after) => {
    const known = new Set([...expected, ...specifiersOf(before).map(({ specifier }) => specifier)]);
    return specifiersOf(after)
      .filter(({ specifier }) => !known.has(specifier) && !isWithin(specifier, packages))
      .filter(({ specifier }) => after.language.lacksModule(after.root, after.path, specifier))
      .map(({ specifier, ...range }): Finding => ({ ...range, reason: `the project has no ${specifier} to import` }));
  };
}

/** Every module that a file names, whether or not it binds anything of it. */
export function specifiersOf(program: Program): (Range & { specifier: string })[] {
  const rule =
    program.grammar() === "Python"
      ? {
          any: [
            { inside: { kind: "import_from_statement", field: "module_name" }, kind: "dotted_name" },
            { inside: { kind: "import_from_statement", field: "module_name" }, kind: "relative_import" },
            { inside: { kind: "import_statement", stopBy: "end" as const }, kind: "dotted_name" },
          ],
        }
      : {
          kind: "string",
          inside: {
            any: [
              { kind: "import_statement" },
              { kind: "export_statement", has: { field: "source", kind: "string" } },
              { kind: "arguments", follows: { regex: "^(require|import)$" } },
            ],
          },
        };
  return program
    .tree()
    .findAll({ rule })
    .map((node) => ({ ...rangeOf(node), specifier: node.text().replace(/^["']|["']$/g, "") }));
}
