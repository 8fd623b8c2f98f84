// oxc's ways of handing over a tree. As JSON, that costs several times the parse itself; through shared memory, far less.
import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";
import { counted } from "../../native-memory.ts";
import { once } from "../../once.ts";

/** For shorter code, setting a glance up costs more than the JSON. */
const WORTH_GLANCING = 4000;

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

const load = createRequire(import.meta.url);
const oxc = once(() => load("oxc-parser") as typeof Oxc);
/** These leave the JSON in native memory until it is asked for. */
const bindings = once(() => load("oxc-parser/src-js/bindings") as typeof Oxc);

/** For a process that has time now, and will parse later. */
export function loadOxc(): void {
  glance("", {}, () => {});
  parseWhole("", { lang: "ts" });
}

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
  if (code.length < WORTH_GLANCING) return bindings().parseSync("file", counted(code), options).errors.length === 0;
  return glance(code, options, ({ errors }) => errors.length === 0) === true;
}
