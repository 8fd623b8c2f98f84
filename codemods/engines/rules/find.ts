import type { Program } from "../../source/language.ts";
import { excerpt } from "../../source/text/wording.ts";
import type { Finding, Needs } from "../engine.ts";
import { transformedText } from "./fix/transforms.ts";
import type { Match } from "./match/match.ts";
import { ruleMatcher } from "./match/matcher.ts";
import type { Rule } from "./rule.ts";
import { replaceHoles } from "./tokens.ts";

export interface RuleFinder {
  needs: Needs;
  find(program: Program): Finding[];
}

/** Finds what leftovers or checks match, and changes nothing. */
export function ruleFinder(rules: readonly Rule[]): RuleFinder {
  const matcher = ruleMatcher(rules);
  return {
    needs: matcher.needs,
    find(program) {
      const { matches } = matcher.matches(program);
      // `a`, `a.b` and `a.b()` are one place to a reader.
      const repeats = (match: Match, previous?: Match): boolean =>
        previous?.start === match.start && previous.rule === match.rule && isName(match);
      return matches.filter((match, i) => !repeats(match, matches[i - 1])).map((match) => findingOf(program, match));
    },
  };
}

function isName({ compiled }: Match): boolean {
  return compiled.bound.length > 0 && compiled.outlines.every(({ tokens }) => tokens.length === 1);
}

/** The reason is the rule's `message`, with its metavariables filled in, unless another is given. */
export function findingOf(program: Program, match: Match, reason?: string): Finding {
  const { id, message, note, blocking } = match.rule;
  const fill = (name: string, hole: string): string => excerpt(transformedText(program, match, name) ?? hole, 60);
  return {
    start: match.start,
    end: match.end,
    reason: reason ?? (message ? replaceHoles(message, fill) : `matches the rule ${id}`),
    rule: id,
    ...(note && { hint: note }),
    ...(blocking && { blocking }),
  };
}
