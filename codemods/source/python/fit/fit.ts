import type { SgNode } from "@ast-grep/napi";
import type { Context, Fit } from "../../fit/fit.ts";
import { kindOf } from "../../grammars.ts";
import { placeOf } from "./parenthesize.ts";
import { isStatement, replace } from "./replace.ts";

const EXPRESSION: Context = { before: "_ = (", after: "\n)" };
const STATEMENTS: Context = { before: "", after: "" };
const FRAGMENTS: Context[] = [
  { before: "_(", after: "\n)" },
  { before: "_ = {", after: "\n}" },
  { before: "def _(", after: "\n): pass" },
  { before: "", after: "\ndef _(): pass" },
  { before: "", after: " pass" },
  { before: "if _: pass\n", after: "" },
  { before: "try: pass\n", after: "" },
];
const FOR_EXPRESSION = [EXPRESSION, STATEMENTS, ...FRAGMENTS];
const FOR_STATEMENT = [STATEMENTS, ...FRAGMENTS];
const FOR_TEXT: Context[] = [];

export const pythonFit: Fit = {
  nameKinds: ["identifier", "attribute"],
  shorthandKinds: [],
  literalKinds: ["string"],
  mayBreakInLiteral: /"""|'''|\\\n/,
  spreadKinds: ["list_splat", "dictionary_splat", "keyword_argument", "list_splat_pattern", "dictionary_splat_pattern"],
  comment: /#.*/,
  contextsFor,
  takesSemicolon: () => false,
  kinOf: () => [],
  placeOf,
  replace,
};

function contextsFor(site?: SgNode): readonly Context[] {
  const kind = site ? kindOf(site) : "";
  if (kind === "string_content" || kind === "comment") return FOR_TEXT;
  return isStatement(kind) || kind.endsWith("assignment") ? FOR_STATEMENT : FOR_EXPRESSION;
}
