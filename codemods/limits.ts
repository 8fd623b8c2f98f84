/** Past one of these, a file gets a refusal and the run goes on. docs/safety.md states them. */
export const MEGABYTES_A_FILE = 8;
export const SECONDS_A_FILE = 10;

/** A file gets that time again for each further megabyte. */
export function secondsFor(length: number): number {
  return SECONDS_A_FILE * Math.max(1, Math.ceil(length / 2 ** 20));
}
