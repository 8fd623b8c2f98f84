// Writes a declaration into its new file, with the imports that it needs there.
import { InputError } from "../../../errors.ts";
import { rangeOfName, type Binding } from "../../../source/javascript/bindings/scopes.ts";
import { moduleOf } from "../../../source/javascript/modules/identity.ts";

import type { WantedImport } from "../../../source/language.ts";
import type { Edit } from "../../../source/text/edits.ts";
import { isJavaScript } from "../codebase.ts";
import { nearestSpecifier, passesOn } from "../modules/import-style.ts";
import { isCommonJs, offersOf } from "../modules/offers.ts";
import { exportsName, type Use } from "../modules/users.ts";
import { hasImport, requireRoom } from "./clashes.ts";
import { addExports, exportBindings } from "./exporting.ts";
import { importOf, isType, localNameOf, type Journey } from "./journey.ts";
import { movedCode, pathFromTarget } from "./moved-code.ts";
import { place, startFile } from "./place.ts";

/** `uses` are those of the declaration, among which may be the target's own. */
export function arrive(journey: Journey, mustExport: boolean, uses: readonly Use[]): void {
  const { plan, subject, source, target, isNew } = journey;
  const ownUses = uses.filter((use) => use.program === target);
  const replaced = new Set(
    ownUses.flatMap((use) =>
      use.kind === "binding" ? (target.scopes().names.get(use.local.start)?.binding ?? []) : [],
    ),
  );
  const { imports, renames, locals } = supply(journey);
  const missing = imports.filter((wanted) => !hasImport(journey, wanted));
  requireRoom(journey, missing, replaced, ownUses);

  const local = localNameOf(subject);
  const names =
    subject.offers.length > 0 ? [...new Set(subject.offers.map(({ name }) => name))] : mustExport ? [local] : [];
  const model = target.text.trim() === "" ? source : target;
  const isInlineDefault = subject.offers.some(({ name, form }) => name === "default" && form === "declaration");
  const inline = isCommonJs(model) ? undefined : isInlineDefault ? "default" : names.find((name) => name === local);
  const code = movedCode(journey, renames, inline);
  const listed = names
    .filter((name) => name !== inline)
    .map((name) => ({ name, local, isType: isType(subject.binding) }));

  if (isNew) plan.append(target, startFile(journey, imports, code));
  else {
    const members = ownUses.flatMap((use) => (use.kind === "member" ? use.node : []));
    place(journey, code, [...[...replaced].flatMap(({ references }) => references), ...members], locals);
    // Each takes the place of an import of the same thing as a type, if there is one.
    for (const wanted of missing) plan.addImport(target, { ...wanted, replaces: wanted });
  }
  addExports(plan, target, listed, model);
}

/** How the moved code will get each thing that it needs: by an import, or under the name that the target has for it. */
function supply(journey: Journey): { imports: WantedImport[]; renames: Edit[]; locals: Binding[] } {
  const { plan, source, target, bundle } = journey;
  const { codebase } = plan;
  const [imports, renames, locals, unexported]: [WantedImport[], Edit[], Binding[], Binding[]] = [[], [], [], []];
  const hasJsx = source.scopes().jsx.some(bundle.holds);
  const factories = [...source.importedBindings().keys()].filter(
    ({ name }) => hasJsx && /^(React|h|jsx)$/.test(name) && source.hiddenUses().has(name),
  );
  const offers = offersOf(source);
  for (const binding of new Set([...bundle.needs, ...factories])) {
    const imported = source.importedBindings().get(binding);
    const local = binding.name;
    if (!imported) {
      const offer = offers.find((one) => one.binding === binding);
      if (!offer) unexported.push(binding);
      const like = nearestSpecifier(codebase, target, source.path) ?? nearestSpecifier(codebase, source, target.path);
      const name = { export: offer?.name ?? local, local, typeOnly: isType(binding) };
      imports.push(importOf(codebase, target, source.path, name, like));
      continue;
    }
    const { specifier } = imported.statement;
    const name = { export: imported.name.export, local, typeOnly: imported.name.typeOnly };
    const file = codebase.resolve(source.path, specifier);
    const own = file && declaredInTarget(journey, file, name.export);
    if (own) {
      locals.push(own);
      renames.push(
        ...binding.references
          .filter(bundle.holds)
          .flatMap((use) => source.replaceUse(rangeOfName(use), own.name) ?? []),
      );
    } else if (
      file &&
      (codebase.packageOf(file) === codebase.packageOf(target.path) ||
        codebase.resolve(target.path, specifier) !== file) &&
      isJavaScript(file)
    ) {
      imports.push(importOf(codebase, target, file, name, nearestSpecifier(codebase, target, file) ?? specifier));
    } else {
      const spelled = pathFromTarget(journey, specifier);
      imports.push({ ...name, specifier: spelled, module: moduleOf(codebase.root, target.path, spelled) });
    }
  }
  const taken = unexported.find(({ name }) => exportsName(codebase, source.path, name));
  if (taken)
    throw new InputError(
      `${source.path} exports another ${taken.name} than the one that the moved code needs. Rename one first.`,
    );
  exportBindings(plan, source, unexported);
  return { imports, renames, locals };
}

/** The target's own binding for something that the source imports from it, or from a barrel of it. */
function declaredInTarget({ plan, target }: Journey, file: string, name: string): Binding | undefined {
  return passesOn(plan.codebase, file, target.path)
    ? offersOf(target).find((offer) => offer.name === name)?.binding
    : undefined;
}
