// Gives Base Web's components Fluent's props. The import map then renames them, all of them, so a file in which one
// cannot be converted has to be left whole.
import type { ASTPath, Collection, JSXElement } from "jscodeshift";
import type { Transform, TransformApi } from "../../codemods/engines/jscodeshift/api.ts";
import { COMPONENTS, type Component, PASSED_ON } from "./components.ts";
import { Element, Unconvertible, baseWebNameOf } from "./element.ts";
import { addFluentProvider } from "./provider.ts";

/** These hand props to their children that only Base Web's components understand. */
const CLONING_PARENTS = new Set([
  "ButtonGroup",
  "StatefulButtonGroup",
  "Popover",
  "StatefulPopover",
  "Tooltip",
  "StatefulRadioGroup",
]);

const transform: Transform = (file, api) => {
  const root = api.j(file.source);
  const paths = root.find(api.j.JSXElement).paths();
  markOtherUses(root, api);
  for (const path of paths) {
    const name = baseWebNameOf(path.node.openingElement.name, api) ?? "";
    if (name === "BaseProvider") addFluentProvider(new Element(path, api));
    const component = COMPONENTS.get(name);
    try {
      if (component) convert(path, component, api);
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      api.markResidual(error.place, `${name} ${error.message}`, { hint: component?.hint, blocking: true });
    }
  }
  return root.toSource();
};
export default transform;

function convert(path: ASTPath<JSXElement>, component: Component, api: TransformApi): void {
  const element = new Element(path, api);
  const [parent] = element.ancestors();
  if (parent && CLONING_PARENTS.has(parent)) element.refuse(`gets props from the ${parent} around it`);

  for (const prop of element.props()) {
    const convertProp = component.props[prop.name];
    if (convertProp) convertProp(prop, element);
    else if (prop.name === "overrides") prop.refuse("has overrides, which Fluent does with slots and classes");
    else if (!PASSED_ON.test(prop.name)) prop.refuse(`has the prop ${prop.name}, which has no counterpart in Fluent`);
  }
  component.finish?.(element);
}

/** Where a component is wrapped, re-exported or used as a type, its props are given out of sight. */
function markOtherUses(root: Collection, api: TransformApi): void {
  const { j, markResidual } = api;
  const mark = (place: ASTPath, name: string): void => {
    const component = COMPONENTS.get(name);
    if (component) markResidual(place, `${name} is used other than as a tag`, { hint: component.hint, blocking: true });
  };
  for (const path of [...root.find(j.Identifier).paths(), ...root.find(j.MemberExpression).paths()]) {
    const isTag = (path.node.type as string).startsWith("JSX");
    const isImport =
      (path.parent as ASTPath).node.type.startsWith("Import") || j(path).closest(j.ObjectPattern).size() > 0;
    if (!isTag && !isImport && path.name !== "property") mark(path, baseWebNameOf(path.node, api) ?? "");
  }
  root.find(j.ExportSpecifier).forEach((path) => {
    const { source } = (path.parent as ASTPath<{ source?: { value: string } }>).value;
    if (source?.value.startsWith("baseui/")) mark(path, path.node.local?.name as string);
  });
}
