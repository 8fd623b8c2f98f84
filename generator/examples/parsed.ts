// Vetting, learning, judging and cutting all read the same examples, so each is parsed once.
import { differences, type Difference } from "../../codemods/source/differences.ts";
import type { Program } from "../../codemods/source/language.ts";
import { limitProblem, parse } from "../../codemods/source/languages.ts";
import { once } from "../../codemods/source/once.ts";
import { locator } from "../../codemods/source/text/positions.ts";
import { afterOf, beforeOf, type Example } from "./example.ts";

export interface Parsed {
  before: Program;
  after: Program;
  /** What the example changes, layout aside. */
  edit: () => Difference[];
}

const SLIP = /has already been declared|^Duplicated? export|^Export .* is not defined/;

const known = new WeakMap<Example, Parsed>();

export function parsed(example: Example, root: string): Parsed {
  if (!known.has(example)) {
    const [before, after] = [parse(beforeOf(example), root), parse(afterOf(example), root)];
    known.set(example, { before, after, edit: once(() => differences(before, after)) });
  }
  return known.get(example)!;
}

export function isSound(example: Example, root: string): boolean {
  const { before, after } = parsed(example, root);
  return !faultIn(before) && !faultIn(after);
}

/** An error in an example's result that leaves its meaning plain, such as a name that is imported twice. */
export function slipIn(result: Program): { line: number; message: string } | undefined {
  const problem = limitProblem(result) ? undefined : result.syntaxProblem();
  if (!problem || !SLIP.test(problem.message)) return undefined;
  return { line: locator(result.text)(problem.offset).line, message: problem.message.replace(/\.$/, "") };
}

/** Why a text cannot be part of an example, to follow its file's name: `:3:9: this example does not parse...` */
export function faultIn(program: Program): string | undefined {
  const limit = limitProblem(program);
  if (limit) return `: ${limit}. Choose another file as the example.`;
  const problem = program.syntaxProblem();
  if (!problem) return undefined;
  const { line, column } = locator(program.text)(problem.offset);
  return `:${line}:${column}: this example does not parse: ${problem.message.replace(/\.$/, "")}. Mend it, and run generate again.`;
}
