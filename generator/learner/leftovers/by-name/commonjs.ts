// Once a file is an ES module, none of CommonJS's variables exists in it, whether or not an example had one.
import type { Diff } from "../../diff/diff.ts";
import { namesakesIn } from "../../trees/names.ts";
import { originOf, type Node } from "../../trees/node.ts";
import { isVariable } from "../../trees/roles.ts";
import type { WordMark } from "./words.ts";

const VARIABLES = ["__dirname", "__filename", "exports", "module", "require"];

export function commonJsMarks(diffs: Diff[]): WordMark[] {
  const usedIn = (tree: Node): string[] =>
    VARIABLES.filter((word) =>
      namesakesIn(tree, word).some((use) => isVariable(use) && originOf(use)?.kind === "global"),
    );
  const exportsIn = ({ children }: Node): boolean => children.some(({ kind }) => kind === "export_statement");
  const converted = diffs.filter(
    ({ before, after }) =>
      usedIn(before).some((word) => word === "module" || word === "exports") && !exportsIn(before) && exportsIn(after),
  );
  if (converted.length < Math.min(2, diffs.length)) return [];
  const kept = new Set(diffs.flatMap(({ after }) => usedIn(after)));
  // Where the examples still `require`, a compiler turns the module back into CommonJS.
  const gone = (kept.has("require") ? ["exports", "module"] : VARIABLES).filter((word) => !kept.has(word));
  const name = converted[0]!.before;
  const rule = { kind: "identifier", pattern: "$NAME", regex: `^(${gone.join("|")})$` };
  const reason = "the examples turn CommonJS into ES modules, which have no $NAME";
  return gone.length > 0 ? [{ name, subject: "commonjs", rule, bindings: { $NAME: "global" }, reason }] : [];
}
