// Leftovers that go by a word alone, whatever the code around it.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import type { Condition } from "../../guards/feature.ts";
import { isSpecifier, type Move } from "../../imports/moves.ts";
import { anyName } from "../../output/spell.ts";
import { wordsOf } from "../../patterns/derive.ts";
import type { Verdict } from "../../search/judge.ts";
import { isCoined, isCommonplace } from "../../trees/common-names.ts";
import { namesakesIn, namesIn } from "../../trees/names.ts";
import { descendants, originOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { oldNamesOf } from "../old-names.ts";

export interface WordMark {
  /** One of the examples' own uses, or at least some code of theirs. */
  name: Node;
  subject: string;
  /** How the rule's id opens, unless with "old". */
  id?: string;
  rule: Condition;
  /** Globs, where it holds only in some files. */
  files?: string[];
  ignores?: string[];
  bindings?: Record<string, unknown>;
  reason?: string;
}

/** A coined name such as `showBanner` is the old form as a member, a key or a variable alike. */
export function coinedNames(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const survives = ({ word }: Node): boolean => diffs.some(({ after }) => namesIn(after).has(word!));
  const isOwnCoinage = (name: Node): boolean =>
    wordsOf(name.word!).length > 1 &&
    !isCommonplace(name.word!) &&
    (role.isLabel(name) || originOf(name)?.kind === "local");
  const names = rules.flatMap(oldNamesOf).filter((name) => isOwnCoinage(name) && !survives(name));
  return distinct(names, (name) => name.word).map((name) => ({
    name,
    subject: name.word!,
    rule: anyName(name),
  }));
}

/**
 * The same holds of a member, key or attribute that lives on only as a variable, and of one that several examples lose
 * though no rule spells it out.
 */
export function lostLabels(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const survives = ({ word }: Node): boolean => diffs.some(({ after }) => namesakesIn(after, word!).some(role.isLabel));
  const isLostTwice = ([, ...others]: Node[]): boolean => others.length > 0;
  const firstInEach = diffs.flatMap(({ before }) =>
    [...namesIn(before).values()].flatMap((all) => all.find(role.isLabel) ?? []),
  );
  const recurring = [...groupBy(firstInEach, ({ word }) => word).values()].filter(isLostTwice).flat();
  const labels = [...rules.flatMap(oldNamesOf).filter(role.isLabel), ...recurring].filter(
    (name) => name.program.language.name === "javascript" && isCoined(name.word!) && !survives(name),
  );
  return distinct(labels, ({ word }) => word).map((name) => ({
    name,
    subject: name.word!,
    rule: { kind: "property_identifier", regex: `^${escapeRegex(name.word!)}$` },
  }));
}

/** A coined word that the examples take out of their strings, as they do when it becomes a constant. */
export function wordsInTexts(diffs: Diff[]): WordMark[] {
  const wordsIn = (tree: Node): { word: string; name: Node }[] =>
    [...descendants(tree)]
      .filter(({ kind }) => kind === "string" || kind === "string_fragment")
      .flatMap((name) => (name.word?.match(/[\w$-]{6,}/g) ?? []).map((word) => ({ word, name })));
  const edited = diffs.filter(({ changes }) =>
    changes.some(({ before }) => role.isText(before) || before.kind === "string_fragment"),
  );
  if (edited.length < 2) return [];
  const surviving = new Set(diffs.flatMap(({ after }) => wordsIn(after).map(({ word }) => word)));
  const gone = edited
    .flatMap(({ before }) => wordsIn(before))
    .filter(({ word, name }) => wordsOf(word).length > 1 && !surviving.has(word) && !isSpecifier(name));
  return [...groupBy(gone, ({ word }) => word)]
    .filter(([, uses]) => distinct(uses, ({ name }) => name.program).length > 1)
    .slice(0, 3)
    .map(([word, [use]]) => {
      const kind = use!.name.program.language.name === "python" ? "string_content" : "string_fragment";
      return {
        name: use!.name,
        subject: word,
        rule: { kind, regex: escapeRegex(word), all: [{ regex: `(^|[^\\w-])${escapeRegex(word)}($|[^\\w-])` }] },
      };
    });
}

/** A package is also named in a bundler's or a test runner's settings, where no import shows it. */
export function packagesInTexts(moves: Move[], diffs: Diff[]): WordMark[] {
  const isGone = (name: string): boolean =>
    diffs.every(({ after }) => !new RegExp(`["']${escapeRegex(name)}["'/]`).test(after.program.text));
  const packages = moves.filter(
    ({ from, to, diff }) =>
      diff.before.program.language.name === "javascript" &&
      from !== to &&
      !to.startsWith(".") &&
      /^(@[\w-]+\/[\w-]+|\w+(-\w+)+)$/.test(from) &&
      isGone(from),
  );
  const isWhole = (from: string): boolean =>
    distinct(
      moves.filter((move) => move.from === from),
      ({ names }) => names?.[0],
    ).length > 1;
  return distinct(packages, ({ from }) => from)
    .filter(({ from }) => isWhole(from))
    .map(({ from, to, diff }) => ({
      name: diff.before,
      subject: from,
      rule: {
        kind: "string_fragment",
        regex: `^${escapeRegex(from)}$`,
        inside: { kind: "string", inside: { any: [{ kind: "array" }, { kind: "pair" }] } },
      },
      reason: `the examples replace ${from} with ${to}, and this names it`,
    }));
}
