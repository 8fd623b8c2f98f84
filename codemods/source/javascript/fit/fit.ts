import type { SgNode } from "@ast-grep/napi";
import type { Context, Fit } from "../../fit/fit.ts";
import { kindOf } from "../../grammars.ts";
import { makeAsync } from "./await.ts";
import { kinOf } from "./kin.ts";
import { placeOfHole } from "./place.ts";
import { replace } from "./replace.ts";
import { isStatement, takesSemicolon } from "./statements.ts";

const CONTEXTS = {
  expression: { before: "_ = (", after: "\n)" },
  statements: { before: "", after: "" },
  type: { before: "type T = ", after: "\n" },
  property: { before: "_ = {", after: "\n}" },
  member: { before: "class C {", after: "\n}" },
  attribute: { before: "<a ", after: "\n/>" },
  argument: { before: "_(", after: "\n)" },
  parameter: { before: "function _(", after: "\n) {}" },
  signature: { before: "interface I {", after: "\n}" },
  case: { before: "switch (_) {", after: "\n}" },
  decorator: { before: "", after: "\nclass C {}" },
  specifier: { before: "import {", after: '\n} from "_"' },
  head: { before: "", after: " {}" },
} satisfies Record<string, Context>;
const CHILDREN: Context = { before: "<a>", after: "</a>" };

const ALL = Object.values(CONTEXTS);
const first = (context: Context): Context[] => [context, ...ALL.filter((other) => other !== context)];
const ORDERS = {
  statements: first(CONTEXTS.statements),
  type: first(CONTEXTS.type),
  property: first(CONTEXTS.property),
  attribute: first(CONTEXTS.attribute),
  argument: first(CONTEXTS.argument),
  // Any text is valid between tags, so this context is offered only to what stands there.
  element: [CONTEXTS.expression, CHILDREN],
  text: [CHILDREN],
};

export const javascriptFit: Fit = {
  nameKinds: ["identifier", "type_identifier", "member_expression", "nested_type_identifier", "nested_identifier"],
  shorthandKinds: ["shorthand_property_identifier", "shorthand_property_identifier_pattern"],
  literalKinds: ["template_string", "string"],
  mayBreakInLiteral: /`|\\\n|=\s*(?:"[^"\n]*|'[^'\n]*)\n/,
  spreadKinds: ["spread_element", "rest_pattern"],
  comment: /\/\/.*|\/\*[^]*?\*\//,
  contextsFor,
  takesSemicolon,
  kinOf,
  makeAsync,
  placeOf: placeOfHole,
  replace,
};

const NO_CODE: Context[] = [];

function contextsFor(site?: SgNode): readonly Context[] {
  const kind = site ? kindOf(site) : "";
  if (/^(?:string_fragment|comment|regex_pattern)$/.test(kind)) return NO_CODE;
  if (isStatement(kind)) return ORDERS.statements;
  if (/_type$|^type_(?:identifier|query)$/.test(kind)) return ORDERS.type;
  if (kind === "pair" || kind.startsWith("shorthand_property_identifier")) return ORDERS.property;
  if (kind === "jsx_attribute") return ORDERS.attribute;
  if (kind === "spread_element") return ORDERS.argument;
  if (kind === "jsx_text") return ORDERS.text;
  return /^jsx_(?:self_closing_)?element$/.test(kind) ? ORDERS.element : ALL;
}
