// A file that the rules have been through may only look finished. Where the examples give cause to doubt a rule, it
// still makes its edit, and each site of it is reported for a person to check.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { excerpt } from "../../../codemods/source/text/wording.ts";
import type { Change } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import type { ImportMap } from "../imports/import-map.ts";
import { documentOf, languageName, type RuleDocument } from "../output/document.ts";
import { globOf } from "../output/globs.ts";
import { present } from "../output/metadata.ts";
import { leavesOf } from "../patterns/term.ts";
import type { Verdict } from "../search/judge.ts";
import { isCommonplace } from "../trees/common-names.ts";
import { namesIn } from "../trees/names.ts";
import { descendants, textOf, type Node } from "../trees/node.ts";
import { isName } from "../trees/roles.ts";
import { fallsShort, type Trial } from "../trial.ts";
import { disagree, undoneIn } from "./agreement.ts";
import { isKeyList, keysIn } from "./keyed.ts";
import { placeOf } from "./place.ts";

export function unfinishedReports(trials: readonly Trial[], rules: Verdict[], imports: ImportMap): RuleDocument[] {
  const words = new Set(
    rules.flatMap(({ pattern, fix }) => leavesOf(pattern, ...fix).map(({ word }) => word!)).filter(isDistinctive),
  );
  const disputed = disagree(trials, rules) ? trials.flatMap(undoneIn) : [];
  const reports = rules.flatMap((rule) => {
    const edited = trials.filter(({ diff }) => rule.hits.some((hit) => hit.diff === diff));
    const lacking = commonUndoneEdits(edited, words);
    const reason = reasonToCheck(lacking) ?? (edited.length === 1 ? discordOver(rule, disputed) : undefined);
    const finished = edited.filter((trial) => !fallsShort(trial));
    return reason ? reportOf(rule, reason, finished, companyOf(lacking, finished)) : [];
  });
  return rules.length > 0 ? reports : importReports(imports, trials);
}

/** The edits of one kind that no rule makes, if most of these files hold one. */
function commonUndoneEdits(trials: readonly Trial[], ruleWords: ReadonlySet<string>): Change[] {
  const undone = trials.flatMap(undoneIn);
  const traits = undone.flatMap((change) =>
    traitsOf(change).map((trait) => ({ trait: ruleWords.has(trait.slice(1)) ? "a word of the rules" : trait, change })),
  );
  const filesOf = (group: typeof traits): number => new Set(group.map(({ change }) => change.before.program)).size;
  const [commonest] = [...groupBy(traits, ({ trait }) => trait).values()].sort((a, b) => filesOf(b) - filesOf(a));
  if (!commonest || filesOf(commonest) < Math.max(2, 0.6 * trials.length)) return [];
  return commonest.map(({ change }) => change);
}

/**
 * Where some examples need an entry added and another needs none, the keys that stand beside it in each of the former,
 * and are not in the latter, tell the files apart.
 */
function companyOf(lacking: Change[], finished: Trial[]): string[] {
  const additions = lacking.filter(({ type, before }) => type === "insert" && isKeyList(before));
  const byFile = [...groupBy(additions, ({ before }) => before.program).values()];
  if (finished.length === 0 || byFile.length < distinct(lacking, ({ before }) => before.program).length) return [];
  const [first = [], ...others] = byFile.map((changes) => changes.flatMap(({ before }) => keysIn(before)));
  return [...new Set(first)]
    .filter((key) => isDistinctive(key) && others.every((keys) => keys.includes(key)))
    .filter((key) => finished.every(({ diff }) => !namesIn(diff.before).has(key)));
}

function reasonToCheck([change]: Change[]): string | undefined {
  if (!change) return undefined;
  const { before, after, type } = change;
  const what = type === "insert" ? `add ${excerpt(textOf(after), 40)}` : `${type} ${excerpt(textOf(before), 40)}`;
  return `with this edit, most examples make another that no rule does (they ${what} at ${placeOf(before)}); check whether this file needs one`;
}

/** Why to doubt a rule that one example shows: an edit that no rule makes takes out its names, or it has none. */
function discordOver({ pattern }: Verdict, undone: Change[]): string | undefined {
  const names = leavesOf(pattern)
    .filter(isName)
    .map(({ word }) => word!);
  const takesOut = (change: Change, word: string): boolean =>
    isDistinctive(word) && namesIn(change.before).has(word) && traitsOf(change).includes(`-${word}`);
  const change = undone.find((other) => names.length === 0 || names.some((word) => takesOut(other, word)));
  return (
    change &&
    `each example makes this change in its own way, and no rule makes the one at ${placeOf(change.before)}; check that this edit suits this place`
  );
}

/**
 * Two edits are of a kind if they both concern the rules' names, if they bring in or take out the same word, or turn
 * the same syntax into the same.
 */
function traitsOf({ type, before, after }: Change): string[] {
  const wordsIn = (node?: Node): Set<string> =>
    new Set(node ? [...descendants(node)].flatMap((part) => (/\w/.test(part.word ?? "") ? part.word! : [])) : []);
  const [olds, news] = [wordsIn(type === "insert" ? undefined : before), wordsIn(after)];
  return [
    ...[...olds]
      .filter((word) => !news.has(word) && !/^(const|let|return|if|this)$/.test(word))
      .map((word) => `-${word}`),
    ...[...news]
      .filter((word) => !olds.has(word) && !/^(const|let|return|if|this)$/.test(word))
      .map((word) => `+${word}`),
    `${type} ${before.kind} ${after?.kind}`,
  ];
}

function reportOf(verdict: Verdict, message: string, finished: Trial[], company: string[]): RuleDocument {
  const { id, language, ignores = [], rule, constraints = {}, metadata } = documentOf(verdict).document;
  const { imports: _imports, shorthand: _shorthand, async: _async, ...matching } = metadata ?? {};
  const inCompany = { inside: { kind: "program", stopBy: "end", regex: `\\b(${company.join("|")})\\b` } };
  return {
    id: `check-${id}`,
    language,
    ...present({ ignores: [...ignores, ...finished.map(({ diff }) => globOf(diff.before.program.path))] }),
    message,
    rule: company.length > 0 ? { all: [rule, inCompany] } : rule,
    ...present({ constraints, metadata: matching }),
  };
}

/** Where only the import map edits, its packages mark the files. */
function importReports({ entries, language }: ImportMap, trials: readonly Trial[]): RuleDocument[] {
  const packages = entries
    .filter(({ from, to }) => to && /^[\w@][^$]*$/.test(from))
    .map(({ from }) => escapeRegex(from));
  const message =
    language === "javascript" && packages.length > 0 ? reasonToCheck(commonUndoneEdits(trials, new Set())) : undefined;
  if (!message) return [];
  const rule = { kind: "string_fragment", regex: `^(${[...new Set(packages)].join("|")})$` };
  return [{ id: "check-imports", language: languageName(trials[0]!.diff.before.program.grammar()), message, rule }];
}

function isDistinctive(word: string): boolean {
  return /^[A-Za-z_]\w+$/.test(word) && !isCommonplace(word);
}
