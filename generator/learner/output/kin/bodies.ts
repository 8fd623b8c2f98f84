// A body may have braces or not, and a callback may be an arrow or a function. Where the fix does away with the
// statement or the callback, it does not matter which.
import type { RuleDocument } from "../document.ts";
import { shapeOf } from "../names.ts";
import { patternsOf, withPatterns } from "./patterns.ts";

type Respelling = [spelling: RegExp, other: string];

const BRANCHES: Respelling[] = [
  [/^(if \(.*\)) \{ ([^{};]*;) \}$/, "$1 $2"],
  [/^(if \(\S*(?: \S+ \S*)?\)) ([^{};]*;)$/, "$1 { $2 }"],
];
const CALLBACKS: Respelling[] = [
  [/\) => \{ return ([^{};]*); \}(?=\)+;?$)/, ") => $1"],
  [/\) => ([^{};]*\))(?=\);?$)/, ") => { return $1; }"],
  [/(\([^()]*\)) => (?=\{)/, "function $1 "],
  [/function ?(\([^()]*\)) ?(?=\{)/, "$1 => "],
];

/** These mean one thing in an arrow, and another in a function. */
const USES_THIS = { has: { regex: "^(this|arguments)$", pattern: "$_", stopBy: "end" } };

export function withOtherBodies(documents: RuleDocument[]): RuleDocument[] {
  const taken = new Set(documents.flatMap(({ rule }) => patternsOf(rule).map(shapeOf)));
  return documents.flatMap((document) => {
    const { id, rule, fix, language } = document;
    if (!fix || language === "python") return document;
    const respellings = [...(/\bif\b/.test(fix) ? [] : BRANCHES), ...(/=>|\bfunction\b/.test(fix) ? [] : CALLBACKS)];
    const others = respellings
      .reduce(
        (all, [spelling, other]) => [...all, ...all.map((each) => each.replace(spelling, other))],
        patternsOf(rule),
      )
      .filter((other) => !taken.has(shapeOf(other)) && taken.add(shapeOf(other)));
    if (others.length === 0) return document;
    const own = withPatterns(rule, others);
    const inFunction = { has: { kind: "function_expression", ...USES_THIS, stopBy: "end" } };
    const guards = others.join().includes("function")
      ? { all: [...((own.all ?? []) as unknown[]), { not: inFunction }] }
      : {};
    return [document, { ...document, id: `${id}-other-body`, rule: { ...own, ...guards } }];
  });
}
