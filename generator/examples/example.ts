/** One file before and after, from the user. Both texts are as steps see them: decoded, with `\n` line ends. */
export interface Example {
  /** Where the file is, or would be, in the project. It decides the language and what relative imports mean. */
  path: string;
  before: string;
  after: string;
}
