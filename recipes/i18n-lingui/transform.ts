// Marks attributes and the children of elements, and reports the strings elsewhere that look as if they are shown.
import type { Transform } from "likewise-codemod";
import { expandMacros, isCommonJs, withStandIns } from "./commonjs.ts";
import { translateAttribute } from "./jsx/attributes.ts";
import { translateChildren } from "./jsx/children.ts";
import { isLeftAlone, textOnlyComponents } from "./jsx/elements.ts";
import { reviewLooseStrings } from "./loose-strings.ts";
import { reviewPlainModule } from "./plain-modules.ts";
import type { File } from "./syntax.ts";
import { translatorsOf } from "./translators.ts";

const transform: Transform = ({ source }, given) => {
  const { j } = given;
  const root = j(source);
  const hasMacros = !isCommonJs(root, j);
  const api = hasMacros ? given : withStandIns(given);
  const translators = translatorsOf(api, { usesHooks: hasMacros });
  const file: File = { ...api, root, translators, handled: new Set(), textOnly: textOnlyComponents(root, j, source) };

  const elements = [...root.find(j.JSXElement).paths(), ...root.find(j.JSXFragment).paths()];
  const attributes = root.find(j.JSXAttribute).paths();
  if (elements.length > 0) reviewLooseStrings(file);
  else reviewPlainModule(file);
  for (const attribute of attributes) translateAttribute(attribute, file);
  const outerFirst = elements.toSorted((a, b) => a.get("start").value - b.get("start").value);
  for (const element of outerFirst) if (!isLeftAlone(element)) translateChildren(element, file);

  translators.declare();
  if (!hasMacros) expandMacros(root, given);
  return root.toSource();
};
export default transform;
