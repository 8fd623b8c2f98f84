// Fills the prompts. Each round's stands alone, and each of its sections has a fixed share of it, so that neither the
// project's size nor the number of rounds makes it grow.
import { packageFile } from "../../codemods/package-file.ts";
import type { RecipeFiles } from "../../codemods/recipe/recipe.ts";
import { readText } from "../../codemods/source/text/encoding.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { fenced } from "../../model/fences.ts";
import type { Message } from "../../model/model.ts";
import { lessonsIn } from "../candidate/gates.ts";
import { fileOf, manifestOf } from "../candidate/layers.ts";
import { STEP_FILES } from "../step-files.ts";
import type { Attempt, Refused } from "./attempt.ts";
import { showExamples } from "./evidence/examples.ts";
import { showFailures } from "./evidence/failures.ts";
import { clipped } from "./evidence/room.ts";
import type { Unrelated } from "./unrelated.ts";

/** In characters, of which there are about four to a token. */
const SHARES = {
  examples: 36_000,
  recipe: 40_000,
  failures: 10_000,
  residual: 14_000,
  choices: 20_000,
  suspects: 7000,
  ownEdits: 6000,
  files: 12_000,
  definitions: 8000,
  precedents: 3000,
  inventedWords: 2500,
  furthestMigrated: 8000,
  furthestResidual: 10_000,
};

export interface Round {
  number: number;
  rounds: number;
  /** The last candidate that could be run. */
  shown: Attempt;
  /** The last answer, if it could not. */
  refused?: Refused;
  unrelated: Unrelated;
  /** What was wrong with the last answer's notes. */
  remarks?: string[];
  /** An earlier candidate does better than the one shown. */
  isBehind?: boolean;
  /**
   * The last answer was refused or changed nothing. Only then is the round's number told, which keeps the cache from
   * giving that answer again.
   */
  isStalled?: boolean;
}

/** `room` is the share of the usual size to use. */
export function promptFor(round: Round, room: number): Message[] {
  const { number, shown, refused, unrelated, remarks = [], isBehind = false, isStalled = false } = round;
  const { base, verdict, survey, evidence } = shown;
  const { examples } = lessonsIn(verdict.trials.map(({ demand }) => demand));
  const trials = verdict.trials.filter(({ demand }) => evidence.maySend(demand.example.path));
  const failures = showFailures(trials, unrelated.excuse, SHARES.failures * room);
  const fixed = manifestOf(base)
    .steps.map(fileOf)
    .concat(manifestOf(base).leftovers ?? []);
  const { files, sites } = survey;

  const task = fill("task", {
    intent: clipped(manifestOf(verdict.files).generated?.intent ?? "", 4000),
    examples: showExamples(
      examples.filter(({ path }) => evidence.maySend(path)),
      evidence.root,
      SHARES.examples * room,
    ),
    definitions: evidence.definitions.show(SHARES.definitions * room),
    precedents: evidence.precedents.show(SHARES.precedents * room),
    noExamples: examples.length === 0,
    isBehind,
    fixed: showFiles(
      Object.fromEntries(fixed.filter(Boolean).map((file) => [file, base[file] ?? ""])),
      (SHARES.recipe * room) / 4,
    ),
    recipe: showFiles((refused ?? shown).layer.files, SHARES.recipe * Math.max(room, 0.3)) || "It has no files yet.",
    refusal: clipped(refused?.problem ?? "", 2000),
    failures: [...remarks.slice(0, 10), failures || "Every example and case passes."].join("\n\n"),
    coverage: `${count(files.migrated, "file")} migrated in full, ${files.residual} residual, ${files.failed} failed; ${count(sites.migrated, "site")} migrated, ${sites.residual} left.`,
    crashes: survey.failures
      .filter(({ path }) => evidence.maySend(path))
      .map(({ path, reason }) => `- ${path}: ${clipped(reason, 300)}`)
      .join("\n"),
    residual: evidence.residual.show(SHARES.residual * room),
    choices: evidence.choices.show(SHARES.choices * room),
    suspects: evidence.suspects.show(SHARES.suspects * room),
    ownEdits: evidence.ownEdits.show(SHARES.ownEdits * room),
    inventedWords: examples.length > 0 && evidence.inventedWords.show(SHARES.inventedWords * room),
    furthestMigrated: examples.length > 0 && evidence.furthestMigrated.show(SHARES.furthestMigrated * room),
    furthestResidual: examples.length > 0 && evidence.furthestResidual.show(SHARES.furthestResidual * room),
    files:
      failures || survey.files.residual > survey.files.migrated ? evidence.wholeFiles.show(SHARES.files * room) : "",
    stalled: isStalled && String(number),
  });
  return [
    { role: "system", content: fill("guide", { order: STEP_FILES.join(", ") }) },
    { role: "user", content: task },
  ];
}

/** A section goes if a `{{name}}` in it is empty or false. One that is true keeps the section, and adds no text. */
function fill(template: string, values: Record<string, string | boolean>): string {
  return promptText(template)
    .split(/^(?=## )/m)
    .filter((section) => [...section.matchAll(/\{\{(\w+)\}\}/g)].every(([, name]) => values[name!]))
    .map((section) =>
      section.replace(/\{\{(\w+)\}\}/g, (_, name: string) => (typeof values[name] === "string" ? values[name] : "")),
    )
    .join("");
}

function promptText(name: string): string {
  return readText(packageFile(`generator/author/prompts/${name}.md`));
}

function showFiles(files: RecipeFiles, room: number): string {
  const total = Object.values(files).join("").length;
  return Object.entries(files)
    .map(([name, text]) =>
      fenced(
        clipped(text, (room * text.length) / Math.max(total, 1)),
        `${name.endsWith(".yml") ? "yaml" : "js"} ${name}`,
      ),
    )
    .join("\n\n");
}
