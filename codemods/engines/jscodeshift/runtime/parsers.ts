// A parser's name settles two things under jscodeshift: the shape of the nodes, and the dialect. Here it settles the
// shape, and is only the first guess at the dialect, so that one run can take every kind of file.
import { parse, type ParserPlugin } from "@babel/parser";
import type { Dialect } from "../../../source/javascript/parsing/scripts.ts";

export interface Parser {
  parse: (text: string, options?: object) => unknown;
}

export const PARSER_NAMES = ["babel", "babylon", "flow", "ts", "tsx"];

const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deprecatedImportAssert",
  "doExpressions",
  "exportDefaultFrom",
  "functionBind",
  "functionSent",
  "throwExpressions",
  ["pipelineOperator", { proposal: "minimal" }],
];

const GRAMMARS = {
  js: ["jsx"],
  flow: ["jsx", ["flow", { all: true }]],
  ts: ["typescript"],
  tsx: ["jsx", "typescript"],
  dts: [["typescript", { dts: true }]],
} satisfies Record<string, ParserPlugin[]>;

type Grammar = keyof typeof GRAMMARS;

export function parserFor(name: string | undefined, dialect: Dialect): Parser {
  const isEstree = name === undefined ? dialect === "jsx" : name === "babel" || name === "flow";
  const attempts = grammarsFor(name, dialect).flatMap((grammar) =>
    (["decorators-legacy", "decorators"] as const).map((decorators): ParserPlugin[] => [
      ...(isEstree ? (["estree"] as const) : []),
      ...GRAMMARS[grammar],
      ...PROPOSALS,
      decorators,
    ]),
  );
  return { parse: (text) => firstParse(text, attempts) };
}

function grammarsFor(name: string | undefined, dialect: Dialect): Grammar[] {
  if (dialect !== "jsx") return [dialect, dialect === "tsx" ? "ts" : "tsx"];
  if (name === "flow" || name === "babylon") return ["flow", "js", "tsx"];
  return name === "ts" || name === "tsx" ? ["tsx", "js", "flow"] : ["js", "flow", "tsx"];
}

function firstParse(text: string, attempts: ParserPlugin[][]): unknown {
  let firstError: unknown;
  for (const sourceType of ["module", "script"] as const) {
    for (const plugins of attempts) {
      if (plugins.includes("decorators") && !text.includes("@")) continue;
      try {
        return parse(text, {
          sourceType,
          plugins,
          attachComment: false,
          // Whether the file is valid is judged elsewhere. A transform only needs its tree.
          errorRecovery: true,
          allowImportExportEverywhere: true,
          allowReturnOutsideFunction: true,
        });
      } catch (error) {
        if (error instanceof RangeError) throw error;
        firstError ??= error;
      }
    }
  }
  throw firstError;
}
