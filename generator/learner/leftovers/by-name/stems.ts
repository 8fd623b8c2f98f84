// Where several names that share a stem all go, as `onFault` and `setOnFault` do, so will the others that hold it.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { anyName, anyNameOrKey } from "../../output/spell.ts";
import { isAnywhere, isInProportion } from "../../project/census.ts";
import type { Verdict } from "../../search/judge.ts";
import { isCoined, isCommonplace } from "../../trees/common-names.ts";
import { namesIn } from "../../trees/names.ts";
import { originOf, type Node } from "../../trees/node.ts";
import { isLabel, isName, isVariable } from "../../trees/roles.ts";
import { oldNamesOf } from "../old-names.ts";
import type { WordMark } from "./words.ts";

const SHORTEST_STEM = 5;
const MOST_STEMS = 3;

export function stemMarks(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const surviving = new Set(diffs.flatMap(({ after }) => [...namesIn(after).keys()]));
  const survivors = [...surviving].join();
  const renamed = diffs.flatMap(({ changes }) =>
    changes.filter(({ after }) => isName(after)).map(({ before }) => before),
  );
  const inRules = rules.flatMap(({ hits }) =>
    hits.flatMap(({ spelled, captures }) => [...spelled, ...[...captures.values()].flat()]),
  );
  const gone = [...renamed, ...inRules].filter((name) => isName(name) && !surviving.has(name.word!));
  const sightings = distinct(gone, ({ word, program }) => `${word} ${program.path}`).flatMap((name) =>
    stemsOf(name.word!).map((stem) => ({ stem, name })),
  );
  const wordsOf = (group: typeof sightings): string[] => [...new Set(group.map(({ name }) => name.word!))];
  const candidates = [...groupBy(sightings, ({ stem }) => spellingsOf(stem).join("|"))]
    .filter(
      ([, group]) =>
        wordsOf(group).length > 1 &&
        isRecurring(
          group.map(({ name }) => name),
          inRules,
        ),
    )
    .filter(([regex]) => !new RegExp(regex).test(survivors))
    .sort(([a, x], [b, y]) => wordsOf(y).length - wordsOf(x).length || b.length - a.length);

  const marks: WordMark[] = [];
  const covered = new Set<string>();
  for (const [regex, group] of candidates) {
    const [{ stem, name }, words] = [group[0]!, wordsOf(group)];
    if (marks.length === MOST_STEMS || words.some((word) => covered.has(word))) continue;
    if (!isInProportion(name.program.root, new RegExp(regex), new RegExp(words.map(escapeRegex).join("|")))) continue;
    for (const word of words) covered.add(word);
    const reason = `the examples change ${words.slice(0, 3).join(", ")}, and no rule covers this use of a name with ${stem}`;
    marks.push({ name, subject: stem, rule: anyNameOrKey(name, regex), reason });
  }
  return marks;
}

/** What is named after a coined name that goes, as `BigDialProps` is after `BigDial`, often goes with it. */
export function longerNames(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const olds = rules.flatMap(oldNamesOf).filter((name) => isLabel(name) || originOf(name)?.kind === "import");
  return goneCoinages(olds, diffs).flatMap((name) => {
    const regex = `^${name.word}[A-Z]`;
    const { root } = name.program;
    const [longer, own] = [new RegExp(`\\b${name.word}[A-Z]`), new RegExp(`\\b${name.word}\\b`)];
    if (!isAnywhere(root, longer) || !isInProportion(root, longer, own)) return [];
    const any = [
      { kind: "identifier", inside: { kind: "import_specifier" } },
      { kind: name.kind, inside: { kind: name.parent!.kind } },
    ];
    const rule = { regex, all: [{ regex: name.word }], any: isLabel(name) ? any : any.slice(0, 1) };
    return { ...namedAfter(name.word!, diffs), rule };
  });
}

/** So does what hands it on under a longer name, as `onRingBell` does `ringBell`. */
export function enclosingNames(rules: Verdict[], diffs: Diff[]): WordMark[] {
  return goneCoinages(rules.flatMap(oldNamesOf), diffs).flatMap((name) => {
    const [word, { root }] = [name.word!, name.program];
    const capitalised = word[0]!.toUpperCase() + word.slice(1);
    const regex = `[a-z]${capitalised}$`;
    const [longer, own] = [new RegExp(`[a-z]${capitalised}\\b`), new RegExp(`\\b${word}\\b`)];
    if (capitalised === word || !isAnywhere(root, longer) || !isInProportion(root, longer, own)) return [];
    return { ...namedAfter(word, diffs), rule: { ...anyName(name, regex), all: [{ regex: capitalised }] } };
  });
}

function goneCoinages(names: Node[], diffs: Diff[]): Node[] {
  const survivors = diffs.flatMap(({ after }) => [...namesIn(after).keys()]).join();
  const gone = names
    .filter(({ program }) => program.language.name === "javascript")
    .filter(({ word }) => isCoined(word!) && /^\w+$/.test(word!) && !survivors.includes(word!));
  return distinct(gone, ({ word }) => word);
}

function namedAfter(word: string, diffs: Diff[]): Omit<WordMark, "rule"> {
  const reason = `the examples give up ${word}, and none shows this, which is named after it`;
  return { name: diffs[0]!.before, subject: word, id: "named after", reason };
}

/** A renaming within one file may be that file's own affair. */
function isRecurring(names: Node[], inRules: Node[]): boolean {
  return distinct(names, ({ program }) => program).length > 1 || names.every((name) => inRules.includes(name));
}

/** Each run of a name's words. */
function stemsOf(name: string): string[] {
  const words = name.match(/[A-Z]{2,}(?![a-z])_?|[A-Z]?[a-z\d]+_?|[A-Z]_?/g) ?? [];
  const runs = words.flatMap((_, start) =>
    words.slice(start).map((__, i) => words.slice(start, start + i + 1).join("")),
  );
  return [...new Set(runs)].filter(
    (run) => run.length >= SHORTEST_STEM && name.includes(run) && !isCommonplace(run.toLowerCase()),
  );
}

/** Several words are the same stem at the start of a name and within one. A single word is kept to its case. */
function spellingsOf(stem: string): string[] {
  const [first, rest] = [stem[0]!, stem.slice(1)];
  return /[a-z][A-Z]/.test(stem) ? [first.toLowerCase() + rest, first.toUpperCase() + rest] : [stem];
}

/**
 * Where several imported names lose one prefix or suffix, as `IUser` and `IPost` do, so will the others that have it.
 */
export function affixMarks(diffs: Diff[]): WordMark[] {
  const renames = diffs.flatMap(({ changes }) =>
    changes.flatMap(({ before, after }) =>
      isName(before) && isName(after) && isVariable(before) && originOf(before)?.kind === "import"
        ? affixOf(before.word!, after!.word!).map((regex) => ({ regex, name: before }))
        : [],
    ),
  );
  const imported = diffs.flatMap(({ after }) => after.program.imports());
  return [...groupBy(renames, ({ regex }) => regex)].flatMap(([regex, group]) => {
    const words = [...new Set(group.map(({ name }) => name.word!))];
    const { name } = group[0]!;
    const isLeft = imported.some(({ local }) => new RegExp(regex).test(local));
    if (words.length < 2 || isLeft || name.program.language.name !== "javascript") return [];
    const rule = {
      kind: "identifier",
      regex,
      inside: { any: [{ kind: "import_specifier" }, { kind: "import_clause" }] },
    };
    const reason = `the examples rename ${words.slice(0, 3).join(", ")}, and none shows this name, which is like them`;
    return { name, subject: words[0]!, id: "like", rule, reason };
  });
}

/** A test for names that have what the old one loses. */
function affixOf(old: string, now: string): string[] {
  if (old.length <= now.length) return [];
  if (old.startsWith(now)) return [`[a-z]${escapeRegex(old.slice(now.length))}$`];
  return old.endsWith(now) && /^[A-Z]/.test(now) ? [`^${escapeRegex(old.slice(0, -now.length))}[A-Z][a-z]`] : [];
}
