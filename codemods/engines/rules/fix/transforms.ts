// The string functions of `transform`. ast-grep itself runs them, so that its regular expressions and its idea of
// a word apply.
import { parseTree } from "../../../source/grammars.ts";
import type { Program } from "../../../source/language.ts";
import { capturedText, type Match } from "../match/match.ts";
import type { Transform } from "../rule.ts";

type StringFunction = Exclude<Transform, { kind: "rewrite" }>;

const MOST_KEPT = 1000;
const results = new WeakMap<StringFunction, Map<string, string>>();

export function applyStringFunction(transform: StringFunction, text: string): string {
  if ((results.get(transform)?.size ?? MOST_KEPT) >= MOST_KEPT) results.set(transform, new Map());
  const known = results.get(transform)!;
  if (!known.has(text)) known.set(text, run(transform, text));
  return known.get(text)!;
}

/** Only a node's text can be transformed. A tree's root spans it all, once the ends are not white space. */
function run({ kind, options }: StringFunction, text: string): string {
  const transform = {
    TEXT: { substring: { source: "$ROOT", startChar: 1, endChar: -2 } },
    RESULT: { [kind]: { ...options, source: "$TEXT" } },
  };
  return (
    parseTree("JavaScript", `;${text}\n;`)
      .find({ rule: { pattern: "$ROOT" }, transform })
      ?.getTransformed("RESULT") ?? ""
  );
}

/** A metavariable's text, for a message. Rewriters are not run. */
export function transformedText(program: Program, match: Match, name: string): string | undefined {
  const transform = match.rule.transform?.[name];
  if (!transform) return capturedText(program, match, name);
  const source = transformedText(program, match, transform.source) ?? "";
  return transform.kind === "rewrite" ? source : applyStringFunction(transform, source);
}
