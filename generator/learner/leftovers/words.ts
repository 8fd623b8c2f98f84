// Leftovers that go by a word alone, whatever the code around it.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import { wordsOf } from "../patterns/derive.ts";
import { droppedNames, leavesOf } from "../patterns/term.ts";
import { isCommonplace, isShared } from "../search/common-names.ts";
import { escaped, type Condition } from "../search/feature.ts";
import type { Verdict } from "../search/judge.ts";
import { descendants, originOf, textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { anyName } from "../output/spell.ts";
import { isSpecifier } from "../imports/moves.ts";

export interface WordMark {
  /** One of the examples' own uses. */
  name: Node;
  subject: string;
  rule: Condition;
  /** Globs, where it holds only in some files. */
  files?: string[];
  reason?: string;
}

/** A coined name such as `showBanner` is the old form as a member, a key or a variable alike. */
export function coinedNames(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const surviving = new Set(
    diffs.flatMap(({ after }) => [...descendants(after)].filter(role.isName).map((name) => name.word)),
  );
  const isCoined = (name: Node): boolean =>
    wordsOf(name.word!).length > 1 &&
    !isCommonplace(name.word!) &&
    (role.isLabel(name) || originOf(name)?.kind === "local");
  const names = rules.flatMap(droppedNames).filter((name) => isCoined(name) && !surviving.has(name.word));
  return distinct(names, (name) => name.word).map((name) => ({
    name,
    subject: name.word!,
    rule: anyName(name, isStem(name, diffs) ? `(?i)${escaped(name.word!)}` : undefined),
  }));
}

/** Where several names that hold one coined word all change, so will the others that hold it. */
function isStem({ word }: Node, diffs: Diff[]): boolean {
  const holds = (name: Node): boolean => role.isName(name) && name.word!.toLowerCase().includes(word!.toLowerCase());
  const namesIn = (side: "before" | "after"): Node[] =>
    diffs.flatMap((diff) => [...descendants(diff[side])].filter(holds));
  return distinct(namesIn("before"), (name) => name.word).length > 1 && namesIn("after").length === 0;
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
      return { name: use!.name, subject: word, rule: { kind, regex: `(^|[^\\w-])${escaped(word)}($|[^\\w-])` } };
    });
}

/** Where the old API is the project's own, the file that defines it is a part of the migration. */
export function definitions(rules: Verdict[]): WordMark[] {
  const marks = rules.flatMap((rule) => {
    const owners = rule.guards.flatMap(({ traits, negated }) =>
      negated ? [] : traits.flatMap((trait) => trait.names ?? []),
    );
    const [module] = [...leavesOf(rule.pattern), role.chainStartOf(rule.hits[0]!.node), ...owners].flatMap((name) => {
      const origin = role.isVariable(name) ? originOf(name) : undefined;
      return origin?.kind === "import" && origin.module.startsWith("./") ? [origin.module.slice(2)] : [];
    });
    const dropped = droppedNames(rule).findLast((leaf) => role.isLabel(leaf) || originOf(leaf)?.kind === "import");
    const name = dropped && role.isReceiver(dropped) ? dropped.parent!.children.at(-1) : dropped;
    return module && name ? [{ name, module }] : [];
  });
  return distinct(marks, ({ name, module }) => `${module} ${name.word}`).map(({ name, module }) => ({
    name,
    subject: name.word!,
    rule: anyName(name),
    files: [`${module}.*`, `${module}/index.*`],
    reason: `${name.word} is defined here, and the examples no longer use it; change or remove it with its last use`,
  }));
}

/** `Kit.run` may also be reached as `all.Kit.run`, which no binding shows. */
export function longerPaths(rules: Verdict[]): WordMark[] {
  const receivers = rules
    .flatMap(droppedNames)
    .filter((name) => role.isReceiver(name) && isShared(name) && /^[A-Z]/.test(name.word!));
  const members = receivers.map(({ parent }) => parent!).filter((member) => isCommonplace(role.nameOf(member)!));
  return distinct(members, textOf).map((member) => {
    const rule = { kind: member.kind, regex: `\\.${escaped(textOf(member))}$` };
    return { name: role.headOf(member)!, subject: textOf(member), rule };
  });
}

/** A component's prop also travels through its wrappers, and in objects that are handed to other components. */
export function strayProps(rules: Verdict[]): WordMark[] {
  const props = rules.flatMap(droppedNames).filter((name) => name.parent!.kind === "jsx_attribute");
  return distinct(props, ({ word }) => word).flatMap((name) => {
    const tag = role.nameOf(name.parent!.parent!)!;
    const inWrapper = {
      inside: { kind: "jsx_attribute", inside: { has: { field: "name", regex: `.${escaped(tag)}$` } } },
    };
    const inObject = {
      inside: { kind: "pair", inside: { kind: "jsx_attribute", stopBy: "end", not: { regex: "^(style|sx|css)\\b" } } },
    };
    const rule = {
      kind: name.kind,
      regex: `^${escaped(name.word!)}$`,
      any: [inWrapper, ...(isCommonplace(name.word!) ? [] : [inObject])],
    };
    return /^[A-Z]/.test(tag)
      ? {
          name,
          subject: `${name.word} prop`,
          rule,
          reason: `this ${name.word} may reach ${tag}, where the examples change it`,
        }
      : [];
  });
}

/** Where many members of one object change, those that no example shows are likely to change too. */
export function unseenMembers(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const changed = rules.flatMap((rule) =>
    rule.hits.flatMap(
      ({ node, spelled }) => spelled.findLast((part) => isMemberName(part) && part.word === role.nameOf(node)) ?? [],
    ),
  );
  const surviving = diffs.flatMap(({ after }) => [...descendants(after)].filter(isMemberName));
  const startOf = (label: Node): string | undefined => {
    const start = role.chainStartOf(label.parent!);
    return role.isName(start) ? start.word : undefined;
  };
  return [...groupBy(changed, startOf)].flatMap(([start, labels]) => {
    const olds = [...new Set(labels.map((label) => label.word!))];
    const known = surviving.filter((label) => startOf(label) === start);
    const kept = new Set(
      known
        .filter((label) => diffs.some(({ source }) => source.get(label)?.word === label.word))
        .map((label) => label.word!),
    );
    const theme = wordsOf(olds[0]!).find((word) => olds.every((old) => wordsOf(old).includes(word)));
    const isWholesale = !theme && olds.length >= 3 && 4 * olds.length >= kept.size;
    if (start === undefined || olds.length < 2 || !(isWholesale || theme)) return [];

    const names = [...new Set(known.map((label) => label.word!))]
      .filter((word) => isWholesale || wordsOf(word).includes(theme!))
      .sort();
    const added =
      theme &&
      names
        .flatMap(wordsOf)
        .find(
          (word) =>
            word !== theme &&
            olds.every((old) => !wordsOf(old).includes(word)) &&
            names.filter((name) => wordsOf(name).includes(word)).length > 1,
        );
    const allowed = !isWholesale && added ? `(?i)${added}` : `^(${names.map(escaped).join("|")})$`;
    const name = {
      nthChild: { position: 1, reverse: true },
      ...(!isWholesale && { regex: `(?i)${theme}` }),
      not: { regex: allowed },
    };
    const rule = { kind: labels[0]!.parent!.kind, regex: `^${escaped(start)}\\s*[.(]`, has: name };
    return [
      {
        name: labels[0]!,
        subject: `${start} member`,
        rule,
        reason: `the examples change ${olds.slice(0, 4).join(", ")} of ${start}, and do not show this member; check it`,
      },
    ];
  });
}

function isMemberName(node: Node): boolean {
  return role.isLabel(node) && role.isMember(node.parent);
}
