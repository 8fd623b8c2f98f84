// What is left of default exports, once the examples import them by name.
import type { Diff } from "../../diff/diff.ts";
import { namingIn } from "../../imports/mappings/default-exports.ts";
import type { Move } from "../../imports/moves.ts";
import { globOf, globsOfModule } from "../../output/globs.ts";
import { isOffered } from "../../project/modules.ts";
import type { WordMark } from "./words.ts";

const DEFAULT_EXPORT = { kind: "export_statement", regex: "^export default" };
const DEFAULT_IMPORT = {
  kind: "identifier",
  inside: { kind: "import_clause", inside: { regex: String.raw`from\s*["']\.[./]*[^."']*(\.[cm]?[jt]sx?)?["']` } },
};

export function defaultExportMarks(moves: Move[], diffs: Diff[]): WordMark[] {
  const naming = namingIn(moves, diffs);
  if (!naming) return [];
  const { root } = diffs[0]!.before.program;
  const common = { name: diffs[0]!.before, ignores: diffs.map(({ after }) => globOf(after.program.path)) };
  const lacking = naming.modules.filter(({ module, name }) => !isOffered(root, { module, export: name }));
  const due = {
    ...common,
    subject: "default export",
    rule: DEFAULT_EXPORT,
    files: lacking.flatMap(({ module }) => globsOfModule(module)),
    reason: "this is now imported by its name; export it by that name",
  };
  const further = {
    ...common,
    subject: "default import",
    rule: DEFAULT_IMPORT,
    reason:
      "the examples give up default exports, and none shows this module; import and export this by name, if it is meant too",
  };
  return [...(lacking.length > 0 ? [due] : []), ...(naming.isWidespread ? [further] : [])];
}
