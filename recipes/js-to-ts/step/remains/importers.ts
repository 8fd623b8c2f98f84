// A file that was TypeScript already may get errors from the new types of what it imports.
import type { TsMorphApi } from "likewise-codemod";
import type { ts } from "ts-morph";
import type { Settings } from "../build/settings.ts";
import { compilerOver } from "../compiler.ts";
import type { Plan } from "../modules/plan.ts";
import { MARK } from "./marks.ts";
import { problemOf } from "./problems.ts";

/** Notes the errors that such files have now. Returns a function that reports those that have come since. */
export function watchImporters({ project, root, markResidual }: TsMorphApi, plan: Plan, { own }: Settings): () => void {
  const importers = plan.links.filter(({ from, to }) => plan.shapes.has(to) && /(?<!\.d)\.[cm]?tsx?$/.test(from));
  const paths = [...new Set(importers.map(({ from }) => from))].filter(
    (path) => !project.getSourceFileOrThrow(path).getFullText().includes(MARK),
  );
  const errors = (): ts.Diagnostic[] => {
    const compiler = compilerOver(project, paths, own);
    return paths.flatMap((path) => compiler.errorsIn(path));
  };
  const known = new Set(errors().map(keyOf));
  return () => {
    for (const error of errors().filter((one) => !known.has(keyOf(one)))) {
      const { start, end, reason, hint } = problemOf(error, root);
      markResidual({ file: project.getSourceFileOrThrow(error.file!.fileName), start, end }, reason, { hint });
    }
  };
}

function keyOf({ file, start = 0, code }: ts.Diagnostic): string {
  return `${file?.fileName} ${file?.getLineAndCharacterOfPosition(start).line} ${code}`;
}
