import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { globalsNowImported } from "../../follow-ups/globals.ts";
import { wordsOf } from "../../patterns/derive.ts";
import type { Verdict } from "../../search/judge.ts";
import { BUILT_IN_FUNCTIONS } from "../../trees/common-names.ts";
import { descendants, originOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import type { WordMark } from "./words.ts";

const ANY_COMPONENTS_PROPS = ["key", "ref", "id", "className", "style", "role", "on[A-Z].*", "(aria|data)-.*"];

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
    const isNew = (word: string): boolean =>
      known.some((label) => label.word === word && !diffs.some(({ source }) => source.get(label)?.word === word));
    const bystanders = [...kept].filter((word) => !isNew(word));
    const themes = wordsOf(olds[0]!).filter(
      (word) =>
        olds.every((old) => wordsOf(old).includes(word)) && !bystanders.some((name) => wordsOf(name).includes(word)),
    );
    const [theme] = themes;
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
    const allowed = !isWholesale && added ? `(?i)${added}` : `^(${names.map(escapeRegex).join("|")})$`;
    const name = {
      nthChild: { position: 1, reverse: true },
      ...(!isWholesale && { regex: `(?i)${themes.join(".*")}` }),
      not: { regex: allowed },
    };
    // The plain word spares a file that lacks it the parse.
    const all = [{ regex: `^${escapeRegex(start)}` }];
    const rule = { kind: labels[0]!.parent!.kind, regex: `^${escapeRegex(start)}\\s*[.(]`, all, has: name };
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

/** Where the examples import several globals from one module, it is likely to be the home of others that they lack. */
export function unseenGlobals(diffs: Diff[]): WordMark[] {
  return [...groupBy(globalsNowImported(diffs), ({ name }) => name.module)].flatMap(([module, group]) => {
    const seen = [...new Set(group.map(({ name }) => name.local))].sort();
    const { diff } = group[0]!;
    if (seen.length < 3 || diff.after.program.language.name !== "javascript") return [];
    const kept = diffs.flatMap(({ after }) =>
      [...descendants(after)].filter(
        (node) => role.isVariable(node) && role.isCallee(node) && originOf(node)?.kind === "global",
      ),
    );
    const allowed = [...new Set([...BUILT_IN_FUNCTIONS, ...kept.map(({ word }) => escapeRegex(word!))])];
    const importsIt = { kind: "program", stopBy: "end", regex: escapeRegex(module) };
    return {
      name: diff.before,
      subject: `${module} global`,
      rule: {
        kind: "identifier",
        pattern: "$NAME",
        regex: "^[a-z]",
        not: { regex: `^(${allowed.join("|")})$` },
        inside: { kind: "call_expression", field: "function", inside: importsIt },
      },
      bindings: { $NAME: "global" },
      reason: `the examples import ${seen.slice(0, 3).join(", ")} from ${module}; $NAME may have to come from there too`,
    };
  });
}

/** Where many props of a module's components go, and each example shows others, yet more will have to. */
export function unseenProps(diffs: Diff[]): WordMark[] {
  const attributesIn = (tree: Node): Node[] => [...descendants(tree)].filter(({ kind }) => kind === "jsx_attribute");
  const moduleOf = (attribute: Node): string | undefined => {
    const origin = originOf(role.headOf(attribute.parent!)!);
    return origin?.kind === "import" ? origin.module : undefined;
  };
  const isDropped = (attribute: Node, { becomes }: Diff): boolean => {
    const [tag, now] = [attribute.parent!, becomes.get(attribute.parent!)];
    const keys = role.isTag(now) && role.nameOf(now!) === role.nameOf(tag) ? role.entriesOf(now!) : undefined;
    return keys !== undefined && !keys.some((key) => role.nameOf(key) === role.nameOf(attribute));
  };
  const dropped = diffs.flatMap((diff) => attributesIn(diff.before).filter((attribute) => isDropped(attribute, diff)));
  return [...groupBy(dropped, moduleOf)].flatMap(([module, group]) => {
    const olds = [...new Set(group.map((attribute) => role.nameOf(attribute)!))];
    const files = new Set(group.map(({ program }) => program)).size;
    if (module === undefined || olds.length < 4 || files < 2) return [];
    const tags = [...new Set(group.map(({ parent }) => role.nameOf(parent!)!))].sort();
    const kept = diffs.flatMap(({ after }) =>
      attributesIn(after).filter((attribute) => moduleOf(attribute) === module),
    );
    const allowed = [
      ...new Set([...ANY_COMPONENTS_PROPS, ...kept.map((attribute) => escapeRegex(role.nameOf(attribute)!))]),
    ];
    const onTag = {
      kind: "jsx_attribute",
      inside: { has: { field: "name", regex: `^(${tags.map(escapeRegex).join("|")})$` } },
    };
    return {
      name: group[0]!,
      subject: `${tags[0]} prop`,
      rule: { kind: "property_identifier", not: { regex: `^(${allowed.join("|")})$` }, inside: onTag },
      reason: `the examples change ${olds.slice(0, 4).join(", ")} of ${tags.join(", ")}, and no rule covers this prop; check it`,
    };
  });
}
