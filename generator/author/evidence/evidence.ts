// What a model is shown of the project. It is gathered as the survey passes, and only ever a sample of each kind.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { textAfter, type Outcome } from "../../../codemods/run/outcome.ts";
import type { FileRun } from "../../../codemods/run/run.ts";
import { decode } from "../../../codemods/source/text/encoding.ts";
import type { Example } from "../../examples/example.ts";
import { privateFiles } from "../../examples/in-project.ts";
import { choices } from "./choices.ts";
import { cluesIn, cluesInIntent } from "./clues.ts";
import { definitions } from "./definitions.ts";
import { furthestFiles, inventedWords } from "./guesses.ts";
import { ownEdits, type OwnEdits } from "./own-edits.ts";
import { precedents } from "./precedents.ts";
import { residualSites } from "./residual-sites.ts";
import { suspects } from "./suspects.ts";
import { wholeFiles } from "./whole-files.ts";

/** A larger file is generated or bundled, and says nothing of how people write here. */
const LARGEST_FILE = 400_000;

/** A real file, before and after the candidate. */
export interface Seen extends Example {
  outcome: Outcome;
}

export interface Collector {
  see: (file: Seen) => void;
  /** At most about `room` characters. Empty if there is nothing to show. */
  show: (room: number) => string;
}

export interface Evidence {
  root: string;
  observe: (run: FileRun) => void;
  maySend: (path: string) => boolean;
  residual: Collector;
  choices: Collector;
  suspects: Collector;
  ownEdits: OwnEdits;
  wholeFiles: Collector;
  definitions: Collector;
  precedents: Collector;
  inventedWords: Collector;
  furthestMigrated: Collector;
  furthestResidual: Collector;
}

export function gatherEvidence(root: string, allExamples: readonly Example[], intent = ""): Evidence {
  const isPrivate = privateFiles(root);
  const maySend = (path: string): boolean => !isPrivate(path);
  const examples = allExamples.filter(({ path }) => maySend(path));
  const clues = examples.length > 0 ? cluesIn(examples) : cluesInIntent(intent);
  const collectors = {
    residual: residualSites(),
    choices: choices(),
    suspects: suspects(clues),
    ownEdits: ownEdits(),
    wholeFiles: wholeFiles(clues, examples),
    definitions: definitions(examples, root),
    precedents: precedents(examples),
    inventedWords: inventedWords(examples),
    furthestMigrated: furthestFiles(examples, "migrated"),
    furthestResidual: furthestFiles(examples, "residual"),
  };

  function observe({ path, outcome }: FileRun): void {
    const file = join(root, path);
    if (
      outcome.status === "skipped" ||
      !maySend(path) ||
      (statSync(file, { throwIfNoEntry: false })?.size ?? Infinity) > LARGEST_FILE
    )
      return;
    const before = decode(readFileSync(file))?.text;
    if (before === undefined) return;
    for (const { see } of Object.values(collectors)) see({ path, before, after: textAfter(outcome, before), outcome });
  }
  return { root, observe, maySend, ...collectors };
}
