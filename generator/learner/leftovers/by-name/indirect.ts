// Places where the old form is, though no pattern or binding leads there.
import { isBuiltin } from "node:module";
import { isWhole } from "../../../../codemods/engines/import-map/look-up.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import type { Condition } from "../../guards/feature.ts";
import { sidesOf, type Move } from "../../imports/moves.ts";
import { anyName } from "../../output/spell.ts";
import { wordsOf } from "../../patterns/derive.ts";
import type { Verdict } from "../../search/judge.ts";
import { isBuiltInMethod, isCoined, isCommonplace, isShared } from "../../trees/common-names.ts";
import { namesIn } from "../../trees/names.ts";
import { originOf, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { inImportOf } from "../imported-from.ts";
import { oldNamesOf } from "../old-names.ts";
import type { WordMark } from "./words.ts";

/** `Kit.run` may also be reached as `all.Kit.run`, or from another module that has it. */
export function longerPaths(rules: Verdict[]): WordMark[] {
  const receivers = rules
    .flatMap(oldNamesOf)
    .filter((name) => role.isReceiver(name) && isShared(name) && /^[A-Z]/.test(name.word!));
  const members = receivers.map(({ parent }) => parent!).filter((member) => isCommonplace(role.nameOf(member)!));
  return distinct(members, textOf).map((member) => {
    const rule = { kind: member.kind, regex: `(^|\\.)${escapeRegex(textOf(member))}$` };
    return { name: role.headOf(member)!, subject: textOf(member), rule };
  });
}

/** A bundler's alias, or a copy of the function, leads to the old name by a path that no binding lists. */
export function otherImports(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const isStillImported = (word: string): boolean =>
    diffs.some(({ after }) => after.program.imports().some((name) => name.local === word || name.export === word));
  const names = rules
    .flatMap(oldNamesOf)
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

/** A method that every caller stops calling is also defined, unpacked and faked, where no call shows it. */
export function oldMethods(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const methods = goneNames(rules, diffs).filter(
    (name) =>
      role.isLabel(name) &&
      role.isMember(name.parent) &&
      role.isCallee(name.parent!) &&
      !isShared(role.rootOf(name.parent!)),
  );
  const isFunction = {
    field: "value",
    regex: String.raw`^(async\b|function\b|\(|\w+\s*=>|[\w.]*\b(fn|spy|stub|fake)\()`,
  };
  const holders = ["method_definition", "method_signature", "abstract_method_signature", "object_pattern"].map(
    (kind) => ({ kind }),
  );
  return methods.map((name) => ({
    name,
    subject: name.word!,
    id: "definition of",
    rule: { ...anyName(name), inside: { any: [...holders, { kind: "pair", has: isFunction }] } },
    reason: `the examples no longer call ${name.word}; if this is that method, it has to follow`,
  }));
}

/** `spyOn(kit, "run")`, `patch("kit.run")` and `kit["run"]` name a function in a string. */
export function quotedNames(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const isFunction = (name: Node): boolean =>
    role.isCallee(name) ? originOf(name)?.kind === "import" : role.isLabel(name) && role.isCallee(name.parent!);
  return goneNames(rules, diffs, ["javascript", "python"])
    .filter(isFunction)
    .map((name) => ({
      name,
      subject: name.word!,
      id: "quoted",
      rule: QUOTED[name.program.language.name](escapeRegex(name.word!)),
      reason: `the examples no longer call ${name.word}, and this names it in a string`,
    }));
}

export const SPYING = { kind: "arguments", follows: { regex: "(spy|spyOn|stub|replace|method)$" } };

const QUOTED = {
  javascript: (word: string): Condition => {
    const inside = { kind: "string", inside: { any: [SPYING, { kind: "subscript_expression" }] } };
    return { kind: "string_fragment", regex: `^${word}$`, inside };
  },
  python: (word: string): Condition => {
    const patching = {
      kind: "argument_list",
      follows: { regex: String.raw`(patch|patch\.object|(get|set|has)attr|spy)$` },
    };
    const inside = { kind: "string", inside: patching };
    return { kind: "string_content", regex: word, all: [{ regex: `(^|\\.)${word}$` }], inside };
  },
};

/** A test's title, a message or a list of names may speak of a coined name that is gone. */
export function namesInTitles(rules: Verdict[], diffs: Diff[]): WordMark[] {
  return goneNames(rules, diffs)
    .filter(({ word }) => isCoined(word!) && /^\w+$/.test(word!))
    .map((name) => ({
      name,
      subject: name.word!,
      id: "mention of",
      rule: {
        kind: "string_fragment",
        regex: `\\b${name.word}\\b`,
        any: [
          { regex: String.raw`\w\s\w` },
          { regex: String.raw`^\w+$`, inside: { kind: "string", inside: { kind: "array" } } },
        ],
      },
      reason: `the examples no longer use ${name.word}, and this text still speaks of it`,
    }));
}

/** The distinctive names that the rules take away and that no example's result has. */
function goneNames(rules: Verdict[], diffs: Diff[], languages = ["javascript"]): Node[] {
  const isGone = (word: string): boolean => diffs.every(({ after }) => !namesIn(after).has(word));
  const names = rules
    .flatMap(oldNamesOf)
    .filter(({ program }) => languages.includes(program.language.name))
    .filter(({ word }) => !isCommonplace(word!) && !isBuiltInMethod(word!) && isGone(word!));
  return distinct(names, ({ word }) => word);
}

/** A family of packages often offers one name in several places: `kit`, `kit-dom` and `kit/name`. */
export function importsFromKin(rules: Verdict[], moves: Move[], diffs: Diff[]): WordMark[] {
  const replaced = rules.flatMap(oldNamesOf).flatMap((name) => {
    const origin =
      role.isVariable(name) || role.isMember(name.parent)
        ? originOf(role.isMember(name.parent) ? name.parent! : name)
        : undefined;
    return origin?.kind === "import" ? { module: origin.module, export: origin.export } : [];
  });
  const moved = moves.filter(({ from, to }) => from !== to).map((move) => sidesOf(move)[0]);
  const isScript = diffs.every(({ before }) => before.program.language.name === "javascript");
  const olds = [...replaced, ...moved].filter(
    (old) => isScript && /^[\w@]/.test(old.module) && !isBuiltin(old.module) && !isWhole(old.export),
  );
  const imported = diffs.flatMap(({ after }) => after.program.imports());
  return [...groupBy(olds, ({ module }) => module)].flatMap(([module, group]) => {
    const family = `^${escapeRegex(/^@[^/]+|^[^/]+(?=-\w+$)|^[^/]+/.exec(module)![0])}($|[-/.])`;
    const isKept = (word: string): boolean =>
      imported.some(({ local, specifier }) => local === word && new RegExp(family).test(specifier));
    const words = [...new Set(group.map((old) => old.export))].filter((word) => !isKept(word)).sort();
    const isPassedOn = {
      inside: { kind: "export_statement", stopBy: "end", has: { field: "source", has: { regex: family } } },
    };
    const rule = {
      ...anyName(diffs[0]!.before, `^(${words.map(escapeRegex).join("|")})$`),
      all: [{ any: [inImportOf({ regex: family, not: { regex: `^${escapeRegex(module)}$` } }), isPassedOn] }],
    };
    const reason = `the examples no longer take this name from ${module}, and it may be the same thing here`;
    return words.length > 0 ? { name: diffs[0]!.before, subject: module, id: "kin of", rule, reason } : [];
  });
}
