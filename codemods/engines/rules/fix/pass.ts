// One pass over one file. Every rule matched the original text; a match within a capture of another is rewritten
// as that capture is pasted.
import type { SgNode } from "@ast-grep/napi";
import { Misfit } from "../../../source/fit/fit.ts";
import { joinRemovals } from "../../../source/fit/removal.ts";
import { partsOf } from "../../../source/grammars.ts";
import type { Program, WantedImport } from "../../../source/language.ts";
import { once } from "../../../source/once.ts";
import { contains, type Edit, type Range } from "../../../source/text/edits.ts";
import { firstAtOrAfter } from "../../../source/text/positions.ts";
import type { Match } from "../match/match.ts";
import { fillSite, type Filled } from "./fill.ts";
import { importsFor, type Reach } from "./imports.ts";
import { linesOf, release, type Lines } from "./indentation.ts";

export interface Pass {
  program: Program;
  lines: Lines;
  reach: Reach;
  /** The text of a capture of `owner`, with the matches in it rewritten. */
  rewriteWithin(capture: Range, owner: Match): Rewritten;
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
  const { text } = program;
  const pass: Pass = { program, lines: linesOf(program), reach: importsFor(program, matches), rewriteWithin: rewrite };
  const order = new Map(matches.map((match, index) => [match, index]));
  const filled = new Map<Match, Filled | Misfit>();
  const isRemoved = removalTest(matches, fill);
  const isMatched = ({ start, end }: Range): boolean => firstAtOrAfter(matches, start) < firstAtOrAfter(matches, end);

  function fill(match: Match): Filled | Misfit {
    if (!filled.has(match))
      filled.set(
        match,
        orMisfit(() => fillSite(pass, match)),
      );
    return filled.get(match)!;
  }

  function editFor(match: Match, region: Range, isCapture: boolean): (Filled & { edit: Edit }) | Misfit {
    const result = match.doubt ? new Misfit(match.doubt) : fill(match);
    if (result instanceof Misfit) return result;
    const { start, end, code } = result;
    // A whole capture is fitted to the hole that it is pasted into.
    if (result.isExact || (isCapture && contains(result, region)))
      return { ...result, edit: { start, end, text: code } };
    const spot = {
      start,
      end,
      node: match.node,
      text,
      grammar: program.grammar,
      isCaptured: isCapture,
      isRemoved,
      isMatched,
    };
    return orMisfit(() => ({
      ...result,
      edit: program.language.fit.replace({ ...spot, opensCapture: isCapture && start === region.start }, code),
    }));
  }

  function rewrite(region: Range, owner?: Match): Rewritten {
    const edits: Edit[] = [];
    const fates: Fate[] = [];
    let done = region.start;
    const first = Math.max(
      firstAtOrAfter(matches, region.start),
      owner && order.has(owner) ? order.get(owner)! + 1 : 0,
    );
    for (let index = first; index < matches.length && matches[index]!.start < region.end; index++) {
      const match = matches[index]!;
      if (match.start < done || match.end > region.end || (owner && isSameNode(match, owner))) continue;
      const result = match.rule.fix && editFor(match, region, owner !== undefined);
      if (!result || result instanceof Misfit) {
        fates.push({ match, is: "residual", reason: result?.message });
        continue;
      }
      // An earlier rule's complaint about this node is void, now that a later one has rewritten it.
      while (fates.at(-1)?.is === "residual" && isSameNode(fates.at(-1)!.match, match)) fates.pop();
      if (result.missing.length > 0 || release(result.code) !== text.slice(result.start, result.end)) {
        fates.push({ match, is: "rewritten", missing: result.missing });
        edits.push(result.edit);
      }
      for (const fate of result.fates) fates.push(fate);
      done = result.end;
    }
    const joined = joinRemovals(text, edits);
    const slice = owner ? pass.lines.slice : ({ start, end }: Range): string => text.slice(start, end);
    return {
      text: splice(region, owner ? joined : joined.map((edit) => ({ ...edit, text: release(edit.text) })), slice),
      fates,
    };
  }

  return rewrite({ start: 0, end: text.length });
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
    const removals = matches.filter(
      (match) => match.rule.fix?.template === "" && !match.doubt && !(fill(match) instanceof Misfit),
    );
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
