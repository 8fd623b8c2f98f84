import type { Finding } from "../engine.ts";

/** A file or folder, or with a `name`, a declaration in a file: `src/a.ts#parse`, `src/a.ts#Reader.next`. */
export interface Address {
  /** Relative to the project, with `/`. */
  path: string;
  name?: string;
}

/** One entry of a `moves` step, and what each of the commands `move`, `rename` and `remove` does. */
export type Move =
  | { kind: "path"; from: string; to: string }
  | { kind: "declaration"; from: string; name: string; to: string }
  | { kind: "rename"; path: string; name: string; to: string }
  | { kind: "remove"; path: string; name: string };

/** Something that may still mean the old path or name, and that was left alone because that cannot be proved. */
export interface Leftover extends Finding {
  path: string;
}

export interface MoveOutcome {
  warnings: string[];
  /** Searches the workspace as it then stands, so it is called after the last edit. */
  leftovers(): Leftover[];
}

/** Splits `FILE#NAME`. A `#` that no name follows, as in `docs/c#/a.md`, is part of the path. */
export function parseAddress(text: string): Address {
  const match = /^(.+?\.\w+)#([\p{ID_Continue}$]+(?:\.#?[\p{ID_Continue}$]+)?)$/u.exec(text);
  return match ? { path: match[1]!, name: match[2]! } : { path: text };
}
