// One file's result against what the commit's author wrote.
import { differences } from "../../codemods/source/differences.ts";
import type { Program } from "../../codemods/source/language.ts";
import { parse } from "../../codemods/source/languages.ts";
import type { Example } from "../../generator/examples/example.ts";

/**
 * `right`: the author's code, layout aside. `alarm`: right, yet reported. `handed`: not right, and reported.
 * `silent`: not right, and not reported.
 */
export type Grade = "right" | "alarm" | "handed" | "silent";

export function gradeOf({ path, before, after }: Example, result: string, isReported: boolean, root: string): Grade {
  const commentsIn = (text: string): string[] => commentsOf(parse({ path, text }, root));
  const [wanted, kept] = [new Set(commentsIn(after)), new Set(commentsIn(result))];
  const losesComment = commentsIn(before).some((comment) => wanted.has(comment) && !kept.has(comment));
  const isRight = !losesComment && parses(path, result, root) && codeDifferences(path, result, after, root) === 0;
  if (isRight) return isReported ? "alarm" : "right";
  return isReported ? "handed" : "silent";
}

export function parses(path: string, text: string, root: string): boolean {
  return parse({ path, text }, root).syntaxProblem() === undefined;
}

export function codeDifferences(path: string, a: string, b: string, root: string): number {
  return a === b ? 0 : differences(withoutComments(path, a, root), withoutComments(path, b, root)).length;
}

function withoutComments(path: string, text: string, root: string): Program {
  const program = parse({ path, text }, root);
  return Object.assign(Object.create(program) as Program, { comments: () => [] });
}

function commentsOf(program: Program): string[] {
  return program.comments().map(({ start, end }) => program.text.slice(start, end).replace(/[\s*/]+/g, " "));
}
