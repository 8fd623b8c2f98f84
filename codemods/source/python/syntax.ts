// The syntax check is Ruff's parser, built for WebAssembly, so no Python is needed. Tree-sitter accepts too much.
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type * as Ruff from "@astral-sh/ruff-wasm-nodejs";
import type { SyntaxProblem } from "../language.ts";
import { once } from "../once.ts";
import { count } from "../text/wording.ts";

/** Comments and strings. */
export const TOKENS =
  /#.*|"""(?:[^\\]|\\[^])*?"""|'''(?:[^\\]|\\[^])*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/g;

/** Python's own limit on brackets. It also bounds indentation, which Python stops at 100. */
const NESTING_LIMIT = 200;
const CHAIN_LIMIT = 1000;

/** What Python's compiler refuses and Ruff counts among its rules, such as `return` outside a function. */
const COMPILE_ERRORS = [
  "F404",
  "F407",
  "F621",
  "F622",
  "F701",
  "F702",
  "F704",
  "F706",
  "F707",
  "PLE0115",
  "PLE0117",
  "PLE1142",
];

interface Diagnostic {
  message: string;
  start_location: { row: number; column: number };
}

const checker = once(() => {
  // V8 would soon spend some five seconds of CPU on optimizing Ruff, which only a very long run earns back.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  const { Workspace, PositionEncoding } = createRequire(import.meta.url)("@astral-sh/ruff-wasm-nodejs") as typeof Ruff;
  return new Workspace({ "target-version": "py314", lint: { select: COMPILE_ERRORS } }, PositionEncoding.Utf16);
});

export function syntaxProblemOf(text: string): SyntaxProblem | undefined {
  const [first] = (checker().check(text) as Diagnostic[]).sort((a, b) => a.start_location.row - b.start_location.row);
  if (!first) return undefined;
  const { row, column } = first.start_location;
  const above = text.split("\n", row - 1).reduce((length, line) => length + line.length + 1, 0);
  return { offset: above + column - 1, message: first.message };
}

export function nestingProblem(text: string): string | undefined {
  if (text.length <= NESTING_LIMIT || !isTooDeep(text.replace(TOKENS, "").replaceAll("\\\n", " "))) return undefined;
  return `it nests deeper than the limit of ${count(NESTING_LIMIT, "level")}, or chains over ${count(CHAIN_LIMIT, "operator")}`;
}

function isTooDeep(code: string): boolean {
  const outer: number[] = [];
  const indents: number[] = [];
  let chain = 0;
  for (const [token] of code.matchAll(/[()[\]{},;]|\n[ \t]*(?=\S)|[-+*/%@&|^~<>.]+|\b(?:not|if|lambda|await)\b/g)) {
    if ("([{".includes(token)) outer.push(++chain);
    else if (")]}".includes(token)) chain = outer.pop() ?? 0;
    else if (",;".includes(token)) chain = outer.at(-1) ?? 0;
    else if (!token.startsWith("\n")) chain += /^[-+~]+$/.test(token) ? token.length : 1;
    else if (outer.length === 0) {
      chain = 0;
      while (indents.length > 0 && indents.at(-1)! >= token.length) indents.pop();
      indents.push(token.length);
    }
    if (outer.length > NESTING_LIMIT || indents.length > NESTING_LIMIT || chain > CHAIN_LIMIT) return true;
  }
  return false;
}
