// The model writes the recipe, starting from the learner's. Each round it is shown what its last answer did to the
// examples and to the project. The best candidate wins, so a poor answer costs tokens and nothing else.
import { isDeepStrictEqual } from "node:util";
import { stateFolder } from "../../codemods/project/state.ts";
import type { Difference } from "../../codemods/source/differences.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { ModelError, estimateTokens, redactSecrets, transcript } from "../../model/model.ts";
import { namedModel } from "../named-model.ts";
import type { Model, ModelOptions, Usage } from "../../model/model.ts";
import { isEdit, judge, passes, type Trial, type Verdict } from "../candidate/gates.ts";
import { manifestOf, withProvenance, withoutLayer, type Provenance } from "../candidate/layers.ts";
import { excused } from "../candidate/ranking.ts";
import type { Learned } from "../learner/lesson.ts";
import type { Survey } from "../survey/survey.ts";
import { readAnswer } from "./answer.ts";
import { isAsGood, openingAttempt, revise, type Attempt, type Setting } from "./attempt.ts";
import { promptFor, type Round } from "./prompt.ts";
import { isSettled, settle } from "./settled.ts";
import { unrelatedEdits, type Unrelated } from "./unrelated.ts";

const DEFAULT_ROUNDS = 4;
/** Shares of the usual prompt, tried in turn for a model whose window is too small. */
const ROOMS = [1, 0.4, 0.1];
const MOST_REFUSALS_IN_A_ROW = 3;

export interface AuthorOptions extends Setting {
  model?: ModelOptions;
  /** The learner's candidate. */
  start: Verdict;
  rounds?: number;
  dryRun?: boolean;
  onRound?: (summary: string) => void;
}

export interface Authored {
  /** The learner's, unless the model did as well or better. */
  verdict: Verdict;
  survey: Survey;
  learned: Learned[];
  about: { name: string; rounds: number; chosen: boolean; usage: Usage; prompt?: string };
  /** Why the model could not be asked any more. */
  stopped?: string;
  whyUnrelated: (trial: Trial, gap: Difference) => string | undefined;
}

interface Exchange {
  /** The learner's comes first. */
  attempts: Attempt[];
  rounds: number;
  stopped?: string;
}

export async function author(options: AuthorOptions): Promise<Authored> {
  const { root, start, rounds = DEFAULT_ROUNDS, dryRun } = options;
  const cacheFolder = dryRun ? undefined : stateFolder(root, "answers");
  const model = namedModel(options.model, cacheFolder)!;
  const unrelated = unrelatedEdits(start.trials.map(({ demand }) => demand));
  unrelated.name(manifestOf(start.files).generated?.unrelated ?? []);
  const terms = { root, model, rounds };

  const own = await earlierWork(options);
  const isDone = own !== undefined && !dryRun && isSettled(own, terms);
  const shown = own && (isDone || own.verdict === start) ? own : await openingAttempt(start, options);
  const first: Round = { number: 1, rounds, shown, unrelated };
  const exchange: Exchange =
    dryRun || isDone ? { attempts: [shown], rounds: 0 } : await converse(model, first, options);

  const best = bestOf(exchange.attempts, root, unrelated);
  const chosen = best !== shown;
  const isModels = chosen || shown === own;
  if (isModels && !dryRun && exchange.stopped === undefined) settle(best, terms);
  const notes = isModels && unrelated.taken.length > 0 ? { unrelated: [...unrelated.taken] } : {};
  const prompt = dryRun ? redactSecrets(transcript(promptFor(first, 1))) : undefined;
  return {
    verdict: {
      ...best.verdict,
      files: withProvenance(best.verdict.files, { ...billOf(model, start, chosen), ...notes }),
    },
    survey: best.survey,
    learned: best.evidence.ownEdits.commonest(),
    about: { name: model.name, rounds: exchange.rounds, chosen: chosen || isDone, usage: model.spent(), prompt },
    stopped: exchange.stopped,
    whyUnrelated: unrelated.why,
  };
}

/** The recipe as a model left it in an earlier run, without what the learner has put on top of it since. */
async function earlierWork(options: AuthorOptions): Promise<Attempt | undefined> {
  const { root, name, start } = options;
  if (manifestOf(start.files).generated?.by !== "model") return undefined;
  const files = withoutLayer(start.files, "learner");
  const demands = start.trials.map(({ demand }) => demand);
  return openingAttempt(files === start.files ? start : await judge(root, name, files, demands), options);
}

/** Asks until the model is content or repeats a sound answer, the rounds run out, or its answers keep being refused. */
async function converse(model: Model, first: Round, options: AuthorOptions): Promise<Exchange> {
  const { unrelated } = first;
  const ask = asker(model);
  const attempts = [first.shown];
  for (let round = first, refusals = 0; ;) {
    const reply = await ask(round);
    const exchange = { attempts, rounds: round.number };
    if (reply instanceof ModelError && reply.kind !== "no-answer")
      return { attempts, rounds: round.number - 1, stopped: reply.message };
    const answer = readAnswer(reply instanceof ModelError ? "" : reply);
    const remarks = unrelated.name(answer.unrelated);
    if (answer.isDone) return exchange;

    const result = await revise(round.shown, round.refused?.layer, answer, options);
    options.onRound?.(
      `Round ${round.number}: ${reply instanceof ModelError ? reply.message : summaryOf(result, unrelated)}`,
    );
    const refused = "problem" in result ? result : undefined;
    if (!("problem" in result)) attempts.push(result);
    refusals = refused ? refusals + 1 : 0;
    if (round.number >= round.rounds || refusals === MOST_REFUSALS_IN_A_ROW)
      return reply instanceof ModelError && attempts.length === 1 ? { ...exchange, stopped: reply.message } : exchange;

    const shown = attempts.at(-1)!;
    const isBehind = bestOf(attempts, options.root, unrelated) !== shown;
    const isRepeat = !refused && isDeepStrictEqual(shown.layer, round.shown.layer);
    if (isRepeat && !isBehind && shown.verdict.trials.every((trial) => passes(excused(trial, unrelated.excuse))))
      return exchange;
    const isStalled = isRepeat || refused !== undefined;
    round = { ...round, number: round.number + 1, shown, refused, remarks, isBehind, isStalled };
  }
}

/** Worked out afresh each time, since an edit that is named as unrelated later counts against no earlier attempt. */
function bestOf(attempts: Attempt[], root: string, { excuse }: Unrelated): Attempt {
  return attempts.reduce((best, next) => (isAsGood(next, best, root, excuse) ? next : best));
}

/** What was spent is recorded even where the learner's recipe stays, but never over the record of another model. */
function billOf(model: Model, start: Verdict, chosen: boolean): Provenance {
  const { calls, cachedCalls, inputTokens, outputTokens, cost } = model.spent();
  const record = manifestOf(start.files).generated ?? {};
  const isSameModel = record.model === model.name;
  if (!chosen && (calls + cachedCalls === 0 || (record.by !== "learner" && !isSameModel))) return {};
  const earlier = isSameModel ? record : {};
  return {
    by: chosen ? "model" : record.by,
    model: model.name,
    calls: (earlier.calls ?? cachedCalls) + calls,
    tokens: (earlier.tokens ?? 0) + inputTokens + outputTokens,
    cost: cost === undefined ? earlier.cost : (earlier.cost ?? 0) + cost,
  };
}

/** Remembers how much room the model has, so that a prompt which is too long is sent only once. */
function asker(model: Model): (round: Round) => Promise<string | ModelError> {
  let fit = 0;
  return async function ask(round) {
    const prompt = promptFor(round, ROOMS[fit]!);
    try {
      return (await model.ask(prompt)).text;
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      if (error.kind !== "overflow") return error;
      const shorter = ROOMS.findIndex((room) => estimateTokens(promptFor(round, room)) < estimateTokens(prompt));
      if (shorter < 0) return error;
      fit = shorter;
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
