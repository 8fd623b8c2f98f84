// A module whose default export is now imported by name has to export that name.
import type { Diff } from "../diff/diff.ts";
import { namingIn } from "../imports/mappings/default-exports.ts";
import type { Move } from "../imports/moves.ts";
import { languageName, type Written } from "../output/document.ts";
import { globsOfModule } from "../output/globs.ts";
import { isOffered } from "../project/modules.ts";

export function namedExports(moves: Move[], diffs: readonly Diff[]): Written[] {
  const { root, grammar } = diffs[0]?.before.program ?? {};
  const shown = diffs.map(({ before: { program } }) => program.language.moduleAt(program.root, program.path));
  const modules = (namingIn(moves, diffs)?.modules ?? []).filter(
    ({ module, name }) => !shown.includes(module) && !isOffered(root!, { module, export: name }),
  );
  if (modules.length === 0) return [];
  const [before, after] = ["export default function NAME", "export function NAME"];
  const names = [...new Set(modules.map(({ name }) => name))].join("|");
  const document = {
    id: "export-by-name",
    language: languageName(grammar!()),
    files: modules.flatMap(({ module }) => globsOfModule(module)),
    message: "a default export that is now imported by name is exported by it",
    rule: {
      kind: "export_statement",
      pattern: "$STATEMENT",
      regex: `^export default (async )?(function[ *]+|(abstract )?class )(${names})\\b`,
    },
    transform: { NAMED: { replace: { source: "$STATEMENT", replace: "^export default", by: "export" } } },
    fix: "$NAMED",
  };
  return [{ document, before, after, sites: 0 }];
}
