// A conversation that has run its course is not held again. The cache of answers cannot see to that alone: a second run
// starts from the recipe that the first one ended with, so its first prompt is new though nothing else is.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stateFolder, statePath } from "../../codemods/project/state.ts";
import { MANIFEST } from "../../codemods/recipe/read.ts";
import { hashOf } from "../../codemods/source/text/hash.ts";
import type { Model } from "../../model/model.ts";
import { manifestOf } from "../candidate/layers.ts";
import type { Attempt } from "./attempt.ts";

/** Who is asked, and for how long. */
export interface Terms {
  root: string;
  model: Model;
  rounds: number;
}

export function isSettled(attempt: Attempt, terms: Terms): boolean {
  return existsSync(statePath(terms.root, "answers", markOf(attempt, terms)));
}

export function settle(attempt: Attempt, terms: Terms): void {
  writeFileSync(join(stateFolder(terms.root, "answers"), markOf(attempt, terms)), "");
}

/** It changes with the model, the recipe, the user's examples and intent, and what the recipe finds in the project. */
function markOf({ verdict, survey }: Attempt, { model, rounds }: Terms): string {
  const { steps, generated } = manifestOf(verdict.files);
  const files = Object.entries(verdict.files).filter(([name]) => name !== MANIFEST);
  const examples = verdict.trials.filter(({ demand }) => demand.author === "user").map(({ demand }) => demand.example);
  const question = [model.identity, rounds, generated?.intent, steps, survey.files, survey.shapes];
  const texts = [question, ...files, ...examples].map((part) => JSON.stringify(part));
  return `${hashOf(texts.sort().join("\n"))}.settled`;
}
