// oxc's ways of handing over a tree. As JSON, that costs several times the parse itself; through shared memory, far less.
import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";
import { counted } from "../../native-memory.ts";
import { once } from "../../once.ts";

/** Loading the code for a glance takes about as long as parsing this much without it. */
const WORTH_GLANCING = 60_000;

/** A tree in oxc's own terms, which are not quite ESTree's. A node is read from native memory when it is asked for. */
export interface Glance {
  errors: { length: number };
  program: LazyNode;
}

export interface LazyNode {
  type: string;
  start: number;
  end: number;
  id?: LazyNode | null;
  declaration?: LazyNode | null;
  value?: LazyNode | null;
  body?: LazyNode | Iterable<LazyNode> | null;
}

const oxc = once(() => createRequire(import.meta.url)("oxc-parser") as typeof Oxc);
let parsedSoFar = 0;

export function parseWhole(code: string, options: Oxc.ParserOptions): Oxc.ParseResult {
  try {
    return oxc().parseSync("file", code, { ...options, rawTransfer: true });
  } catch {
    // The platform has no room for the shared memory, or the tree is too deep to be read by recursion.
    return oxc().parseSync("file", counted(code), options);
  }
}

/** What `read` makes of the tree, which is gone afterwards. Undefined where the platform offers no glance. */
export function glance<T>(code: string, options: Oxc.ParserOptions, read: (tree: Glance) => T): T | undefined {
  let tree: Glance & { dispose(): void };
  try {
    tree = oxc().parseSync("file", code, { ...options, experimentalLazy: true } as Oxc.ParserOptions) as never;
  } catch {
    return undefined;
  }
  try {
    return read(tree);
  } finally {
    tree.dispose();
  }
}

/** True only for code with no error. False says nothing. */
export function isPlainlyValid(code: string, options: Oxc.ParserOptions): boolean {
  parsedSoFar += code.length;
  return parsedSoFar > WORTH_GLANCING && glance(code, options, ({ errors }) => errors.length === 0) === true;
}
