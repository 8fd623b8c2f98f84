// Like operands that become the entries of one list, as in `a === x || a === y` to `[x, y].includes(a)`, may be more
// than the examples had. A rule takes all of a run or none of it.
import type { Condition } from "../../guards/feature.ts";
import { present } from "../metadata.ts";
import type { RuleDocument } from "../document.ts";
import { shapeOf } from "../names.ts";
import { withPatterns } from "./patterns.ts";

/** Each length takes a rule. A longer run is left to the leftovers. */
const LONGEST_RUN = 6;
const HOLE = /(?<!\$)\$[A-Z]\w*/g;

interface Run {
  operator: string;
  /** The hole that is each operand's own. */
  entries: string[];
  operandFor: (entry: string) => string;
}

export function withLongerRuns(documents: RuleDocument[]): RuleDocument[] {
  const taken = new Set(documents.map(({ rule }) => shapeOf(rule.pattern)));
  return documents.flatMap((document) => {
    const run = runOf(document);
    if (!run) return document;
    const { operator, entries, operandFor } = run;
    const endsRun = { not: { inside: { pattern: `$_${operator}${operandFor("$_")}` } } };
    const rule = { ...document.rule, all: [...((document.rule.all ?? []) as Condition[]), endsRun] };
    const last = entries.at(-1)!;
    const constraint = document.constraints?.[last.slice(1)];
    const further = Array.from({ length: LONGEST_RUN - entries.length }, (_, i) => `$FURTHER${i + 1}`);
    const longer = further.flatMap((_, i) => {
      const added = further.slice(0, i + 1);
      const all = [...entries, ...added];
      const pattern = all.map(operandFor).join(operator);
      if (taken.has(shapeOf(pattern))) return [];
      taken.add(shapeOf(pattern));
      const constraints = Object.fromEntries(constraint ? added.map((hole) => [hole.slice(1), constraint]) : []);
      return {
        ...document,
        id: `${document.id}-of-${all.length}`,
        rule: withPatterns(rule, [pattern]),
        ...present({ constraints: { ...document.constraints, ...constraints } }),
        fix: document.fix!.replace(HOLE, (hole) => (hole === last ? [hole, ...added].join(", ") : hole)),
      };
    });
    return [...longer, { ...document, rule }];
  });
}

function runOf({ rule: { pattern }, fix, transform }: RuleDocument): Run | undefined {
  if (typeof pattern !== "string" || !fix || transform) return undefined;
  const operator = / (\|\||&&|or|and) /.exec(pattern)?.[0];
  if (!operator) return undefined;
  const operands = pattern.split(operator);
  const isOwn = (hole: string): boolean => pattern.match(HOLE)!.filter((other) => other === hole).length === 1;
  const entries = operands.flatMap((operand) => operand.match(HOLE)?.find(isOwn) ?? []);
  const operandFor = (entry: string): string =>
    operands[0]!.replace(HOLE, (hole) => (hole === entries[0] ? entry : hole));
  const areAlike = entries.map(operandFor).join(operator) === pattern;
  const list = entries.join(", ");
  const areListed = [`[${list}]`, `(${list})`, `{${list}}`].some((each) => fix.includes(each) && !isCall(fix, each));
  return areAlike && areListed ? { operator, entries, operandFor } : undefined;
}

/** A function that takes two operands need not take three. */
function isCall(code: string, brackets: string): boolean {
  return brackets.startsWith("(") && /[\w)\]]$/.test(code.slice(0, code.indexOf(brackets)));
}
