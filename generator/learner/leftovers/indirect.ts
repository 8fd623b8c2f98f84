// Places where the old form is, though no pattern or binding leads there.
import type { Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import { escaped } from "../guards/feature.ts";
import { anyName } from "../output/spell.ts";
import { wordsOf } from "../patterns/derive.ts";
import { droppedNames } from "../patterns/term.ts";
import type { Verdict } from "../search/judge.ts";
import { isBuiltInMethod, isCommonplace, isShared } from "../trees/common-names.ts";
import { namesIn } from "../trees/names.ts";
import { originOf, textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import type { WordMark } from "./words.ts";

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

/** A bundler's alias, or a copy of the function, leads to the old name by a path that no binding lists. */
export function otherImports(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const isStillImported = (word: string): boolean =>
    diffs.some(({ after }) => after.program.imports().some((name) => name.local === word || name.export === word));
  const names = rules
    .flatMap(droppedNames)
    .filter((name) => role.isVariable(name) && !role.isReceiver(name) && originOf(name)?.kind === "import")
    .filter(
      ({ word, program }) =>
        program.language.name === "javascript" && wordsOf(word!).length > 1 && !isStillImported(word!),
    );
  const requiring = { kind: "variable_declarator", regex: String.raw`=\s*require\(` };
  const importing = [
    { kind: "import_specifier" },
    { kind: "import_clause" },
    requiring,
    { kind: "object_pattern", inside: requiring },
  ];
  return distinct(names, ({ word }) => word).map((name) => ({
    name,
    subject: name.word!,
    id: "import of",
    rule: { ...anyName(name), inside: { any: importing } },
    reason: `the examples no longer import ${name.word}, and none shows this import of it`,
  }));
}

/** A method that every caller stops calling has a definition somewhere, which no import leads to. */
export function oldMethods(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const isOnOwnObject = (label: Node): boolean =>
    role.isLabel(label) &&
    role.isMember(label.parent) &&
    role.isCallee(label.parent!) &&
    !isShared(role.rootOf(label.parent!));
  const isGone = (word: string): boolean => diffs.every(({ after }) => !namesIn(after).has(word));
  const methods = rules
    .flatMap(droppedNames)
    .filter((label) => label.program.language.name === "javascript" && isOnOwnObject(label))
    .filter(({ word }) => !isCommonplace(word!) && !isBuiltInMethod(word!) && isGone(word!));
  const defining = ["method_definition", "method_signature", "abstract_method_signature"].map((kind) => ({ kind }));
  return distinct(methods, ({ word }) => word).map((name) => ({
    name,
    subject: name.word!,
    id: "definition of",
    rule: { kind: name.kind, regex: `^${escaped(name.word!)}$`, inside: { any: defining } },
    reason: `the examples no longer call ${name.word}; if this is that method, change or remove it with its last use`,
  }));
}
