// The options of the cors package as hono/cors takes them, edited where they are written.
import { ts } from "ts-morph";
import { isString } from "../handlers/setters.ts";
import { constantText, definitionOf } from "../plan/definitions.ts";
import { type Plan, replace, replaceRange, textOf, tie } from "../plan/plan.ts";
import { quoted } from "../plan/style.ts";
import { entriesOf } from "../plan/syntax.ts";
import { imported } from "../writing/imports.ts";

const LISTS: Record<string, string> = {
  methods: "allowMethods",
  allowedHeaders: "allowHeaders",
  exposedHeaders: "exposeHeaders",
};

export function corsFor(plan: Plan, call: ts.CallExpression): (() => string) | undefined {
  const [given] = call.arguments;
  const options = given && definitionOf(plan, given);
  if (options && !plan.settled.has(options)) {
    const entries = entriesOf(options);
    if (!entries || ![...entries].every(([key, value]) => convertOption(plan, key, value))) return undefined;
    plan.settled.add(options);
    tie(plan, call, options);
  }
  return () => `${imported(plan, call, "hono/cors", "cors")}(${given ? textOf(plan, given) : ""})`;
}

/** Says whether the option can be carried over. */
function convertOption(plan: Plan, key: string, value: ts.Expression): boolean {
  const entry = value.parent;
  const become = (name: string, code: string | undefined): boolean => {
    const text = `${name}: ${code}`;
    if (code !== undefined && (name !== key || code !== value.getText())) replace(plan, entry, () => text);
    return code !== undefined;
  };
  if (key === "origin") return become(key, originFor(plan, value));
  if (Object.hasOwn(LISTS, key)) return become(LISTS[key]!, listFor(plan, value));
  if (key !== "optionsSuccessStatus") return key === "credentials" || key === "maxAge";
  const file = entry.getSourceFile();
  // It goes with the comma after it or, at the end of a line's list, with the one before.
  const [after, before] = [file.text[entry.end] === ",", file.text[entry.pos - 1] === ","];
  replaceRange(plan, file, entry.pos - Number(before && !after), entry.end + Number(after), () => "");
  return true;
}

function originFor(plan: Plan, value: ts.Expression): string | undefined {
  const definition = definitionOf(plan, value);
  const isSetting = (node: ts.Node): boolean => /^process\.env\.\w+$/.test(definitionOf(plan, node).getText());
  const isText = (node: ts.Node): boolean =>
    isString(plan, node) || /^process\.env\.\w+ *(\|\||\?\?) *["']/.test(definitionOf(plan, node).getText());
  if (definition.kind === ts.SyntaxKind.TrueKeyword) return "(origin) => origin";
  // Unset, it allowed no origin.
  if (isSetting(value)) return `${value.getText()} ?? ${quoted(value, "")}`;
  const isList = ts.isArrayLiteralExpression(definition) && definition.elements.every(isText);
  return isList || isText(value) ? value.getText() : undefined;
}

function listFor(plan: Plan, value: ts.Expression): string | undefined {
  if (ts.isArrayLiteralExpression(definitionOf(plan, value))) return value.getText();
  const names = constantText(plan, value)?.split(",");
  return names && `[${names.map((name) => quoted(value, name.trim())).join(", ")}]`;
}
