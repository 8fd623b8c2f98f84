// A rule that never looks at a whole function, class or file matches the same in a tree where those have lost parts.
import { kindOf } from "../../../source/grammars.ts";
import type { Matcher, Rule } from "../rule.ts";
import { grammarsOf, languageFor } from "./dialects.ts";
import { patternNode, textOf } from "./pattern.ts";
import { matchersOf, patternOf } from "./walk.ts";

const LONE_HOLE = /^\$+[A-Z\d_]*$/;

export function isSelfContained(rule: Rule): boolean {
  const { foldingKinds } = languageFor(rule.language);
  const isWholeKind = (kind: string): boolean => /^[a-z_]+$/.test(kind) && !foldingKinds.includes(kind);

  /** Whether it matches only nodes that are never folded in part. */
  function isWhole(matcher: Matcher): boolean {
    const { kind, all = [], any = [] } = matcher;
    const pattern = patternOf(matcher);
    if ((kind && isWholeKind(kind)) || all.some(isWhole) || (any.length > 0 && any.every(isWhole))) return true;
    return grammarsOf(rule).every((grammar) => {
      const node = pattern && patternNode(pattern, grammar);
      return node && isWholeKind(kindOf(node)) && !LONE_HOLE.test(textOf(node, pattern.context));
    });
  }

  const isSafeAncestor = (matcher: Matcher): boolean => !looksWithin(matcher) || isWhole(matcher);
  const staysPut = ({ precedes, follows, nthChild, range, inside }: Matcher): boolean =>
    [precedes, follows, nthChild, range].every((part) => part === undefined) &&
    [inside, inside?.stopBy].every((ancestor) => typeof ancestor !== "object" || isSafeAncestor(ancestor));

  return (
    !rule.rewriters?.length &&
    !rule.fix?.expandStart &&
    !rule.fix?.expandEnd &&
    isWhole(rule.rule) &&
    matchersOf(rule).every(({ matcher }) => staysPut(matcher))
  );
}

function looksWithin({ pattern, regex, has, matches, all = [], any = [], not }: Matcher): boolean {
  return Boolean(pattern ?? regex ?? has ?? matches) || [...all, ...any, ...(not ? [not] : [])].some(looksWithin);
}
