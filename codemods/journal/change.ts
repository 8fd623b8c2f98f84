/**
 * What happens to one file. With no `before` it is created; with no `after` it is deleted.
 * With `movedFrom`, `before` is what that file holds, and nothing may be at `path` yet.
 */
export interface Change {
  path: string;
  before?: Buffer;
  after?: Buffer;
  /** The permission bits of a file that is created or deleted. Any other keeps those that it has. */
  mode?: number;
  movedFrom?: string;
}

/** A file that was left as it is, and why. */
export interface Refusal {
  path: string;
  reason: string;
}
