import type { RulesStep } from "../../recipe/recipe.ts";
import type { Program } from "../../source/language.ts";
import { applyEdits } from "../../source/text/edits.ts";
import type { FileEngine, Finding, StepResult } from "../engine.ts";
import { findingOf } from "./find.ts";
import { HELD_BREAK } from "./fix/site/indentation.ts";
import { rewriteFile, type Fate } from "./fix/pass.ts";
import type { Match } from "./match/match.ts";
import { ruleMatcher } from "./match/matcher.ts";
import { allOf } from "./match/needs.ts";

export interface RulesEngine extends FileEngine {
  run(program: Program): StepResult;
}

/** Runs a step's ast-grep rules on a file, all in one pass. A match that is not rewritten is residual. */
export function rulesEngine(step: RulesStep): RulesEngine {
  const matcher = ruleMatcher(step.rules);
  return {
    needs: step.needs ? allOf([step.needs.map((word) => [word]), matcher.needs]) : matcher.needs,
    run(whole) {
      const { program, matches } = matcher.matches(whole);
      if (matches.length === 0) return { text: program.text, rewritten: [], residual: [] };
      const { text, fates } = rewriteFile(
        program,
        program.text.includes(HELD_BREAK) ? matches.map(doubtHeldBreak(program)) : matches,
      );
      // A capture that is pasted twice reports its matches twice.
      const distinct = [...new Map(fates.map((fate) => [fate.match, fate])).values()].sort(
        (a, b) => a.match.start - b.match.start,
      );
      const findings = (is: Fate["is"]): Finding[] =>
        distinct
          .filter((fate) => fate.is === is)
          .map((fate) => findingOf(program, fate.match, fate.is === "residual" ? fate.reason : undefined));
      return {
        text: settled(whole, text, distinct),
        rewritten: findings("rewritten"),
        residual: findings("residual"),
      };
    },
  };
}

/** A bare rule that says nothing of names changes only what it matches, as it does under ast-grep. */
function settled(program: Program, edited: string, fates: readonly Fate[]): string {
  const rewritten = fates.filter((fate) => fate.is === "rewritten");
  const { language, path, root } = program;
  const awaits = rewritten.some(({ match }) => match.rule.async);
  const text = awaits
    ? applyEdits(edited, language.fit.makeAsync!(language.parse({ path, text: edited }, root).tree()))
    : edited;
  if (rewritten.every(({ match: { rule } }) => rule.bare && !rule.imports && !rule.bindings)) return text;
  return language.settle(program, text, [...new Set(rewritten.flatMap(({ missing }) => missing))]);
}

function doubtHeldBreak({ text }: Program): (match: Match) => Match {
  return (match) =>
    text.slice(match.start, match.end).includes(HELD_BREAK)
      ? { ...match, doubt: "the code holds U+FDD0, a noncharacter that likewise reserves" }
      : match;
}
