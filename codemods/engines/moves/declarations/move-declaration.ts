import { InputError } from "../../../errors.ts";
import { isWrite } from "../../../source/javascript/bindings/roles.ts";
import { syntaxOf } from "../../../source/javascript/parsing/syntax.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains } from "../../../source/text/edits.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";
import { cycleWarnings, dependencyWarnings, importsOf } from "../modules/new-imports.ts";
import { ownUses } from "../modules/links.ts";
import { isCommonJs } from "../modules/offers.ts";
import { useFinder } from "../modules/users.ts";
import type { MoveOutcome } from "../move.ts";
import { requireInside } from "../paths/relocation.ts";
import { nameLeftovers } from "../symbols/leftovers.ts";
import { placeOf, Plan } from "../symbols/plan.ts";
import { isInMarkup } from "../symbols/rename-binding.ts";
import { isBorrowed, requireProgram, requireSubject } from "../symbols/subject.ts";
import { arrive } from "./arrive.ts";
import { bundleOf } from "./bundle.ts";
import { addExports } from "./exporting.ts";
import { importOf, isType, localNameOf, type Journey } from "./journey.ts";
import { redirect } from "./redirect.ts";
import { nodesOf, takeOut, tidyEmptied } from "./take-out.ts";

/** Moves a declaration to a new or existing file, with the helpers that only it uses, and has its users follow. */
export function moveDeclaration(codebase: Codebase, from: string, name: string, to: string): MoveOutcome {
  const subject = requireSubject(codebase, from, name);
  if (isBorrowed(subject))
    throw new InputError(`${from} has ${name} from another module. Name the file that declares it.`);
  const isNew = !codebase.workspace.exists(to);
  const target = openTarget(codebase, subject.program, to);
  const plan = new Plan(codebase);
  const journey: Journey = { plan, subject, source: subject.program, target, isNew, bundle: bundleOf(subject) };
  requireNoSharedState(journey);

  const finders = [...new Set(subject.offers.map((offer) => offer.name))].map((key) => ({
    key,
    uses: useFinder(codebase, key)(from),
  }));
  const stranded = finders.filter(({ key, uses }) => !redirect(journey, key, uses)).map(({ key }) => key);
  const isNeededBack = depart(journey, stranded);
  arrive(
    journey,
    isNeededBack,
    finders.flatMap(({ uses }) => uses),
  );

  const importsBefore = new Map(plan.programs().map((program) => [program.path, importsOf(codebase, program)]));
  plan.write({ settle: true });
  requireNoTypesInJavaScript(journey);
  tidyEmptied(plan, subject.program);
  const old = { path: from, name, isExported: subject.offers.length > 0, keepsName: true, fate: `is now in ${to}` };
  return {
    warnings: [
      ...plan.warnings,
      ...cycleWarnings(codebase, importsBefore),
      ...dependencyWarnings(codebase, importsBefore),
    ],
    leftovers: () => (name === "default" ? plan.doubts() : nameLeftovers(plan, old)),
  };
}

function openTarget(codebase: Codebase, source: JavaScriptProgram, to: string): JavaScriptProgram {
  requireInside(to);
  if (to === source.path) throw new InputError(`It is already in ${to}. Name another file.`);
  if (!isJavaScript(to) || /\.(?:vue|svelte)$/.test(to)) {
    throw new InputError(`${to} is not a JavaScript or TypeScript file. Name one, new or existing.`);
  }
  if (!codebase.workspace.exists(to)) codebase.workspace.create(to, source.path);
  return requireProgram(codebase, to);
}

/** They parse there, since they look like Flow's. */
function requireNoTypesInJavaScript({ plan, subject, source, target }: Journey): void {
  if (source.code().dialect === "jsx" || !syntaxOf(plan.codebase.program(target.path)!.code()).isFlow) return;
  throw new InputError(
    `${subject.name} has types, so it would not be valid code in ${target.path}. Name a TypeScript file.`,
  );
}

/** An import cannot be assigned to, so a variable cannot be parted from the code that assigns to it. */
function requireNoSharedState({ source, subject, bundle }: Journey): void {
  const ownWrites = subject.binding?.references.filter((use) => !bundle.holds(use)) ?? [];
  const write = [...ownWrites, ...[...bundle.needs].flatMap(({ references }) => references.filter(bundle.holds))].find(
    isWrite,
  );
  // `require` copies a value, where `import` goes on seeing the variable.
  const stale = isCommonJs(source)
    ? [...bundle.needs].flatMap(({ references }) => references).find(isWrite)
    : undefined;
  const problem = write ?? stale;
  if (!problem) return;
  throw new InputError(
    `${placeOf(source, problem)}: ${problem.name} is assigned here, and the move would share it between two files. Wrap it in a function first.`,
  );
}

/**
 * Takes the code out of its file, which imports it back if it still uses it, and goes on exporting the `stranded`
 * names. Returns whether it imports it back.
 */
function depart(journey: Journey, stranded: string[]): boolean {
  const { plan, source, target, subject, bundle } = journey;
  const local = localNameOf(subject);
  const offers = subject.binding ? nodesOf(subject.offers) : [];
  const ownReads = subject.offers.flatMap(({ name }) => ownUses(source, name)).filter((use) => !bundle.holds(use));
  for (const read of ownReads) plan.edit(source, read, local);
  const isUsed = (subject.binding?.references ?? []).some(
    (use) => !bundle.holds(use) && !offers.some((node) => contains(node, use)),
  );
  const isNeeded = isUsed || ownReads.length > 0 || stranded.length > 0 || isInMarkup(source, local);

  const kept = subject.offers.filter(({ name }) => stranded.includes(name));
  const staying = subject.binding ? nodesOf(kept) : [];
  const inPlace = kept.filter(({ node }) => node.type === "Property" && !subject.binding);
  for (const { node, name } of inPlace) plan.edit(source, node, name);
  takeOut(
    plan,
    source,
    [...bundle.pieces, ...offers].filter(
      (node) => !staying.includes(node) && !inPlace.some((offer) => offer.node === node),
    ),
  );
  const lost = kept.filter((offer) => offer.form === "declaration" || (!subject.binding && !inPlace.includes(offer)));
  addExports(
    plan,
    source,
    [...new Set(lost.map(({ name }) => name))].map((name) => ({ name, local, isType: isType(subject.binding) })),
  );

  const exported = subject.offers[0]?.name ?? local;
  if (isNeeded)
    plan.addImport(
      source,
      importOf(plan.codebase, source, target.path, { export: exported, local, typeOnly: isType(subject.binding) }),
    );
  return isNeeded;
}
