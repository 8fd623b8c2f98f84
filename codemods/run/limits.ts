/** Past one of these, a file gets a refusal and the run goes on. docs/safety.md states them. */
export const MEGABYTES_A_FILE = 8;
export const SECONDS_A_FILE = 10;
