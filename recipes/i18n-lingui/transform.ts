// Marks attributes and the children of elements, and reports the strings elsewhere that look as if they are shown.
import type { Transform } from "likewise-codemod";
import { translateAttribute } from "./attributes.ts";
import { translateChildren } from "./children.ts";
import { isLeftAlone } from "./elements.ts";
import { reviewLooseStrings } from "./loose-strings.ts";
import type { File } from "./syntax.ts";
import { translatorsOf } from "./translators.ts";

const transform: Transform = ({ source }, api) => {
  const { j } = api;
  const root = j(source);
  const elements = [...root.find(j.JSXElement).paths(), ...root.find(j.JSXFragment).paths()];
  if (elements.length === 0) return undefined;

  const translators = translatorsOf(api);
  const file: File = { ...api, root, translators, handled: new Set() };
  const attributes = root.find(j.JSXAttribute).paths();
  reviewLooseStrings(file);
  for (const attribute of attributes) translateAttribute(attribute, file);
  const outerFirst = elements.toSorted((a, b) => a.get("start").value - b.get("start").value);
  for (const element of outerFirst) if (!isLeftAlone(element)) translateChildren(element, file);
  translators.declare();
  const text = root.toSource();
  if (text === source || !isCommonJs(file)) return text;
  const hint = "Change the file to import and export first, and apply the recipe again.";
  api.markResidual(root.find(j.Program).get("body", 0), "Lingui's macros cannot be loaded with require", {
    hint,
    blocking: true,
  });
  return undefined;
};
export default transform;

function isCommonJs({ j, root }: File): boolean {
  if (root.find(j.ImportDeclaration).size() > 0) return false;
  return (
    root.find(j.CallExpression, { callee: { name: "require" } }).size() +
      root.find(j.Identifier, { name: "exports" }).size() >
    0
  );
}
