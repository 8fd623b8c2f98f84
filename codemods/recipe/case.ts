/** One input of a corpus, with its expected result. */
export interface Case {
  name: string;
  /** Text by the path that it would have in the project. Most cases hold one file. */
  input: Record<string, string>;
  /** Every file afterwards. The same as `input` for a case that must not change. */
  expected: Record<string, string>;
  /** Whether the recipe must report a residual site. Otherwise it must report none. */
  residual: boolean;
  /** A model's case is unconfirmed, and never outranks a person's. */
  author: "user" | "model";
}
