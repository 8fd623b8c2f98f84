// Examples to a recipe: the learner proposes, the gates judge, the survey looks around, and a named model improves.
import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "../codemods/errors.ts";
import { findRoot } from "../codemods/project/root.ts";
import { readFineSites } from "../codemods/recipe/fine-sites.ts";
import { parseRecipe } from "../codemods/recipe/read.ts";
import { sharingParses } from "../codemods/source/shared-parses.ts";
import { excerpt } from "../codemods/source/text/wording.ts";
import { towardsRehearsal } from "../codemods/run/memory/rehearsal.ts";
import { rememberExamples } from "../codemods/run/memory/store.ts";
import type { ModelOptions } from "../model/model.ts";
import type { Authored } from "./author/author.ts";
import { isEdit } from "./candidate/gates.ts";
import { manifestOf, withDescription } from "./candidate/layers.ts";
import { predictEach } from "./candidate/prediction.ts";
import { isEmpty, relearn } from "./candidate/relearn.ts";
import { corpusFor } from "./corpus/cases.ts";
import { demandsOf } from "./corpus/demands.ts";
import { readStoredRecipe, startingFiles, writeRecipe } from "./corpus/stored.ts";
import { migratedPaths } from "./examples/in-project.ts";
import { namesExamples, noExamples, readExamples, type ExampleOptions } from "./examples/read.ts";
import type { Learned } from "./learner/lesson.ts";
import { reportOf, type GenerateReport } from "./report.ts";
import { survey } from "./survey/survey.ts";

export interface GenerateOptions extends ExampleOptions {
  name: string;
  cwd?: string;
  /** The aim, in words. With a model it can stand in for examples. */
  intent?: string;
  /** No model is asked unless this names one. */
  model?: ModelOptions;
  /** The most answers to ask of the model. The default is 4. */
  rounds?: number;
  /** Writes nothing and asks nothing; the report holds the prompt that a named model would get. */
  dryRun?: boolean;
  /** `done` of `total` files, during a survey. */
  onProgress?: (done: number, total: number) => void;
  /** Told what each round with the model came to. */
  onRound?: (summary: string) => void;
}

export function generate(options: GenerateOptions): Promise<GenerateReport> {
  return towardsRehearsal(() => sharingParses(() => generateRecipe(options)));
}

async function generateRecipe(options: GenerateOptions): Promise<GenerateReport> {
  const { name, cwd = process.cwd(), intent, dryRun = false, onProgress } = options;
  const root = findRoot(cwd);
  const stored = readStoredRecipe(root, name);
  const given = readExamples(root, cwd, options, stored.recipe);
  const demands = demandsOf(stored.cases, given.examples, given.unchanged);
  const hasModel = Boolean(options.model?.name || options.model?.command);
  const hasMore = given.examples.length > 0 || (stored.recipe !== undefined && given.unchanged.length > 0);
  const canGoOn = !namesExamples(options) && (demands.some(isEdit) || (hasModel && Boolean(intent)));
  if (!hasMore && !canGoOn) throw noExamples(given, options, intent !== undefined);

  const proposal = await relearn(root, name, startingFiles(stored, name, intent), demands);
  const except = migratedPaths(given.examples, root);

  let authored: Authored | undefined;
  if (hasModel) {
    const { author } = await import("./author/author.ts");
    authored = await author({ ...options, root, start: proposal.verdict, except });
  }
  const verdict = authored?.verdict ?? proposal.verdict;
  if (!dryRun && isEmpty(verdict.files) && !demands.some(isEdit)) {
    const cause = authored?.stopped ?? "the model wrote no recipe that could be used";
    throw new InputError(`${cause}; nothing was written. Try again with an example or two, or with another model.`);
  }

  const isLearners = !authored?.about.chosen;
  const learned = isLearners ? proposal.lesson.learned : authored!.learned;
  const isUnnamed = !stored.recipe && manifestOf(verdict.files).description === name;
  const files = isUnnamed ? withDescription(verdict.files, describe(learned) ?? name) : verdict.files;
  const recipe = { ...parseRecipe(name, files), fine: readFineSites(root, name) };
  // The survey's workers go on while this process learns, and cuts the cases.
  const [found, predictions, cases] = await Promise.all([
    authored?.survey ?? survey(recipe, root, { except, keep: !dryRun, onProgress }),
    isLearners && proposal.learnerAlone ? predictEach(root, demands) : undefined,
    nextTurn().then(() => corpusFor(root, verdict, stored.cases)),
  ]);
  if (!dryRun) {
    writeRecipe(root, stored, { files, cases });
    rememberExamples(root, name, given.examples);
  }
  return reportOf({
    root,
    stored,
    given,
    verdict,
    cases,
    lesson: { ...proposal.lesson, learned },
    predictions,
    found,
    authored,
    dryRun,
  });
}

function describe(learned: Learned[]): string | undefined {
  const [main] = learned.toSorted((a, b) => b.sites - a.sites);
  if (!main) return undefined;
  const [before, after] = [excerpt(main.before, 60), excerpt(main.after, 60)];
  return `${after ? `Replace ${before} with ${after}` : `Remove ${before}`}${learned.length > 1 ? ", and more" : ""}`;
}
