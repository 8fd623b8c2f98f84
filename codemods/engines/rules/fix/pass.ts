// One pass over one file. Every rule matched the original text; a match within a capture of another is rewritten
// as that capture is pasted.
import type { SgNode } from "@ast-grep/napi";
import { Misfit } from "../../../source/fit/fit.ts";
import { joinRemovals } from "../../../source/fit/removal.ts";
import { kindOf, partsOf } from "../../../source/grammars.ts";
import type { Program, WantedImport } from "../../../source/language.ts";
import { once } from "../../../source/once.ts";
import { contains, type Edit, type Range } from "../../../source/text/edits.ts";
import { firstAtOrAfter } from "../../../source/text/positions.ts";
import { spellerOf, type Spell } from "../match/bindings.ts";
import type { Capture, Match } from "../match/match.ts";
import { replaceAroundComment } from "./site/comments.ts";
import { fillSite, type Filled } from "./fill.ts";
import { importsFor, type Reach } from "./imports.ts";
import { linesOf, release, type Lines } from "./site/indentation.ts";

export interface Pass {
  program: Program;
  lines: Lines;
  spell: Spell;
  reach: Reach;
  /** The text of a capture of `owner`, with the matches in it rewritten. */
  rewriteWithin(capture: Range | Capture, owner: Match): Rewritten;
}

export interface Rewritten {
  text: string;
  fates: Fate[];
}

export type Fate =
  | { match: Match; is: "rewritten"; missing: WantedImport[] }
  /** With no reason, the rule has no fix and its message says why. */
  | { match: Match; is: "residual"; reason?: string };

/** `matches` are in the order of the text, outer before inner. */
export function rewriteFile(program: Program, matches: readonly Match[]): Rewritten {
  const { text, language } = program;
  const [lines, spell, reach] = [linesOf(program), spellerOf(program), importsFor(program, matches)];
  const pass: Pass = { program, lines, spell, reach, rewriteWithin: rewrite };
  const filled = new Map<Match, Filled | Misfit>();
  const isRemoved = removalTest(matches, fill);
  const isMatched = ({ start, end }: Range): boolean => firstAtOrAfter(matches, start) < firstAtOrAfter(matches, end);

  function rewrite(region: Range | Capture, owner?: Match): Rewritten {
    const edits: Edit[] = [];
    const fates: Fate[] = [];
    let done = region.start;
    for (const match of matchesWithin(matches, region, owner)) {
      if (match.start < done) continue;
      const result = match.rule.fix && fill(match);
      const edit = result && (result instanceof Misfit ? result : editFor(match, result, owner && region));
      if (!result || !edit || result instanceof Misfit || edit instanceof Misfit) {
        fates.push({ match, is: "residual", reason: edit instanceof Misfit ? edit.message : undefined });
        continue;
      }
      // An earlier rule's complaint about this node is void, now that a later one has rewritten it.
      while (fates.at(-1)?.is === "residual" && isSameNode(fates.at(-1)!.match, match)) fates.pop();
      if (result.missing.length > 0 || release(result.code) !== text.slice(result.start, result.end)) {
        fates.push({ match, is: "rewritten", missing: result.missing });
        edits.push(owner ? edit : { start: edit.start, end: edit.end, text: release(edit.text) });
      }
      for (const fate of result.fates) fates.push(fate);
      done = result.end;
    }
    const slice = owner ? lines.slice : ({ start, end }: Range): string => text.slice(start, end);
    return { text: splice(region, joinRemovals(text, edits), slice), fates };
  }

  function fill(match: Match): Filled | Misfit {
    const result = filled.get(match) ?? orMisfit(() => fillSite(pass, match));
    filled.set(match, result);
    return result;
  }

  function editFor({ node, rule }: Match, result: Filled, capture: Range | Capture | undefined): Edit | Misfit {
    const { start, end, code } = result;
    // A capture that is one whole expression is fitted to the hole that it is pasted into.
    const isWhole = capture && "isList" in capture && !capture.isList && contains(result, capture);
    if (result.fitsAsItIs || (isWhole && !language.fit.shorthandKinds.includes(kindOf(node))))
      return { start, end, text: code };
    const within = { isCaptured: capture !== undefined, opensCapture: start === capture?.start };
    const spot = {
      start,
      end,
      node,
      text,
      grammar: program.grammar(),
      isRemoved,
      isMatched,
      makesAsync: rule.async === true,
      ...within,
    };
    return orMisfit(() => replaceAroundComment(language.fit, spot, code));
  }

  // Inner matches are filled first, so that a long chain of them takes no more stack than one.
  for (const match of matches.toReversed()) if (match.rule.fix) fill(match);
  return rewrite({ start: 0, end: text.length });
}

/** A capture may be as wide as its owner, so those that come no later than the owner are passed over. */
function matchesWithin(matches: readonly Match[], region: Range, owner: Match | undefined): Match[] {
  const within = matches.slice(firstAtOrAfter(matches, region.start), firstAtOrAfter(matches, region.end));
  return owner
    ? within.slice(within.indexOf(owner) + 1).filter((match) => match.end <= region.end && !isSameNode(match, owner))
    : within;
}

/** Neighbouring removals may each claim the comma, space or line between them, so edits may overlap at their ends. */
function splice(region: Range, edits: readonly Edit[], slice: (range: Range) => string): string {
  let [result, done] = ["", region.start];
  for (const edit of edits) {
    result += slice({ start: done, end: Math.max(done, edit.start) }) + edit.text;
    done = Math.min(Math.max(done, edit.end), region.end);
  }
  return result + slice({ start: done, end: region.end });
}

function removalTest(matches: readonly Match[], fill: (match: Match) => Filled | Misfit): (node: SgNode) => boolean {
  const removed = once(() => {
    const removals = matches.filter((match) => match.rule.fix?.template === "" && !(fill(match) instanceof Misfit));
    return new Set(removals.map(({ node }) => node.id()));
  });
  const isRemoved = (node: SgNode): boolean =>
    removed().has(node.id()) ||
    (removed().size > 0 && node.kind() === "expression_statement" && partsOf(node).every(isRemoved));
  return isRemoved;
}

function isSameNode(a: Match, b: Match): boolean {
  return a.start === b.start && a.end === b.end && a.node.id() === b.node.id();
}

function orMisfit<T>(attempt: () => T): T | Misfit {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Misfit) return error;
    throw error;
  }
}
