import { InputError } from "../../errors.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import { isFileStep } from "../../run/file/file-steps.ts";

/** The ways to apply a recipe in pieces, with proof for each. */
export interface RolloutOptions {
  /** Write nothing. */
  dryRun?: boolean;
  /** Take only one part of the files, such as `2/8`. */
  shard?: string;
  /** Change only this many files, chosen to cover the most shapes. */
  limit?: number;
  /** Leave each file that would bring a new type error as it is, and report it as residual. */
  typecheck?: boolean;
  /** A shell command that passes before the run. The files that make it fail are taken back. */
  verify?: string;
  /** The seconds after which that command counts as failed. */
  verifyTimeout?: number;
  /** Make one commit for each folder, or each CODEOWNERS owner. */
  commitBy?: "dir" | "owner";
  /** Told of each slow stage as it starts, in a sentence. */
  onStage?: (stage: string) => void;
}

/** Whether all the changes must be known before any is written. */
export function isRollout({ limit, typecheck, verify, commitBy }: RolloutOptions): boolean {
  return Boolean(typecheck) || [limit, verify, commitBy].some((option) => option !== undefined);
}

/** Refuses options that do not go with each other, or with the recipe. */
export function requireFitting(options: RolloutOptions, recipe: Recipe): void {
  const { dryRun, shard, limit, verify, verifyTimeout, commitBy } = options;
  if (verify?.trim() === "") throw new InputError('--verify needs a command, as in --verify "npm test".');
  if (verifyTimeout !== undefined && verify === undefined) throw new InputError("--verify-timeout needs --verify.");

  const writing = firstGiven({ "--verify": verify, "--commit-by": commitBy });
  if (dryRun && writing) throw new InputError(`${writing} needs the files written, so it does not go with --dry-run.`);

  const splitting = firstGiven({ "--limit": limit, "--shard": shard, "--commit-by": commitBy });
  const spanning = recipe.steps.find((step) => !isFileStep(step));
  if (splitting && recipe.together) {
    throw new InputError(`${recipe.name} changes files that import each other together. Leave out ${splitting}.`);
  }
  if (splitting && spanning) {
    throw new InputError(
      `${recipe.name} has a ${spanning.kind} step, whose edits span files and only work together. Leave out ${splitting}.`,
    );
  }
}

function firstGiven(flags: Record<string, unknown>): string | undefined {
  return Object.keys(flags).find((flag) => flags[flag] !== undefined);
}
