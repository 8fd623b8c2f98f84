// Strings outside of JSX. Those given to the browser's dialogs or a toast are certainly shown. Of others that look as if
// they are, only a person can tell whether they are also compared, stored or sent.
import type { ASTNode, ASTPath, CallExpression } from "jscodeshift";
import { isCompared, namesText } from "./jsx/attributes.ts";
import { isLeftAlone, tagOf } from "./jsx/elements.ts";
import { translateOutcomes } from "./strings.ts";
import { dottedName, lineage, outcomesOf, type File } from "./syntax.ts";
import { decline, isProse, MODULE_LEVEL, PIECES, wordsIn } from "./wording.ts";

const SHOWS =
  /^(?:(?:window\.)?(?:alert|confirm|prompt)|(?:toast|notification|message|Modal)\.(?:success|error|info|warn|warning|loading|confirm)|toast)$/;
const KEEPS = /^set\w*(?:Error|Message|Title|Label|Text|Notice|Warning)$/;
const NOT_SHOWN =
  /^(?:console|log|logger|analytics|Sentry)\.|^(?:debug|track\w*|\w*Error|t|msg|_|i18n\.\w+|defineMessages?|(?:intl\.)?formatMessage)$/;

export const NAMES_TEXT = /(?:title|label|message|text|heading|string|copy)s?$/i;

const INDIRECT = {
  reason: "This string seems to be shown, by way of a variable or an object",
  hint: "If it is only shown, and never compared, stored or sent, write it as t`...`.",
};

export function reviewLooseStrings(file: File): void {
  const { j, root } = file;
  const shown = shownNames(file);
  const holders: ASTPath[] = [];
  const take = (path: ASTPath, ...fields: (string | number)[]): void =>
    void holders.push(path.get(...fields) as ASTPath);

  root.find(j.CallExpression).forEach((call) => {
    if (KEEPS.test(dottedName(call.node.callee) ?? "")) take(call, "arguments", 0);
    translateShownBy(call, file);
  });
  root
    .find(j.ReturnStatement)
    .forEach((one) => /^\s*\p{Lu}/u.test(wordsIn(one.node.argument)) && take(one, "argument"));
  root.find(j.ObjectProperty).forEach((entry) => namesText(dottedName(entry.node.key) ?? "") && take(entry, "value"));
  root.find(j.VariableDeclarator).forEach((one) => shown.has(dottedName(one.node.id) ?? "") && take(one, "init"));
  root.find(j.AssignmentPattern).forEach((one) => shown.has(dottedName(one.node.left) ?? "") && take(one, "right"));
  root.find(j.AssignmentExpression).forEach((one) => {
    const name = dottedName(one.node.left) ?? "";
    if (shown.has(name) || name === "document.title") take(one, "right");
  });
  root
    .find(j.ExportNamedDeclaration)
    .find(j.VariableDeclarator)
    .forEach((one) => NAMES_TEXT.test(dottedName(one.node.id) ?? "") && take(one, "init"));

  for (const path of new Set(holders.filter(({ value }) => value).flatMap(stringsHeldBy))) {
    const words = wordsIn(path.value);
    if (!isProse(words) || isCompared(words, file) || lineage(path).some(({ value }) => isForMachines(value))) continue;
    const isInFunction = lineage(path).some(({ value }) => j.Function.check(value));
    decline(path, !isInFunction ? MODULE_LEVEL : path.value.type === "BinaryExpression" ? PIECES : INDIRECT, file);
  }
}

export function translateShownBy(call: ASTPath<CallExpression>, file: File): void {
  const name = dottedName(call.node.callee) ?? "";
  if (!SHOWS.test(name)) return;
  // The second argument of a prompt is its answer.
  const shownArguments = call.node.arguments
    .map((_, i) => call.get("arguments", i) as ASTPath)
    .slice(0, name.endsWith("prompt") ? 1 : 2);
  for (const text of shownArguments.flatMap(textsGivenAs)) translateOutcomes(text, file, isProse);
}

/** An argument, or the entries of an options object that hold text. */
function textsGivenAs(argument: ASTPath): ASTPath[] {
  const node = argument.value;
  if (node.type !== "ObjectExpression") return [argument];
  return node.properties.flatMap((entry, i) => {
    const key = entry.type === "ObjectProperty" ? (dottedName(entry.key) ?? "") : "";
    return namesText(key) || key === "content" ? [argument.get("properties", i, "value") as ASTPath] : [];
  });
}

/** The variables that the file's JSX shows, whole or in part: `title` for `{title}`, `LABELS` for `{LABELS[kind]}`. */
function shownNames({ j, root }: File): Set<string> {
  const containers = root.find(j.JSXExpressionContainer).filter((path) => {
    const holder = (path.parent as ASTPath).value;
    if (holder.type === "JSXAttribute") return namesText(dottedName(holder.name) ?? "");
    return !isLeftAlone(path) && tagOf(holder) !== "textarea";
  });
  const rootOf = (node: ASTNode): string | undefined => {
    if (node.type === "CallExpression")
      return /\.(?:map|join)$/.test(dottedName(node.callee) ?? "") ? rootOf(node.callee) : undefined;
    return node.type === "MemberExpression" ? rootOf(node.object) : dottedName(node);
  };
  return new Set(containers.paths().flatMap((path) => outcomesOf(path).flatMap(({ value }) => rootOf(value) ?? [])));
}

/** The value itself, or the entries of a list or table. The objects in a list are judged by their keys. */
export function stringsHeldBy(holder: ASTPath): ASTPath[] {
  return outcomesOf(holder).flatMap((path) => {
    const node = path.value;
    if (node.type === "ArrayExpression") {
      return node.elements.flatMap((one, i) =>
        one && one.type !== "ObjectExpression" ? outcomesOf(path.get("elements", i) as ASTPath) : [],
      );
    }
    if (node.type !== "ObjectExpression") return [path];
    return node.properties.flatMap((one, i) =>
      one.type === "ObjectProperty" ? stringsHeldBy(path.get("properties", i, "value") as ASTPath) : [],
    );
  });
}

export function isForMachines(node: ASTNode): boolean {
  return (
    (node.type === "CallExpression" || node.type === "NewExpression") && NOT_SHOWN.test(dottedName(node.callee) ?? "")
  );
}
