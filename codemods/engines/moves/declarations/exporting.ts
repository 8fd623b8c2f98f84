// Has a file export more of its names, the way that it exports the others.
import { InputError } from "../../../errors.ts";
import { insertItems } from "../../../source/editing/lists.ts";
import { parentOf, unwrap, type Node } from "../../../source/javascript/bindings/nodes.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { exportsObjectsOf, isCommonJs, statementOf } from "../modules/offers.ts";
import type { Plan } from "../symbols/plan.ts";
import { isType } from "./journey.ts";

export interface NewExport {
  name: string;
  local: string;
  isType: boolean;
}

/** Puts `export` before a binding's declarations where it can, and lists it otherwise. */
export function exportBindings(plan: Plan, program: JavaScriptProgram, bindings: readonly Binding[]): void {
  const listed = bindings.filter((binding) => {
    const statements = binding.declarations.map(statementOf);
    const isAlone = (node: Node): boolean =>
      node.type === "VariableDeclaration" ? node.declarations.length === 1 : /Decl/.test(node.type);
    if (isCommonJs(program) || !statements.every(isAlone)) return true;
    for (const { start } of statements) plan.insert(program, start, "export ");
    return false;
  });
  if (bindings.length > 0 && program.code().component) {
    throw new InputError(
      `${program.path} is a component, so it cannot share ${bindings[0]!.name} with the moved code. Move that first.`,
    );
  }
  addExports(
    plan,
    program,
    listed.map((binding) => ({ name: binding.name, local: binding.name, isType: isType(binding) })),
  );
}

/** `model` is the file to take after, where this one is empty. */
export function addExports(plan: Plan, program: JavaScriptProgram, added: readonly NewExport[], model = program): void {
  if (added.length === 0) return;
  const end = (model.style().semicolons ?? true) ? ";" : "";
  const append = (lines: string[]): void => plan.append(program, lines.map((line) => line + end).join("\n"));
  if (!isCommonJs(model)) return append(added.map(exportStatement));

  const entries = added.map(({ name, local }) => (name === local ? name : `${name}: ${local}`));
  const object = exportsValueOf(program);
  const whole = added.find(({ name }) => name === "default");
  if (whole) return append([`module.exports = ${whole.local}`]);
  if (object?.type === "ObjectExpression") {
    const { properties } = object;
    if (properties.length === 0 || plan.retract(program, object))
      return plan.edit(program, object, `{ ${entries.join(", ")} }`);
    // At the front, the entries are clear of any that the same move takes out.
    const index = plan.touches(program, object) ? 0 : properties.length;
    for (const edit of insertItems(
      program,
      properties,
      entries.map((text) => ({ text, index })),
    ))
      plan.edit(program, edit, edit.text);
    return;
  }
  if (program !== model && exportsValueOf(model)) return append([`module.exports = { ${entries.join(", ")} }`]);
  const [first] = exportsObjectsOf(model);
  const holder = first && !object ? model.text.slice(first.start, first.end) : "module.exports";
  append(added.map(({ name, local }) => `${holder}.${name} = ${local}`));
}

/** What is assigned to `module.exports`. */
export function exportsValueOf(program: JavaScriptProgram): Node | undefined {
  const values = exportsObjectsOf(program).flatMap((object) => {
    const parent = parentOf(object);
    return parent.type === "AssignmentExpression" && parent.left === object ? unwrap(parent.right) : [];
  });
  return values.find(({ type }) => type !== "AssignmentExpression");
}

function exportStatement({ name, local, isType: typeOnly }: NewExport): string {
  if (name === "default" && !typeOnly) return `export default ${local}`;
  return `export ${typeOnly ? "type " : ""}{ ${name === local ? name : `${local} as ${name}`} }`;
}
