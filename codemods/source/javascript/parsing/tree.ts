// The tree that rules match.
import { parse, type SgNode } from "@ast-grep/napi";
import type { Grammar } from "../../language.ts";
import type { Code } from "./scripts.ts";
import { hasFlowPragma, type Syntax } from "./syntax.ts";

export interface Tree {
  grammar: Grammar;
  root: SgNode;
}

const GRAMMARS = { jsx: "JavaScript", ts: "TypeScript", dts: "TypeScript", tsx: "Tsx" } as const;

/** Flow is read with the TSX grammar, which knows most of it. */
export function treeOf({ code, dialect }: Code, syntax: () => Syntax): Tree {
  const grammar = dialect === "jsx" && hasFlowPragma(code) ? "Tsx" : GRAMMARS[dialect];
  const root = parse(grammar, code).root();
  const isUnmarkedFlow = grammar === "JavaScript" && root.find({ rule: { kind: "ERROR" } }) && syntax().isFlow;
  return isUnmarkedFlow ? { grammar: "Tsx", root: parse("Tsx", code).root() } : { grammar, root };
}
