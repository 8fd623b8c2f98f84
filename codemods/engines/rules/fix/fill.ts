// Makes one match's new code. It throws Misfit where the fix would lose or change something that the rule did not see.
import { Misfit } from "../../../source/fit/fit.ts";
import { removeRange } from "../../../source/fit/removal.ts";
import { kindOf } from "../../../source/grammars.ts";
import type { WantedImport } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import { excerpt } from "../../../source/text/wording.ts";
import type { Outline } from "../match/compile.ts";
import type { Match } from "../match/match.ts";
import type { Fix, Rewriter, Rule } from "../rule.ts";
import { align, type Alignment } from "./site/align.ts";
import { requireComments } from "./site/comments.ts";
import { expand } from "./expand.ts";
import { layoutOf, type Layout } from "./site/layout.ts";
import type { Fate, Pass } from "./pass.ts";
import { templateOf, type Template } from "./writing/template.ts";
import type { Value } from "./values.ts";
import { write } from "./writing/write.ts";

/** The filling of one fix: a rule's, or that of a rewriter which `outer` called. */
export interface Job {
  pass: Pass;
  match: Match;
  part: Rule | Rewriter;
  outer?: Job;
  values: Map<string, Value>;
  /** What became of the matches in the captures. */
  fates: Fate[];
  missing: WantedImport[];
}

export interface Filled extends Range {
  code: string;
  /** The rule chose the range itself, or only names have changed: the code needs no fitting to the node's place. */
  fitsAsItIs: boolean;
  fates: Fate[];
  missing: WantedImport[];
}

export function fillSite(pass: Pass, match: Match): Filled {
  if (match.doubt) throw new Misfit(match.doubt);
  const job: Job = { pass, match, part: match.rule, values: new Map(), fates: [], missing: [] };
  const filled = fill(job);
  requireComments(job, filled);
  const { text } = pass.program;
  const lines = filled.fitsAsItIs && filled.code === "" ? removeRange(text, filled) : undefined;
  return lines && text[lines.end - 1] === "\n" ? { ...filled, start: lines.start, end: lines.end } : filled;
}

export function fill(job: Job): Filled {
  const { pass, match, fates, missing } = job;
  const { program } = pass;
  const alignment = align(program, match);
  const fix = fixFor(job, alignment);
  const template = templateOf(fix, match.node, program.language.fit, program.grammar());
  const layout = layoutOf(program.text, template.parts, alignment);
  if (alignment && fix.template !== "") requireSkipped(alignment, layout, template);

  const expanded = expand(match, fix);
  const isExact = expanded.start !== match.start || expanded.end !== match.end;
  const range = isExact || !alignment ? expanded : { start: match.start, end: endOf(job, alignment, layout, template) };
  const code = write(job, template, layout, alignment);
  // The statement is not over where its tail goes on with another declarator.
  const goesOn = range.end < match.end && program.text[range.end] === ",";
  const fitsAsItIs = isExact || (layout.isRename && range.end === match.end);
  return {
    start: range.start,
    end: range.end,
    code: goesOn ? code.replace(/;$/, "") : code,
    fitsAsItIs,
    fates,
    missing,
  };
}

/** A kin of the pattern has the fix in its own form. */
function fixFor({ match, part }: Job, alignment: Alignment | undefined): Fix {
  if (alignment?.outline.refusal) throw new Misfit(alignment.outline.refusal);
  const isAdapted = ({ fix, refusal }: Outline): boolean =>
    refusal !== undefined || (fix ?? part.fix!).template !== part.fix!.template;
  if (!alignment && match.compiled.outlines.some(isAdapted))
    throw new Misfit("the code is written too unlike the pattern");
  return alignment?.outline.fix ?? part.fix!;
}

/** ast-grep matches `function f() {}` to `async function f() {}`, and its fix then drops the `async`. */
function requireSkipped({ tokens }: Alignment, { kept }: Layout, { parts }: Template): void {
  if (tokens.every(({ skipped }) => skipped.length === 0)) return;
  const keptStarts = [...kept.values()].map(({ start }) => start);
  const lost = tokens
    .flatMap(({ gapStart, skipped }) => (keptStarts.includes(gapStart) ? [] : skipped))
    .find((token) => !(/\w/.test(token) && parts.some(({ text }) => text === token)));
  if (lost) throw new Misfit(`the code has \`${lost}\`, which the pattern lacks and the fix would drop`);
}

/** What follows the pattern's last token stays, if it still has something to belong to. */
function endOf({ pass, match }: Job, alignment: Alignment, layout: Layout, template: Template): number {
  const { program } = pass;
  if (alignment.end === match.end) return match.end;
  const tail = program.text.slice(alignment.end, match.end);
  const code = tail.replace(new RegExp(program.language.fit.comment, "g"), "").trim();
  if (code === "" || code === ";" || layout.isSameShape || template.kind === kindOf(match.node)) return alignment.end;
  throw new Misfit(`the code goes on with \`${excerpt(code, 40)}\`, which the pattern does not cover`);
}
