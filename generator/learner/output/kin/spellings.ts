// The language has several spellings for some things. A rule for one serves the others.
import { anyOf } from "../../guards/feature.ts";
import { capitalized } from "../../patterns/derive.ts";
import { summaryOf, type RuleDocument } from "../document.ts";
import { shapeOf } from "../names.ts";

export function withOtherSpellings(documents: RuleDocument[]): RuleDocument[] {
  const taken = new Set(documents.map(({ rule }) => shapeOf(rule.pattern)));
  return documents.flatMap((document) => {
    const { rule, fix, language } = document;
    // A guard on the site, or on a capture that another spelling lacks, would not mean the same there.
    if (typeof rule.pattern !== "string" || !fix || Object.keys(rule).length > 1 || language === "python")
      return document;
    const kin = [borrowedMethods, inLongerRuns, logicalAssignments, twinValue].flatMap((kinOf) =>
      kinOf(String(rule.pattern), fix),
    );
    const others = kin.flatMap(({ suffix, patterns: all, fix: own }) => {
      const patterns = all.filter((pattern) => !taken.has(shapeOf(pattern)) && taken.add(shapeOf(pattern)));
      const other = { id: `${document.id}-${suffix}`, rule: anyOf(patterns.map((pattern) => ({ pattern }))), fix: own };
      const bound = Object.entries(document.metadata?.bindings ?? {}).filter(([name]) =>
        [...patterns, own].join().includes(name),
      );
      const metadata = document.metadata && {
        ...document.metadata,
        bindings: bound.length > 0 ? Object.fromEntries(bound) : undefined,
      };
      return patterns.length > 0 ? { ...document, ...other, metadata, message: summaryOf(patterns[0]!, own) } : [];
    });
    return [...others, document];
  });
}

interface Spelling {
  suffix: string;
  patterns: string[];
  fix: string;
}

/** `Array.prototype.join.call(a)` is `[].join.call(a)`; and a method of every object may be called either way. */
function borrowedMethods(pattern: string, fix: string): Spelling[] {
  const borrowed = /^(Object|Array)\.prototype\.(\w+)\.call\((.*)\)$/.exec(pattern);
  const direct = /^(\$\w+)\.(\w+)\((\$[A-Z]\w*)\)$/.exec(pattern);
  const isOfObjects = direct !== null && Object.hasOwn(Object.prototype, direct[2]!);
  const [owner, method, operands] =
    borrowed?.slice(1) ?? (isOfObjects ? ["Object", direct[2], `${direct[1]}, ${direct[3]}`] : []);
  if (!owner) return [];
  const owners = [`${owner}.prototype`, ...(owner === "Object" ? ["Object", "({})", "{}"] : ["[]"])];
  const patterns = owners.map((each) => `${each}.${method}.call(${operands})`);
  return [{ suffix: "borrowed", patterns, fix }];
}

/** `a = a || b` to `a ||= b` holds for the other two operators, and where `b` has that operator too. */
function logicalAssignments(pattern: string, fix: string): Spelling[] {
  const [, target, shown, value] = /^(\$\w+) = \1 (\|\||\?\?|&&) (\$\w+)$/.exec(pattern) ?? [];
  if (fix !== `${target} ${shown}= ${value}`) return [];
  return Object.entries({ or: "||", nullish: "??", and: "&&" }).flatMap(([name, operator]) =>
    [value, `${value} ${operator} $FURTHER`].map((rest, i) => ({
      suffix: i ? `${name}-twice` : name,
      patterns: [`${target} = ${target} ${operator} ${rest}`],
      fix: `${target} ${operator}= ${rest}`,
    })),
  );
}

const TWIN_WORDS: Record<string, string> = { true: "false", false: "true", null: "undefined", undefined: "null" };
const TWIN_WORD = /(?<![\w$"'])(true|false|null|undefined)\b|(?<=\.\w*[a-z])(True|False|Null|Undefined)\b/g;

/** Where a member is named for a value, as in `a.is.true` and `a.isNull()`, another is named for its twin. */
function twinValue(pattern: string, fix: string): Spelling[] {
  const [old, now] = [pattern, fix].map((code) => code.match(TWIN_WORD)?.join().toLowerCase());
  const twin = old === now ? TWIN_WORDS[old ?? ""] : undefined;
  if (!twin || !new RegExp(String.raw`\.\w*${old}\b`, "i").test(`${pattern} ${fix}`)) return [];
  const turned = (code: string): string => code.replace(TWIN_WORD, (word) => (word === old ? twin : capitalized(twin)));
  return [{ suffix: twin, patterns: [turned(pattern)], fix: turned(fix) }];
}

/** In `x && a && a.b`, the parser's `a` belongs with `x`. */
function inLongerRuns(pattern: string, fix: string): Spelling[] {
  if (pattern.split(" && ").length !== 2 || /\|\||\?\?| \? /.test(pattern + fix) || !/^\$\w+ && /.test(pattern))
    return [];
  const [, start, name] = /^(\$\w+) && \1\.(\$\w+)$/.exec(pattern) ?? [];
  const isChain = fix === `${start}?.${name}`;
  const longer = ["", "($$$FURTHER_ARGS)"].map((call, i) => ({
    suffix: i ? "twice-and-called" : "twice",
    patterns: [`${pattern} && ${start}.${name}.$FURTHER${call}`],
    fix: `${fix}?.$FURTHER${call}`,
  }));
  return [
    ...(isChain ? longer : []),
    { suffix: "after-others", patterns: [`$OTHERS && ${pattern}`], fix: `$OTHERS && ${fix}` },
  ];
}
