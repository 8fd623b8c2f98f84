// The exact parse: oxc's, or Babel's for Flow and the proposals that oxc does not read. Both give ESTree.
import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import type * as Oxc from "oxc-parser";
import type { SyntaxProblem } from "../../language.ts";
import { maskAround } from "../../mask.ts";
import { counted } from "../../native-memory.ts";
import { once } from "../../once.ts";
import type { Range } from "../../text/edits.ts";
import type { Code, Dialect } from "./scripts.ts";

export interface Syntax {
  problem?: SyntaxProblem;
  comments(): Range[];
  /** Whether only Babel could read it. */
  isFlow: boolean;
  /** Building these costs more than the parse. */
  statements(): Oxc.Statement[];
}

const load = createRequire(import.meta.url);
/** The package's own `parseSync` copies the tree and comments out of native memory, which doubles the cost of a check. */
const oxc = once(() => load("oxc-parser/src-js/bindings") as typeof Oxc);
const copiedOut = (result: Oxc.ParseResult): Oxc.ParseResult =>
  (load("oxc-parser/src-js/wrap") as { wrap: typeof copiedOut }).wrap(result);
const babel = once(() => load("@babel/parser") as typeof Babel);

/** A component's scripts are parsed apart, as each may import the same name. */
export function syntaxOf({ code, dialect, scripts, component }: Code): Syntax {
  if (!component) return parseScript(code, dialect);
  const parts = scripts.map((script) => parseScript(maskAround(code, [script]), dialect, true));
  return {
    problem: parts.find(({ problem }) => problem)?.problem,
    comments: once(() => parts.flatMap((part) => part.comments())),
    isFlow: parts.some(({ isFlow }) => isFlow),
    statements: once(() => parts.flatMap((part) => part.statements())),
  };
}

export function hasFlowPragma(code: string): boolean {
  return /(?:\/\/|\*)\s*@(?:no)?flow\b/.test(code.slice(0, 4000));
}

function parseScript(code: string, dialect: Dialect, isPart = false): Syntax {
  // `f<T>(x)` is valid without Flow too, but means something else.
  const flow = dialect === "jsx" && hasFlowPragma(code) ? parseWithBabel(code) : undefined;
  if (flow && !flow.problem) return flow;
  const first = parseWithOxc(code, dialect, "unambiguous", isPart);
  if (!first.problem) return first;
  // A file with no import or export may still be a module (top-level `await`) or CommonJS (top-level `return`).
  for (const sourceType of ["commonjs", "module"] as const) {
    const other = parseWithOxc(code, dialect, sourceType, isPart);
    if (!other.problem && (sourceType === "module" || !/^\s*(?:import|export)\s/m.test(code))) return other;
  }
  if (dialect !== "jsx") return first;
  const last = flow ?? parseWithBabel(code);
  return !last.problem || last.problem.offset > first.problem.offset + 1 ? last : first;
}

function parseWithOxc(
  code: string,
  lang: Dialect,
  sourceType: Oxc.ParserOptions["sourceType"],
  isPart: boolean,
): Syntax {
  const result = oxc().parseSync("file", counted(code), {
    lang,
    sourceType,
    showSemanticErrors: true,
    preserveParens: false,
  });
  const error = result.errors.find(
    // One script of a component may export what the other declares.
    ({ severity, message }) => String(severity) === "Error" && !(isPart && /^Export '.*' is not defined/.test(message)),
  );
  const whole = once(() => copiedOut(result));
  return {
    problem: error && { offset: error.labels.at(-1)?.start ?? 0, message: error.message },
    comments: once(() => whole().comments.filter(({ start }) => !code.startsWith("#!", start))),
    isFlow: false,
    statements: () => whole().program.body,
  };
}

function parseWithBabel(code: string): Syntax {
  try {
    const { program, comments } = babel().parse(code, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: [
        ["estree", { classFeatures: true }],
        ["flow", { all: true }],
        "jsx",
        "decorators-legacy",
        "exportDefaultFrom",
        "functionBind",
        "doExpressions",
        "throwExpressions",
        "deprecatedImportAssert",
      ],
    });
    return {
      comments: once(() => (comments ?? []).map(({ start, end }) => ({ start: start!, end: end! }))),
      isFlow: true,
      statements: () => program.body as unknown as Oxc.Statement[],
    };
  } catch (error) {
    const { pos = 0, message } = error as Error & { pos?: number };
    const problem = { offset: pos, message: message.replace(/\.? \(\d+:\d+\)$/, "") };
    return { problem, comments: () => [], isFlow: true, statements: () => [] };
  }
}
