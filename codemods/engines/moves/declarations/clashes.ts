// Whether the names that moved code brings, and those that it relies on, mean the same in its new file.
import { InputError } from "../../../errors.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import { isSameModule, moduleOf } from "../../../source/javascript/modules/identity.ts";
import type { WantedImport } from "../../../source/language.ts";
import { passesOn } from "../modules/import-style.ts";
import { offersOf } from "../modules/offers.ts";
import { exportsName, type Use } from "../modules/users.ts";
import { placeOf } from "../symbols/plan.ts";
import { exportsValueOf } from "./exporting.ts";
import { localNameOf, type Journey } from "./journey.ts";

/** `replaced` are the target's imports of the declaration, and `ownUses` all its uses of it. */
export function requireRoom(
  journey: Journey,
  imports: readonly WantedImport[],
  replaced: ReadonlySet<Binding>,
  ownUses: readonly Use[],
): void {
  const { plan, subject, source, target, bundle } = journey;
  const { top, globals } = target.scopes();
  const refuse = (at: { start: number }, what: string): never => {
    throw new InputError(`${placeOf(target, at)}: ${what}. Rename one of the two first.`);
  };
  // An import of a type can become one of the value.
  const added = imports
    .filter((wanted) => !hasImport(journey, { ...wanted, typeOnly: true }))
    .map(({ local }) => local);
  for (const name of [localNameOf(subject), ...[...bundle.bindings].map((one) => one.name), ...added]) {
    const other = top.bindings.get(name);
    if (other && !replaced.has(other))
      refuse(other.declarations[0]!, `${name} is already declared here, and the moved code brings another`);
    if (globals.has(name))
      refuse(globals.get(name)![0]!, `this use of the global ${name} would be captured by the moved code`);
  }
  for (const [name, uses] of source.scopes().globals) {
    const other = top.bindings.get(name);
    if (other && uses.some(bundle.holds))
      refuse(other.declarations[0]!, `this ${name} would capture the global of that name in the moved code`);
  }
  const isPassedOn = ownUses.some(({ kind }) => kind === "passed-on");
  for (const { name } of subject.offers) {
    const other = offersOf(target).find((offer) => offer.name === name);
    const isOwn =
      ownUses.some((use) => "node" in use && use.node === other?.node) ||
      (other?.binding && replaced.has(other.binding));
    const isTaken = other ? !isOwn : !isPassedOn && exportsName(plan.codebase, target.path, name);
    if (isTaken || (name === "default" && exportsValueOf(target)))
      refuse(other?.key ?? { start: 0 }, `${name} is already exported here`);
  }
}

/** Whether the target already imports this under the same name, be it through a barrel. */
export function hasImport({ plan: { codebase }, target }: Journey, wanted: WantedImport): boolean {
  const binding = target.scopes().top.bindings.get(wanted.local);
  const present = binding && target.importedBindings().get(binding);
  if (present?.name.export !== wanted.export || (present.name.typeOnly && !wanted.typeOnly)) return false;
  const { specifier } = present.statement;
  if (isSameModule(moduleOf(codebase.root, target.path, specifier), wanted.module)) return true;
  const [a, b] = [specifier, wanted.specifier!].map((one) => codebase.resolve(target.path, one));
  const isNamed = wanted.export !== "default" && wanted.export !== "*";
  return (
    a !== undefined &&
    b !== undefined &&
    (a === b || (isNamed && (passesOn(codebase, a, b) || passesOn(codebase, b, a))))
  );
}
