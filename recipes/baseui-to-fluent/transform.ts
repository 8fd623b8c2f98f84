// Gives Base Web's components Fluent's props, and the import map then renames them. It renames all of a file's Buttons
// or none, so one that cannot be converted keeps the others on Base Web. Other components move regardless.
import type { ASTPath, Collection } from "jscodeshift";
import type { Transform, TransformApi } from "likewise-codemod";
import { COMPONENTS, PASSED_ON } from "./components/components.ts";
import { baseWebNameOf, Element, Unconvertible } from "./element.ts";
import { addFluentProvider } from "./provider.ts";

/** These hand props to their children that only Base Web's components understand. */
const CLONING_PARENTS = /^(Stateful)?(ButtonGroup|Popover)$|^(Tooltip|StatefulRadioGroup)$/;

const transform: Transform = (file, api) => {
  const root = api.j(file.source);
  const paths = root.find(api.j.JSXElement).paths();
  const staying = new Set(markOtherUses(root, api));
  const refusals = new Map<ASTPath, string>();

  // One component's staying can hold back those around it, so this goes on until no more do.
  let elements: Element[];
  let known: number;
  do {
    known = staying.size;
    elements = paths.map((path) => new Element(path, api, staying));
    for (const element of elements.filter(({ name, path }) => COMPONENTS.has(name) && !refusals.has(path))) {
      const refusal = plan(element);
      if (!refusal) continue;
      refusals.set(element.path, refusal);
      staying.add(element.name);
    }
  } while (staying.size > known);

  // The innermost go first, since an element's content may move into a prop.
  for (const element of elements.toReversed()) {
    const { name, path } = element;
    if (name === "BaseProvider") addFluentProvider(element);
    if (!staying.has(name)) {
      element.write();
      continue;
    }
    const reason = refusals.get(path) ?? `could move, but another ${name} in this file cannot`;
    api.markResidual(path.node.openingElement.name, `${name} ${reason}`, { hint: COMPONENTS.get(name)!.hint });
  }
  return root.toSource();
};
export default transform;

/** Has the element note its edits, or says why it cannot be converted. */
function plan(element: Element): string | undefined {
  const component = COMPONENTS.get(element.name)!;
  const [parent] = element.ancestors();
  try {
    if (parent && CLONING_PARENTS.test(parent.name)) element.refuse(`gets props from the ${parent.name} around it`);
    for (const prop of element.props()) {
      if (Object.hasOwn(component.props, prop.name)) component.props[prop.name]!(prop, element);
      else if (prop.name === "overrides") element.refuse("has overrides, which Fluent does with slots and classes");
      else if (!PASSED_ON.test(prop.name))
        element.refuse(`has the prop ${prop.name}, which has no counterpart in Fluent`);
    }
    component.finish?.(element);
    return undefined;
  } catch (error) {
    if (error instanceof Unconvertible) return error.message;
    throw error;
  }
}

/** Where a component is wrapped, re-exported or used as a type, its props are given out of sight. Returns the names. */
function markOtherUses(root: Collection, api: TransformApi): string[] {
  const { j, markResidual } = api;
  const inCode = [...root.find(j.Identifier).paths(), ...root.find(j.MemberExpression).paths()].filter((path) => {
    const isTag = (path.node.type as string).startsWith("JSX");
    const isImport =
      (path.parent as ASTPath).node.type.startsWith("Import") || j(path).closest(j.ObjectPattern).size() > 0;
    return !isTag && !isImport && path.name !== "property";
  });
  const passedOn = root.find(j.ExportSpecifier).filter((path) => {
    const { source } = (path.parent as ASTPath<{ source?: { value: string } }>).value;
    return source?.value.startsWith("baseui/") ?? false;
  });
  const uses = [
    ...inCode.map((path) => ({ path, name: baseWebNameOf(path.node, api) ?? "" })),
    ...passedOn.paths().map((path) => ({ path, name: path.node.local?.name as string })),
  ].filter(({ name }) => COMPONENTS.has(name));
  for (const { path, name } of uses) {
    markResidual(path, `${name} is used other than as a tag`, { hint: COMPONENTS.get(name)!.hint });
  }
  return uses.map(({ name }) => name);
}
