// A caller's own rules or transform, held to the same gates as a model's.
import { InputError } from "../codemods/errors.ts";
import { findRoot } from "../codemods/project/root.ts";
import { rememberExamples } from "../codemods/run/memory/store.ts";
import { isAsGood, openingAttempt, revise } from "./author/attempt.ts";
import { showFailures } from "./author/evidence/failures.ts";
import { isEdit, judge } from "./candidate/gates.ts";
import { fileOf, withProvenance } from "./candidate/layers.ts";
import { relearn } from "./candidate/relearn.ts";
import { corpusFor } from "./corpus/cases.ts";
import { demandsOf } from "./corpus/demands.ts";
import { readStoredRecipe, startingFiles, writeRecipe } from "./corpus/stored.ts";
import { migratedPaths } from "./examples/in-project.ts";
import { noExamples, readExamples, type Given } from "./examples/read.ts";
import type { Coverage } from "./survey/survey.ts";

const ROOM = 10_000;

/** Rules and a transform replace the generated steps, and leftovers the generated leftovers. Edited files stay. */
export interface SubmitOptions {
  name: string;
  cwd?: string;
  /** ast-grep rules with fixes. */
  rules?: string;
  /** A jscodeshift transform. It runs confined. */
  transform?: string;
  /** ast-grep rules that find the old form. */
  leftovers?: string;
  /** A file with none of these words is not given to the transform. */
  needs?: string[];
  intent?: string;
}

export interface Submission {
  formatVersion: 1;
  /** It was no worse than the recipe that was there, and has been written. */
  accepted: boolean;
  /** Errors and diffs to repair. An accepted submission may have some too. */
  problems: string[];
  /** What it would do to the project, if it could be run. */
  coverage?: Coverage;
}

/** It is judged on the recipe's corpus, or, with no recipe yet, on the uncommitted changes against the learner. */
export async function submit({
  name,
  cwd = process.cwd(),
  rules,
  transform,
  leftovers,
  needs,
  intent,
}: SubmitOptions): Promise<Submission> {
  if ((rules ?? transform ?? leftovers) === undefined)
    throw new InputError("nothing was handed in. Give rules, a transform or leftovers.");

  const root = findRoot(cwd);
  const stored = readStoredRecipe(root, name);
  const given: Given =
    stored.cases.length > 0 ? { examples: [], unchanged: [], setAside: [] } : readExamples(root, cwd, {});
  const demands = demandsOf(stored.cases, given.examples);
  if (!demands.some(isEdit)) throw noExamples(given, {});

  const setting = { root, name, except: migratedPaths(given.examples, root) };
  const current = startingFiles(stored, name, intent);
  const start = stored.recipe
    ? await judge(root, name, current, demands)
    : (await relearn(root, name, current, demands)).verdict;
  const standing = await openingAttempt(start, setting);
  // Were the old steps to stay and do the examples first, the new ones would pass the gates untried.
  const replaced = (rules ?? transform) === undefined ? [] : standing.layer.steps.map(fileOf);
  const files = {
    ...Object.fromEntries(replaced.map((file) => [file, ""])),
    ...(rules !== undefined && { "rules.yml": rules }),
    ...(transform !== undefined && { "transform.cjs": transform }),
    ...(leftovers !== undefined && { "leftovers.yml": leftovers }),
  };
  const attempt = await revise(standing, undefined, { files, needs, unrelated: [] }, setting);
  if ("problem" in attempt) return { formatVersion: 1, accepted: false, problems: [attempt.problem] };

  const { verdict, survey } = attempt;
  const accepted = isAsGood(attempt, standing, root);
  if (accepted) {
    const record = { by: "caller", model: undefined, calls: undefined, tokens: undefined, cost: undefined };
    writeRecipe(root, stored, {
      files: withProvenance(verdict.files, record),
      cases: await corpusFor(root, verdict, stored.cases),
    });
    rememberExamples(root, name, given.examples);
  }
  const problems = [
    ...verdict.trials.map((trial) => showFailures([trial], undefined, ROOM)).filter(Boolean),
    ...survey.failures.map(({ path, reason }) => `${path} fails: ${reason}`),
  ];
  return { formatVersion: 1, accepted, problems, coverage: { sites: survey.sites, files: survey.files } };
}
