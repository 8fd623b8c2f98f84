// What each metavariable of a match holds: a capture, a string function's result, or what rewriters made.
import type { SgNode } from "@ast-grep/napi";

import { contains, type Range } from "../../../source/text/edits.ts";
import { guard } from "../match/guards.ts";
import { captureOf, capturedText, matchAt, type Capture, type Match } from "../match/match.ts";
import { compiledFor } from "../match/matcher.ts";
import type { Rewriter, Transform } from "../rule.ts";
import { holesIn } from "../tokens.ts";
import { fill, type Job } from "./fill.ts";
import { hold, reindent, release } from "./site/indentation.ts";
import { applyStringFunction } from "./transforms.ts";

export interface Value {
  text: string;
  /** Where the text is code of the file, moved as it is. */
  capture?: Capture;
  /** The text's lines are indented for the line on which this offset lies. */
  indentedFor?: number;
}

export function valueOf(job: Job, name: string): Value {
  if (!job.values.has(name)) job.values.set(name, compute(job, name));
  return job.values.get(name)!;
}

function compute(job: Job, name: string): Value {
  const transform = job.part.transform?.[name];
  if (transform) return transform.kind === "rewrite" ? rewrite(job, transform) : applyTo(job, transform);
  const capture = captureOf(job.match, name);
  if (!capture) return job.outer ? valueOf(job.outer, name) : { text: "" };
  return { text: rewritten(job, capture), capture, indentedFor: capture.start };
}

/** A capture from outside the site, made by `inside` or the like, is rewritten in its own place and not in the copy. */
function rewritten(job: Job, range: Range | Capture): string {
  const site = siteOf(job);
  if (!contains(site, range)) return job.pass.lines.slice(range);
  const { text, fates } = job.pass.rewriteWithin(range, site);
  for (const fate of fates) job.fates.push(fate);
  return text;
}

function siteOf(job: Job): Match {
  return job.outer ? siteOf(job.outer) : job.match;
}

function applyTo(job: Job, transform: Exclude<Transform, { kind: "rewrite" }>): Value {
  const source = valueOf(job, transform.source);
  const plain = release(source.text);
  const text = applyStringFunction(transform, plain);
  // Which line breaks of the result are a literal's is not known, so if any may be, none is indented.
  // White space alone is a margin of the site, and is right as it stands.
  return plain === source.text && text.trim() !== "" ? { text, indentedFor: source.indentedFor } : { text: hold(text) };
}

function rewrite(job: Job, { source, rewriters, joinBy }: Extract<Transform, { kind: "rewrite" }>): Value {
  const capture = captureIn(job, source);
  if (!capture) return { text: "" };
  const found = rewriters
    .map((id) => job.match.rule.rewriters!.find((rewriter) => rewriter.id === id)!)
    .flatMap((rewriter) =>
      capture.nodes.flatMap((node) => matchesOf(job, rewriter, node).map((match) => ({ rewriter, match }))),
    )
    .sort((a, b) => a.match.start - b.match.start || b.match.end - a.match.end);

  const pieces: string[] = [];
  let done = capture.start;
  for (const { rewriter, match } of found) {
    if (match.start < done || isRunning(job, rewriter, match)) continue;
    const { start, end, code } = fill({ ...job, match, part: rewriter, outer: job, values: new Map() });
    if (joinBy === undefined) pieces.push(rewritten(job, { start: done, end: Math.max(done, start) }), code);
    // Joined pieces leave their lines behind, and the whole is indented for wherever it is pasted.
    else pieces.push(reindent(code, job.pass.lines.indentAt(start), ""));
    done = end;
  }
  if (joinBy === undefined) pieces.push(rewritten(job, { start: done, end: Math.max(done, capture.end) }));
  return { text: pieces.join(joinBy ?? ""), indentedFor: joinBy === undefined ? capture.start : undefined };
}

function captureIn(job: Job, name: string): Capture | undefined {
  return captureOf(job.match, name) ?? (job.outer && captureIn(job.outer, name));
}

/** A metavariable that the calling rule has bound must hold the same text in the rewriter. */
function matchesOf(job: Job, rewriter: Rewriter, within: SgNode): Match[] {
  const { program } = job.pass;
  const { rule } = job.match;
  const compiled = compiledFor(rewriter, rule, program.grammar());
  const agrees = (match: Match, name: string): boolean => {
    const [own, outer] = [capturedText(program, match, name), capturedText(program, siteOf(job), name)];
    return own === undefined || outer === undefined || own === outer;
  };
  const names = holesIn(JSON.stringify(rewriter.rule));
  return within
    .findAll(compiled.configFor(job.pass.spell))
    .map((node) => matchAt(node, rule, compiled))
    .filter((match) => names.every((name) => agrees(match, name)))
    .flatMap((match) => guard(program, match) ?? []);
}

/** A rewriter that calls itself on its own node would never end. */
function isRunning(job: Job | undefined, rewriter: Rewriter, match: Match): boolean {
  if (!job) return false;
  return (job.part === rewriter && job.match.node.id() === match.node.id()) || isRunning(job.outer, rewriter, match);
}
