// Places where the old form is, though no pattern or binding leads there.
import { distinct } from "../distinct.ts";
import { escaped } from "../guards/feature.ts";
import { anyName } from "../output/spell.ts";
import { droppedNames, leavesOf } from "../patterns/term.ts";
import type { Verdict } from "../search/judge.ts";
import { isCommonplace, isShared } from "../trees/common-names.ts";
import { originOf, textOf } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { WordMark } from "./words.ts";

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
