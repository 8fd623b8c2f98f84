import { InputError } from "../../../errors.ts";
import { keyOf, memberOf, parentOf, walk, type Node } from "../../../source/javascript/bindings/nodes.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { nearMiss } from "../../../source/text/wording.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";
import { offersOf, type Offer } from "../modules/offers.ts";
import { requireInside } from "../paths/relocation.ts";

/** What `FILE#NAME` stands for: a top-level binding, an export, or most often both. */
export interface Subject {
  program: JavaScriptProgram;
  name: string;
  binding?: Binding;
  /** Under this name or any other. */
  offers: Offer[];
}

export function requireSubject(codebase: Codebase, path: string, name: string): Subject {
  const program = requireProgram(codebase, path);
  const subject = subjectIn(program, name);
  if (subject) return subject;
  const guess = nearMiss(name, [...program.scopes().top.bindings.keys(), ...program.exportedNames()]);
  throw new InputError(`${path} has no export or top-level name ${name}.${guess ? ` Did you mean ${guess}?` : ""}`);
}

export function subjectIn(program: JavaScriptProgram, name: string): Subject | undefined {
  const all = offersOf(program);
  const named = all.filter((offer) => offer.name === name);
  const binding =
    named.length > 0 ? named.find((offer) => offer.binding)?.binding : program.scopes().top.bindings.get(name);
  const offers = all.filter((offer) => offer.name === name || (binding && offer.binding === binding));
  return binding || offers.length > 0 ? { program, name, binding, offers } : undefined;
}

export function requireProgram(codebase: Codebase, path: string): JavaScriptProgram {
  requireInside(path);
  if (!codebase.workspace.exists(path)) throw new InputError(`${path}: there is no such file in the project.`);
  if (!isJavaScript(path)) throw new InputError(`${path} is not JavaScript or TypeScript. Name a file that is.`);
  const program = codebase.program(path);
  if (!program) throw new InputError(`${path} does not parse. Mend it first.`);
  return program;
}

/** Whether the file only passes the name on, from the module that declares it. */
export function isBorrowed({ program, binding, offers }: Subject): boolean {
  return binding ? program.importedBindings().has(binding) : offers.every(({ form }) => form === "specifier");
}

/** Whether a class, interface, enum or object spells a member out, or assigns it to `this`. This needs no types. */
export function declaresMember({ binding }: Subject, member: string): boolean {
  const nameOf = (key: Node): string | undefined => (key.type === "PrivateIdentifier" ? `#${key.name}` : keyOf(key));
  let found = false;
  for (const name of binding?.declarations ?? []) {
    // The state is whether the node is inside a member's code, where keys are those of other objects.
    walk(parentOf(name), false, (node, key, isInside) => {
      const isKey = key === "key" || (key === "id" && parentOf(node).type === "TSEnumMember") || key === "parameter";
      if (isKey && !isInside && nameOf(node.type === "AssignmentPattern" ? node.left : node) === member) found = true;
      const assigned = node.type === "AssignmentExpression" ? memberOf(node.left) : undefined;
      if (assigned?.object.type === "ThisExpression" && assigned.name === member) found = true;
      return isInside || node.type === "BlockStatement";
    });
  }
  return found;
}
