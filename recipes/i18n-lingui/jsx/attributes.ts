// Attributes that people read or hear.
import type { ASTNode, ASTPath, JSXAttribute } from "jscodeshift";
import { attributeText, isTranslated, optsOut, tagOf } from "./elements.ts";
import { translatedPhrase, translateOutcomes } from "../strings.ts";
import { lineage, type File } from "../syntax.ts";
import { decline, hasWords, isProse } from "../wording.ts";

const OF_HTML = /^(?:alt|title|placeholder|label|aria-(?:label|description|placeholder|roledescription|valuetext))$/;
const OF_COMPONENTS =
  /^(?:text|message|description|tooltip|caption|heading|header|subheader|subtitle|hint|help|\w+(?:Label|Title|Text|Message|Placeholder|Tooltip|Description|Hint))$/;

const COMPARED = {
  reason: "This string is also compared in the file, so it may be a key as well as a label",
  hint: "Give the element a separate key that is compared, and translate the label.",
};

/** Whether a prop or an object's key usually holds text for people. */
export function namesText(name: string): boolean {
  return OF_HTML.test(name) || OF_COMPONENTS.test(name);
}

export function translateAttribute(path: ASTPath<JSXAttribute>, file: File): void {
  const { name, value } = path.node;
  const element = lineage(path)[2]!.value;
  const isHtml = /^[a-z][\w-]*$/.test(tagOf(element));
  const key = typeof name.name === "string" ? name.name : "";
  if (!value || !(isHtml ? isShownByHtml(key, element) : namesText(key))) return;
  if (isTranslated(element) || lineage(path).some((outer) => optsOut(outer.value))) return;

  // A component may take a key where HTML takes only text.
  const isShown = isHtml || /^(?:aria-|alt$|placeholder$)/.test(key) ? hasWords : isProse;
  const site = path.get("value") as ASTPath;
  if (value.type !== "StringLiteral") return translateOutcomes(site, file, isShown);
  if (!isShown(value.value)) return;
  if (!isHtml && isCompared(value.value, file)) return decline(site, COMPARED, file);
  const translated = translatedPhrase({ texts: [value.value.replace(/\n\s+/g, " ")], values: [] }, site, file);
  if (translated) site.replace(file.j.jsxExpressionContainer(translated));
}

function isShownByHtml(key: string, element: ASTNode): boolean {
  if (key !== "value") return OF_HTML.test(key);
  // A button with a name sends its value with the form.
  return (
    tagOf(element) === "input" &&
    /^(?:submit|button|reset)$/.test(attributeText(element, "type")) &&
    !attributeText(element, "name")
  );
}

export function isCompared(text: string, { j, root }: File): boolean {
  return root.find(j.StringLiteral, { value: text }).some(({ parent }) => {
    const user = (parent as ASTPath).value;
    return (
      user.type === "SwitchCase" ||
      user.type === "TSLiteralType" ||
      (user.type === "BinaryExpression" && /^[!=]=/.test(user.operator))
    );
  });
}
