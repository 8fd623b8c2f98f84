// Every strict error that remains, and every `any` that the compiler would not complain of.
import type { TsMorphApi } from "likewise-codemod";
import type { ts } from "ts-morph";
import type { Settings } from "../build/settings.ts";
import { compilerOver } from "../compiler.ts";
import { edited } from "../syntax.ts";
import { markEdit, marksIn, withoutMarks } from "./marks.ts";
import { isBeyondMarking, problemOf, type Problem } from "./problems.ts";
import { silentAnysIn } from "./silent-any.ts";

const THEN = "Then delete the TODO comment.";

/** The marks are made anew on each run, so those that are settled go. */
export function markRemains({ project, root, markResidual }: TsMorphApi, paths: string[], settings: Settings): void {
  const strict = compilerOver(project, paths, settings.strict);
  for (const path of paths) strict.write(path, withoutMarks(project.getSourceFileOrThrow(path).getFullText()));
  const own = settings.own === settings.strict ? strict : compilerOver(project, paths, settings.own);

  const results = paths.map((path) => {
    const [source, file] = [strict.sourceOf(path), project.getSourceFileOrThrow(path)];
    const failing = own.errorsIn(path);
    const errors = own === strict ? failing : [...failing, ...strict.errorsIn(path)];
    for (const error of failing.filter(isBeyondMarking)) {
      const { start, end, reason, hint } = problemOf(error, root);
      markResidual({ file, start, end }, reason, { hint });
    }
    const problemsOf = (some: ts.Diagnostic[]): Problem[] =>
      some.filter((error) => !isBeyondMarking(error)).map((error) => problemOf(error, root));
    const lines = byLine(source, [...problemsOf(errors), ...silentAnysIn(source, strict.checker())]);
    const failingLines = byLine(source, problemsOf(failing));
    const edits = [...lines].map(([line, problems]) =>
      markEdit(source, Math.min(...problems.map(({ start }) => start)), reasonOf(problems), failingLines.has(line)),
    );
    return { path, text: edited(source.text, edits), lines: [...lines.values()] };
  });

  for (const { path, text, lines } of results) {
    strict.write(path, text);
    for (const [i, mark] of marksIn(text).entries()) {
      const problems = lines[i] ?? [];
      const hint = [...new Set(problems.map((problem) => problem.hint)), THEN].join(" ");
      markResidual({ file: project.getSourceFileOrThrow(path), ...mark }, reasonOf(problems), { hint });
    }
  }
}

/** Said once, on converting: there is no edit by which a later run could tell that it has been seen to. */
export function reportOwnFolders({ project, markResidual }: TsMorphApi, paths: string[], { own }: Settings): void {
  for (const path of own.outDir ? paths : []) {
    const file = project.getSourceFileOrThrow(path);
    const found = /\b__dirname\b|new URL\(.*import\.meta\.url|import\.meta\.dirname/.exec(file.getFullText());
    if (!found) continue;
    const site = { file, start: found.index, end: found.index + found[0].length };
    markResidual(site, "once built, this file lies in outDir, where tsc copies nothing but code", {
      hint: "If it reads other files from its own folder, have the build copy them, or mend the path.",
    });
  }
}

/** In the order of the lines. */
function byLine(source: ts.SourceFile, problems: Problem[]): Map<number, Problem[]> {
  const lineOf = ({ start }: Problem): number => source.getLineAndCharacterOfPosition(start).line;
  const lines = new Map<number, Problem[]>();
  for (const problem of problems.toSorted((a, b) => lineOf(a) - lineOf(b)))
    lines.set(lineOf(problem), [...(lines.get(lineOf(problem)) ?? []), problem]);
  return lines;
}

function reasonOf(problems: Problem[]): string {
  return [...new Set(problems.map(({ reason }) => reason.replace(/\.$/, "")))].join("; ");
}
