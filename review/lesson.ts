// What the recipe is taught by the fixes that a person has accepted.
import { messageOf } from "../codemods/errors.ts";
import { grouped } from "../codemods/grouped.ts";
import { differences } from "../codemods/source/differences.ts";
import type { Source } from "../codemods/source/language.ts";
import { parse } from "../codemods/source/languages.ts";
import type { Example } from "../generator/examples/example.ts";
import type { Run } from "./accept.ts";
import { BY_HAND, BY_LEARNER } from "./drafts/store.ts";
import type { Result } from "./entry.ts";
import { statusOf } from "./queue.ts";
import { shapesOf, type ResidualFile } from "./residual.ts";

/** Every case is run at each later lesson, and a thousand alike prove no more than a few. */
const MOST_CASES = 20;

/** `residual` is the queue before the fixes. They are written by now, so a failure here costs only the lesson. */
export async function learnFrom(
  fixes: Example[],
  run: Run,
  residual: ResidualFile[],
): Promise<Partial<Pick<Result, "cleared" | "notLearned">>> {
  if (fixes.length === 0) return {};
  const { root, recipe, journal } = run;
  const files = new Map(residual.map((file) => [file.path, file]));
  const shapeAt = (path: string): string => (files.has(path) ? shapesOf(files.get(path)!) : "");
  const fixed = new Set(fixes.map(({ path }) => path));
  const mayDispute = (path: string): number => {
    const draft = run.store.get(path);
    return Number(draft !== undefined && (draft.author !== BY_LEARNER || draft.decision === "rejected"));
  };
  const others = [...files.keys()].filter((path) => !fixed.has(path)).sort((a, b) => mayDispute(b) - mayDispute(a));
  const doneByHand = new Set([...fixed].filter((path) => run.store.get(path)?.author === BY_HAND).map(shapeAt));

  const disputes = (result: Source, isFinished: boolean): boolean =>
    goesAgainstDraft(
      result,
      files.get(result.path)!,
      { isFinished, isOverruled: doneByHand.has(shapeAt(result.path)) },
      run,
    );
  try {
    const { teach } = await import("../generator/teach.ts");
    const { cleared, reason } = await teach(root, recipe, mostVaried(fixes, shapeAt), { journal, others, disputes });
    return { cleared, notLearned: reason };
  } catch (error) {
    return { notLearned: messageOf(error) };
  }
}

/**
 * One fix can suggest a rule that is wrong for the next file, and that file's draft may show it. A model's view is
 * overruled where a person has fixed a file of the same shape.
 */
function goesAgainstDraft(
  result: Source,
  file: ResidualFile,
  { isFinished, isOverruled }: { isFinished: boolean; isOverruled: boolean },
  { root, store }: Run,
): boolean {
  const draft = store.get(file.path);
  if (!draft) return false;
  const status = statusOf(draft, file.onDisk);
  const agrees = (): boolean => differences(parse(result, root), parse(draft, root)).length === 0;
  if (status === "rejected") return draft.text !== draft.base && agrees();
  if (draft.author === BY_LEARNER || (isOverruled && draft.author !== BY_HAND)) return false;
  return status === "no-change" || (status === "passed" && isFinished && !agrees());
}

/** The first of each shape, then the second of each, and so on. */
function mostVaried(fixes: Example[], shapeAt: (path: string) => string): Example[] {
  return [...grouped(fixes, ({ path }) => shapeAt(path)).values()]
    .flatMap((alike) => alike.map((fix, rank) => ({ fix, rank })))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_CASES)
    .map(({ fix }) => fix);
}
