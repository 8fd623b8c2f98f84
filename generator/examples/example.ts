import type { Source } from "../../codemods/source/language.ts";

/** One file before and after, from the user. Both texts are as steps see them: decoded, with `\n` line ends. */
export interface Example {
  /** Where the file is, or would be, in the project. It decides the language and what relative imports mean. */
  path: string;
  before: string;
  after: string;
}

/** An example as it was found, with the names by which its user knows its two files. */
export interface Pair extends Example {
  beforeFile: string;
  afterFile: string;
}

/** A changed file that is no example. */
export interface SetAside {
  path: string;
  reason: string;
}

export interface Found {
  pairs: Pair[];
  setAside: SetAside[];
}

export const beforeOf = ({ path, before }: Example): Source => ({ path, text: before });
export const afterOf = ({ path, after }: Example): Source => ({ path, text: after });
