// Where arguments become options, each position has its key. The rules for one function, and the parameters in its
// definition, make one table of them. That serves the calls that no rule is for: those with further arguments, and
// those that pass `undefined` or `null` only to reach a later one.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { type Condition } from "../../guards/feature.ts";
import { ARGUMENTS } from "../../guards/site-features.ts";
import {
  holesOf,
  keyOf,
  nodeOf,
  partsOf,
  substitute,
  unusedId,
  type Hole,
  type Literal,
  type Term,
} from "../../patterns/term.ts";
import { parametersOf } from "../../project/parameters.ts";
import * as role from "../../trees/roles.ts";
import { textOf, type Node } from "../../trees/node.ts";
import { documentOf, type Guarded, type RuleDocument, type Written } from "../document.ts";
import { present, writesShorthand } from "../metadata.ts";
import { slug } from "../names.ts";

const PLACEHOLDER = "^(undefined|null|void 0)$";

/** A rule that puts a run of its arguments into one object, and does nothing else to them. */
interface Gathering {
  rule: Guarded;
  list: Literal;
  options: Literal;
  /** How many arguments come before the run. */
  start: number;
  /** The key for each argument of the run. A placeholder has none. */
  keys: Keys;
}

type Keys = (string | undefined)[];

/** The rules as they are written, each function's table before its first rule. */
export function withPositionTables(rules: Guarded[]): Written[] {
  const calleeOf = ({ rule, start }: Gathering): string =>
    `${start} ${keyOf((rule.pattern as Literal).children.at(-2)!)}`;
  const groups = [
    ...groupBy(
      rules.flatMap((rule) => gatheringIn(rule) ?? []),
      calleeOf,
    ).values(),
  ];
  return rules.map((rule) => {
    const [written, group] = [documentOf(rule), groups.find(([first]) => first!.rule === rule)];
    return group ? { ...written, variants: [...tableRules(group), ...(written.variants ?? [])] } : written;
  });
}

function gatheringIn(rule: Guarded): Gathering | undefined {
  const { pattern, fix } = rule;
  const list = pattern.type === "literal" && role.isCall(pattern.node) ? pattern.children.at(-1) : undefined;
  const options = partsOf(...fix).findLast(
    (term): term is Literal => term.type === "literal" && term.node.kind === "object",
  );
  if (list?.type !== "literal" || !options || !role.isArguments(options.node.parent)) return undefined;
  const pairs = options.children.slice(1, -1).filter((term): term is Literal => term.type === "literal");
  const operands = list.children.slice(1, -1);
  const keys = operands.map((operand) => {
    const pair =
      operand.type === "hole" ? pairs.find(({ children }) => keyOf(children.at(-1)!) === keyOf(operand)) : undefined;
    return pair?.children[0]!.type === "literal" && role.isName(pair.children[0]!.node)
      ? role.nameOf(pair.node)
      : undefined;
  });
  const isGap = operands.map((term) => term.type === "literal" && isPlaceholder(term.node));
  const start = keys.findIndex((key, i) => key !== undefined || isGap[i]);
  const isWhole = keys.filter(Boolean).length === options.children.length - 2;
  const isPlain = operands.every((term, i) => (i < start ? term.type === "hole" && !term.many : keys[i] || isGap[i]));
  return start >= 0 && isWhole && isPlain ? { rule, list, options, start, keys: keys.slice(start) } : undefined;
}

function isPlaceholder(node: Node): boolean {
  return new RegExp(PLACEHOLDER).test(textOf(node));
}

function tableRules(group: Gathering[]): RuleDocument[] {
  const keys = tableOf(group);
  const shown = group.find(({ rule }) => !rule.isImplied);
  // An example that keeps such a value shows that it means something.
  const keepsOne = group.some(({ rule }) =>
    rule.hits.some(({ captures }) => [...captures.values()].flat().some(isPlaceholder)),
  );
  if (keys.length < 2 || !shown || keepsOne) return [];
  const { document } = documentOf(withRun(shown));
  const [run] = /\$\$\$\w+(?=,?\s*\})/.exec(document.fix!)!;
  const rewriters = rewritersFor(keys, shown.start, writesShorthand(shown.rule.fix));
  const joinBy = textOf(shown.options.node).includes("\n") ? ",\n" : ", ";
  return [
    {
      id: `${slug(role.nameOf(nodeOf(shown.rule.pattern)) ?? "")}-options-by-position`,
      language: document.language,
      message: `the arguments become the options ${keys.filter(Boolean).join(", ")}, but for those that only hold a place`,
      rule: { ...document.rule, all: [...((document.rule.all as Condition[]) ?? []), ...conditionsFor(keys, group)] },
      ...present({ constraints: document.constraints ?? {} }),
      rewriters,
      transform: { OPTIONS: { rewrite: { source: run, rewriters: rewriters.map(({ id }) => id), joinBy } } },
      fix: document.fix!.replace(run, () => "$OPTIONS"),
      ...present({ metadata: document.metadata ?? {} }),
    },
  ];
}

/** Empty where the rules give one position two keys, as overloads do. */
function tableOf(group: Gathering[]): Keys {
  const shown: Keys = Array.from(
    { length: Math.max(...group.map(({ keys }) => keys.length)) },
    (_, i) => group.find(({ keys }) => keys[i])?.keys[i],
  );
  const agreesWith = (table: Keys, keys: Keys): boolean => keys.every((key, i) => !key || key === table[i]);
  if (!group.every(({ keys }) => agreesWith(shown, keys))) return [];
  const { rule, start } = group[0]!;
  const signatures = parametersOf(role.headOf(nodeOf(rule.pattern))!).map((names) => names.slice(start));
  return signatures.find((names) => names.length >= shown.length && agreesWith(names, shown)) ?? shown;
}

/** The rule with one hole for all that it gathers. */
function withRun({ rule, list, options, start }: Gathering): Guarded {
  const id = unusedId(rule);
  const withHole = (within: Literal, from: number, term: Term): Term => {
    const run: Hole = { type: "hole", id, many: true, nodes: within.children.slice(from, -1).map(nodeOf) };
    const children = [...within.children.slice(0, from), run, within.children.at(-1)!];
    return substitute(term, (part) => (part === within ? { ...within, children } : undefined));
  };
  const pattern = withHole(list, start + 1, rule.pattern);
  const guards = rule.guards.filter(
    ({ subject, feature }) =>
      holesOf(pattern).some((hole) => hole.id === subject) || (subject === "site" && !ARGUMENTS.includes(feature)),
  );
  return { ...rule, pattern, fix: rule.fix.map((term) => withHole(options, 1, term)), guards, isImplied: true };
}

/** The call has a placeholder, or more arguments than any rule takes; and each other argument has a key. */
function conditionsFor(keys: Keys, group: Gathering[]): Condition[] {
  const argument = (condition: Condition): Condition => ({ has: { kind: "arguments", has: condition } });
  const { start } = group[0]!;
  const from = (count: number): string => `n+${start + count}`;
  const most = Math.max(1, ...group.flatMap((each) => (each.keys.every(Boolean) ? each.keys.length : [])));
  const isValue = { not: { regex: PLACEHOLDER } };
  const keyless = keys.flatMap((key, i) => (key ? [] : { nthChild: start + i + 1, ...isValue }));
  const refused = [{ kind: "comment" }, { kind: "spread_element" }, { nthChild: from(keys.length + 1) }, ...keyless];
  return [
    argument({ any: [{ nthChild: from(1), regex: PLACEHOLDER }, { nthChild: from(most + 1) }] }),
    argument({ nthChild: from(1), ...isValue }),
    { not: argument({ any: refused }) },
  ];
}

function rewritersFor(keys: Keys, start: number, isShort: boolean): ({ id: string } & Condition)[] {
  const entries = keys.flatMap((key, i) => (key ? { key, nthChild: start + i + 1 } : []));
  const operand = { pattern: "$OPERAND", inside: { kind: "arguments" } };
  const namesakes = entries.map(({ key, nthChild }) => ({ nthChild, regex: `^${escapeRegex(key)}$` }));
  return [
    ...(isShort ? [{ id: "as-shorthand", rule: { ...operand, any: namesakes }, fix: "$OPERAND" }] : []),
    ...entries.map(({ key, nthChild }) => ({
      id: slug(key),
      rule: { ...operand, nthChild, not: { regex: PLACEHOLDER } },
      fix: `${key}: $OPERAND`,
    })),
  ];
}
