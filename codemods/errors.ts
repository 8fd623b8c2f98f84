/**
 * Bad usage, a bad recipe or bad examples: nothing was done. Commands print it without a stack and exit 2.
 * The message says what happened, where, and what to do: `rules.yml:7: fix uses $B, which the pattern does not bind.`
 */
export class InputError extends Error {
  override name = "InputError";
}

/** A step threw, hung or wrote something that cannot be kept. It costs one file, whose reason is the message. */
export class StepError extends Error {
  override name = "StepError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT` or the like of a system error. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
