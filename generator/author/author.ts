// The model writes the recipe, starting from the learner's. Each round it is shown what its last answer did to the
// examples and to the project. The best candidate wins, so a poor answer costs tokens and nothing else.
import { stateFolder } from "../../codemods/project/state.ts";
import type { Difference } from "../../codemods/source/differences.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { ModelError, openModel, redactSecrets, transcript } from "../../model/model.ts";
import type { Model, ModelOptions, Usage } from "../../model/model.ts";
import { isEdit, passes, type Trial, type Verdict } from "../candidate/gates.ts";
import { withProvenance } from "../candidate/layers.ts";
import { excused } from "../candidate/ranking.ts";
import type { Learned } from "../learner/lesson.ts";
import type { Survey } from "../survey/survey.ts";
import { readAnswer } from "./answer.ts";
import { isAsGood, openingAttempt, revise, type Attempt, type Setting } from "./attempt.ts";
import { promptFor, type Round } from "./prompt.ts";
import { unrelatedEdits, type Unrelated } from "./unrelated.ts";

const DEFAULT_ROUNDS = 4;
/** Shares of the usual prompt, tried in turn for a model whose window is too small. */
const ROOMS = [1, 0.4, 0.1];
const MOST_USELESS_IN_A_ROW = 3;

export interface AuthorOptions extends Setting {
  model?: ModelOptions;
  /** The learner's candidate. */
  start: Verdict;
  rounds?: number;
  dryRun?: boolean;
  onRound?: (summary: string) => void;
}

export interface Authored {
  /** `start` itself unless the model did as well or better. */
  verdict: Verdict;
  survey: Survey;
  learned: Learned[];
  about: { name: string; rounds: number; chosen: boolean; usage: Usage; prompt?: string };
  /** Why the model could not be asked any more. */
  stopped?: string;
  whyUnrelated: (trial: Trial, gap: Difference) => string | undefined;
}

export async function author(options: AuthorOptions): Promise<Authored> {
  const { root, start, rounds = DEFAULT_ROUNDS, dryRun, onRound } = options;
  const cacheFolder = dryRun ? undefined : stateFolder(root, "answers");
  const model = openModel({ cacheFolder, ...options.model })!;
  const opening = await openingAttempt(start, options);
  const unrelated = unrelatedEdits(start.trials.map(({ demand }) => demand));
  const ask = asker(model);

  let round: Round = { number: 1, rounds, shown: opening, unrelated };
  let [best, asked, useless] = [opening, 0, 0];
  let stopped: string | undefined;
  while (!dryRun && asked < rounds && useless < MOST_USELESS_IN_A_ROW) {
    const reply = await ask(round);
    asked++;
    if (reply instanceof ModelError && reply.kind !== "no-answer") {
      stopped = reply.message;
      break;
    }
    const answer = readAnswer(reply instanceof ModelError ? "" : reply);
    const remarks = unrelated.name(answer.unrelated);
    if (answer.isDone) break;

    const result = await revise(round.shown, round.refused?.layer, answer, options);
    const isRefused = "problem" in result;
    if (!isRefused && isAsGood(result, best, root, unrelated.excuse)) best = result;
    useless = isRefused ? useless + 1 : 0;
    onRound?.(`Round ${asked}: ${reply instanceof ModelError ? reply.message : summaryOf(result, unrelated)}`);
    round = {
      ...round,
      number: asked + 1,
      remarks,
      ...(isRefused ? { refused: result } : { shown: result, refused: undefined }),
    };
  }

  const chosen = best !== opening;
  const prompt = dryRun ? redactSecrets(transcript(promptFor(round, 1))) : undefined;
  const { calls, cachedCalls, inputTokens, outputTokens, cost } = model.spent();
  const record = {
    by: "model",
    model: model.name,
    calls: calls + cachedCalls,
    tokens: inputTokens + outputTokens,
    cost,
  };
  return {
    verdict: chosen ? { ...best.verdict, files: withProvenance(best.verdict.files, record) } : start,
    survey: best.survey,
    learned: best.evidence.ownEdits.commonest(),
    about: { name: model.name, rounds: asked, chosen, usage: model.spent(), prompt },
    stopped,
    whyUnrelated: unrelated.why,
  };
}

/** Remembers how much room the model has, so that a prompt which is too long is sent only once. */
function asker(model: Model): (round: Round) => Promise<string | ModelError> {
  let fit = 0;
  return async function ask(round) {
    try {
      return (await model.ask(promptFor(round, ROOMS[fit]!))).text;
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      if (error.kind !== "overflow" || fit === ROOMS.length - 1) return error;
      fit++;
      return ask(round);
    }
  };
}

function summaryOf(result: Attempt | { problem: string }, unrelated: Unrelated): string {
  if ("problem" in result) return `refused: ${result.problem.split("\n")[0]}`;
  const examples = result.verdict.trials.filter(({ demand }) => isEdit(demand) && demand.author === "user");
  const reproduced = examples.filter((trial) => passes(excused(trial, unrelated.excuse)));
  const { migrated, residual } = result.survey.sites;
  return `${reproduced.length} of ${count(examples.length, "example")} reproduced; ${count(migrated, "site")} migrated, ${residual} left`;
}
