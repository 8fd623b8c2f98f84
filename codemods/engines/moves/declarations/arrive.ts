// Writes a declaration into its new file, with the imports that it needs there.
import { InputError } from "../../../errors.ts";
import { rangeOfName, type Binding } from "../../../source/javascript/bindings/scopes.ts";
import { isSameModule, moduleOf } from "../../../source/javascript/modules/identity.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { WantedImport } from "../../../source/language.ts";
import type { Edit } from "../../../source/text/edits.ts";
import { isCommonJs, offersOf, statementOf } from "../modules/offers.ts";
import { exportsName, type Use } from "../modules/users.ts";
import { placeOf } from "../symbols/plan.ts";
import { withComments } from "./comments.ts";
import { addExports, exportBindings, exportsValueOf } from "./exporting.ts";
import { importOf, isType, localNameOf, passesOn, type Journey } from "./journey.ts";
import { movedCode, pathFromTarget } from "./moved-code.ts";
import { startFile } from "./new-file.ts";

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
  requireRoom(journey, imports, replaced, ownUses);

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
    const uses = [
      ...[...replaced].flatMap(({ references }) => references),
      ...ownUses.filter(({ kind }) => kind === "member").map(({ key }) => key),
    ];
    place(
      journey,
      code,
      uses.map(({ start }) => start),
      locals,
    );
    for (const wanted of imports) plan.addImport(target, wanted);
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
      const like = source
        .mentions()
        .find(({ specifier }) => /\.[cm]?[jt]sx?$/.test(codebase.resolve(source.path, specifier) ?? ""))?.specifier;
      const name = { export: offer?.name ?? local, local, typeOnly: isType(binding) };
      imports.push(importOf(codebase, target, source.path, name, journey.isNew ? like : undefined));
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
    } else if (file && (isRelative(specifier) || codebase.resolve(target.path, specifier) !== file)) {
      imports.push(importOf(codebase, target, file, name, specifier));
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

function requireRoom(
  { plan, subject, source, target, bundle }: Journey,
  imports: WantedImport[],
  replaced: Set<Binding>,
  ownUses: Use[],
): void {
  const { top, globals } = target.scopes();
  const refuse = (at: { start: number }, what: string): never => {
    throw new InputError(`${placeOf(target, at)}: ${what}. Rename one of the two first.`);
  };
  const isSameImport = (binding: Binding, wanted: WantedImport | undefined): boolean => {
    const present = target.importedBindings().get(binding);
    const module = present && moduleOf(target.root, target.path, present.statement.specifier);
    return module !== undefined && present?.name.export === wanted?.export && isSameModule(module, wanted!.module);
  };
  for (const name of [
    localNameOf(subject),
    ...[...bundle.bindings].map((one) => one.name),
    ...imports.map(({ local }) => local),
  ]) {
    const other = top.bindings.get(name);
    if (
      other &&
      !replaced.has(other) &&
      !isSameImport(
        other,
        imports.find(({ local }) => local === name),
      )
    ) {
      refuse(other.declarations[0]!, `${name} is already declared here, and the moved code brings another`);
    }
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
      other &&
      (ownUses.some((use) => "node" in use && use.node === other.node) ||
        (other.binding && replaced.has(other.binding)));
    const isTaken = other ? !isOwn : !isPassedOn && exportsName(plan.codebase, target.path, name);
    if (isTaken || (name === "default" && exportsValueOf(target)))
      refuse(other?.key ?? { start: 0 }, `${name} is already exported here`);
  }
}

/** Last in the file; but before the code that uses it, and after the code that it uses, since constants do not hoist. */
function place({ plan, target }: Journey, code: string, uses: number[], needed: Binding[]): void {
  const statements = target.scopes().program.body;
  const exportsValue = exportsValueOf(target);
  const firstUse = Math.min(...uses, exportsValue?.start ?? Infinity);
  const lastNeed = Math.max(0, ...needed.map(({ declarations }) => statementOf(declarations.at(-1)!).end));
  const next = statements.find((node) => node.end > firstUse && node.start >= lastNeed && !/^Import/.test(node.type));
  if (next) plan.insert(target, withComments(target, next).start, `${code}\n\n`);
  else plan.append(target, code);
}
