import { InputError } from "../../../errors.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains, type Range } from "../../../source/text/edits.ts";
import { lineEnd, lineStart } from "../../../source/text/positions.ts";
import { count, excerpt } from "../../../source/text/wording.ts";
import type { Codebase } from "../codebase.ts";
import { ownUses } from "../modules/links.ts";
import { useFinder, wordPattern } from "../modules/users.ts";
import type { MoveOutcome } from "../move.ts";
import { nameLeftovers } from "../symbols/leftovers.ts";
import { placeOf, Plan } from "../symbols/plan.ts";
import { commentUses, isInMarkup } from "../symbols/rename-binding.ts";
import { isBorrowed, requireSubject, type Subject } from "../symbols/subject.ts";
import { bundleOf, isHarmless, type Bundle } from "./bundle.ts";
import { nodesOf, takeOut, tidyEmptied } from "./take-out.ts";

/** Deletes a declaration, and the helpers and imports that only it needed. Refuses while anything uses it. */
export function removeDeclaration(codebase: Codebase, path: string, name: string): MoveOutcome {
  const subject = requireSubject(codebase, path, name);
  const { program, binding, offers } = subject;
  if (isBorrowed(subject) && offers.length === 0)
    throw new InputError(`${path} imports ${name}. Name the file that declares it.`);
  const plan = new Plan(codebase);
  // A helper whose value is worked out with a side effect stays, though nothing reads it.
  const bundle = isBorrowed(subject) ? undefined : bundleOf(subject, (piece) => isHarmless(program, piece));
  const uses = [...(bundle ? usesInFile(subject, bundle) : []), ...usesElsewhere(plan, subject)];
  if (uses.length > 0) {
    const list = [...new Set(uses)].map((use) => `\n  ${use}`).join("");
    throw new InputError(`${path}#${name} still has ${count(new Set(uses).size, "use")}. Remove those first:${list}`);
  }
  takeOut(plan, program, [...(bundle?.pieces ?? []), ...(binding || !bundle ? nodesOf(offers) : [])]);
  plan.write({ settle: true });
  tidyEmptied(plan, program);
  const old = { path, name, isExported: offers.length > 0, fate: "has been removed" };
  return { warnings: plan.warnings, leftovers: () => (name === "default" ? plan.doubts() : nameLeftovers(plan, old)) };
}

function usesInFile({ program, name, binding, offers }: Subject, bundle: Bundle): string[] {
  const isTyped = program.code().dialect !== "jsx";
  const named = binding ? [...binding.references, ...(isTyped ? [] : commentUses(program, binding.name))] : [];
  const uses = [...named, ...offers.flatMap((offer) => ownUses(program, offer.name))]
    .filter(
      (use) => !bundle.holds(use) && !offers.some(({ form, node }) => form !== "declaration" && contains(node, use)),
    )
    .map((use) => describe(program, use));
  return isInMarkup(program, name) ? [...uses, `${program.path}  in the markup`] : uses;
}

function usesElsewhere(plan: Plan, { program, offers }: Subject): string[] {
  return [...new Set(offers.map(({ name }) => name))].flatMap((name) =>
    useFinder(
      plan.codebase,
      name,
    )(program.path).flatMap((use) => {
      if (use.kind === "passed-on") return [];
      if (use.kind !== "escape" || name === "default" || wordPattern(name).test(use.program.text))
        return describe(use.program, use.key);
      plan.doubt(use.program, use.key, `the module is used as a whole here, and its ${name} has been removed`);
      return [];
    }),
  );
}

function describe(program: JavaScriptProgram, { start }: Range): string {
  const { text } = program;
  return `${placeOf(program, { start })}  ${excerpt(text.slice(lineStart(text, start), lineEnd(text, start)))}`;
}
