// The exact parse: oxc's, or Babel's for Flow and the proposals that oxc does not read. Both give ESTree.
import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import type * as Oxc from "oxc-parser";
import type { SyntaxProblem } from "../../language.ts";
import { maskAround } from "../../mask.ts";
import { once } from "../../once.ts";
import type { Range } from "../../text/edits.ts";
import { isPlainlyValid, parseWhole } from "./oxc.ts";
import type { Code, Dialect } from "./scripts.ts";

export interface Syntax {
  problem?: SyntaxProblem;
  comments(): Range[];
  /** Whether only Babel could read it. */
  isFlow: boolean;
  /** Building these costs more than the parse. */
  statements(): Oxc.Statement[];
}

const babel = once(() => createRequire(import.meta.url)("@babel/parser") as typeof Babel);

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

/** For code that was valid until parts were masked, and may now lack a declaration. */
export function syntaxOfMasked({ code, dialect }: Code): Pick<Syntax, "problem" | "statements"> {
  const options = { lang: dialect, sourceType: "unambiguous", preserveParens: false } as const;
  return { statements: once(() => parseWhole(code, options).program.body) };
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
  const options = { lang, sourceType, showSemanticErrors: true, preserveParens: false };
  const whole = once(() => parseWhole(code, options));
  const error = (isPlainlyValid(code, options) ? [] : whole().errors).find(
    // One script of a component may export what the other declares.
    ({ severity, message }) => String(severity) === "Error" && !(isPart && /^Export '.*' is not defined/.test(message)),
  );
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
