// Renames one binding inside its file, or refuses where the new name would come to mean something else.
import { InputError } from "../../../errors.ts";
import { parentOf, type Name } from "../../../source/javascript/bindings/nodes.ts";
import { bindingAt, rangeOfName, type Binding } from "../../../source/javascript/bindings/scopes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains, type Range } from "../../../source/text/edits.ts";
import { wordPattern } from "../modules/users.ts";
import { placeOf, type Plan } from "./plan.ts";

/** The types and links in a JSDoc comment. */
const IN_JSDOC = /(?<=@\w+\s*)\{.*\}|\{@link\w*\s+[^\s}|]+/g;

/** Keys keep their names: `{ a }` becomes `{ a: b }`, and `export { a }` becomes `export { b as a }`. */
export function renameBinding(plan: Plan, program: JavaScriptProgram, binding: Binding, to: string): void {
  requireFree(program, binding, to);
  for (const name of [...binding.declarations, ...binding.references]) {
    const edit = isImportShorthand(name)
      ? { ...rangeOfName(name), text: `${name.name} as ${to}` }
      : program.replaceUse(rangeOfName(name), to);
    if (!edit)
      throw new InputError(
        `${placeOf(program, name)}: as a JSX tag, <${to}> would mean an HTML element. Choose a name with a capital.`,
      );
    plan.edit(program, edit, isShorthandWithDefault(name) ? `${name.name}: ${to}` : edit.text);
  }
  if (binding.scope === program.scopes().top) renameInComments(plan, program, binding.name, to);
}

export function renameInComments(plan: Plan, program: JavaScriptProgram, name: string, to: string): void {
  for (const range of commentUses(program, name)) plan.edit(program, range, to);
}

/** Where JSDoc names a top-level binding. */
export function commentUses(program: JavaScriptProgram, name: string): Range[] {
  return program.comments().flatMap(({ start, end }) => {
    const comment = program.text.slice(start, end);
    if (!comment.startsWith("/**") || !comment.includes(name)) return [];
    return [...comment.matchAll(IN_JSDOC)].flatMap((type) =>
      [...type[0].matchAll(wordPattern(name, "g"))]
        .filter(
          ({ index }) =>
            !/(?:[^.]\.|["'/#@])$/.test(type[0].slice(0, index)) && !/^\??:/.test(type[0].slice(index + name.length)),
        )
        .map(({ index }) => ({ start: start + type.index + index, end: start + type.index + index + name.length })),
    );
  });
}

/** Whether a component's markup, which is not edited, may use this top-level name. */
export function isInMarkup(program: JavaScriptProgram, name: string): boolean {
  return program.code().component !== undefined && program.hiddenUses().has(name);
}

function requireFree(program: JavaScriptProgram, binding: Binding, to: string): void {
  const scopes = program.scopes();
  const refuse = (at: Name, what: string): never => {
    throw new InputError(`${placeOf(program, at)}: ${what}. Choose another name, or rename that one first.`);
  };
  const clash = binding.scope.bindings.get(to);
  if (clash) refuse(clash.declarations[0]!, `${to} is already declared here`);
  for (const reference of binding.references) {
    const nearer = bindingAt(scopes, to, reference.start, binding.meaning);
    if (nearer && contains(binding.scope, nearer.scope) && nearer.scope !== scopes.top) {
      refuse(
        nearer.declarations[0]!,
        `this ${to} would capture the use of ${binding.name} at ${placeOf(program, reference)}`,
      );
    }
  }
  const outer = binding.scope.parent && bindingAt(scopes, to, binding.scope.start);
  const hidden = [...(scopes.globals.get(to) ?? []), ...(outer?.references ?? [])].find((use) =>
    contains(binding.scope, use),
  );
  if (hidden) refuse(hidden, `this use of another ${to} would be captured by the renamed ${binding.name}`);
}

function isImportShorthand(name: Name): boolean {
  const parent = parentOf(name);
  return parent.type === "ImportSpecifier" && parent.imported.start === name.start;
}

function isShorthandWithDefault(name: Name): boolean {
  const parent = parentOf(name);
  const property = parentOf(parent);
  return (
    parent.type === "AssignmentPattern" && parent.left === name && property.type === "Property" && property.shorthand
  );
}
