// The language has other ways to write a member, a global or a string than the one that the examples happen to show.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { distinct } from "../../distinct.ts";
import type { Condition } from "../../guards/feature.ts";
import { DERIVABLE } from "../../guards/priors/derivable.ts";
import { droppedNames, nodeOf, partsOf } from "../../patterns/term.ts";
import { isInProportion } from "../../project/census.ts";
import type { Verdict } from "../../search/judge.ts";
import { isBuiltInGlobal, isShared } from "../../trees/common-names.ts";
import { originOf, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { SPYING } from "./indirect.ts";
import type { WordMark } from "./words.ts";

/** `kit.run` is also `kit["run"]`, `spyOn(kit, "run")`, `const { run } = kit` and a type of that name. */
export function memberSpellings(rules: Verdict[]): WordMark[] {
  const members = droppedMembers(rules).filter((member) => role.isName(role.rootOf(member)));
  return distinct(members, textOf).map((member) => {
    const [owner, name] = [role.headOf(member)!, member.children.at(-1)!];
    const isOwner = { regex: `(^|\\.)${escapeRegex(role.nameOf(owner)!)}$` };
    const unpacked = { kind: "object_pattern", inside: { has: { field: "value", ...isOwner } } };
    const any: Condition[] = [
      {
        kind: "string_fragment",
        inside: { inside: { kind: "subscript_expression", has: { field: "object", ...isOwner } } },
      },
      { kind: "string_fragment", inside: { nthChild: 2, inside: { ...SPYING, has: { nthChild: 1, ...isOwner } } } },
      { kind: "shorthand_property_identifier_pattern", inside: unpacked },
      {
        any: [{ kind: "property_identifier" }, { kind: "shorthand_property_identifier_pattern" }],
        inside: { any: [{ kind: "pair_pattern" }, { kind: "object_assignment_pattern" }], inside: unpacked },
      },
      ...(isShared(owner) && member.kind === "member_expression"
        ? [{ kind: "type_identifier", inside: { kind: "nested_type_identifier", has: { nthChild: 1, ...isOwner } } }]
        : []),
    ];
    return { name, subject: textOf(member), id: "spelling of", rule: { regex: `^${escapeRegex(name.word!)}$`, any } };
  });
}

/** `window.alert` is `alert` too. */
export function bareGlobals(rules: Verdict[]): WordMark[] {
  const members = droppedMembers(rules).filter((member) => {
    const owner = role.headOf(member)!;
    return /^(window|globalThis|global|self)$/.test(owner.word ?? "") && originOf(owner)?.kind === "global";
  });
  const names = members
    .map((member) => member.children.at(-1)!)
    .filter(({ word }) => isBuiltInGlobal(word!) || /[A-Z]/.test(word!));
  return distinct(names, ({ word }) => word).map((name) => ({
    name,
    subject: name.word!,
    id: "global",
    rule: { pattern: name.word },
    bindings: { [name.word!]: "global" },
  }));
}

/** In Python, `kit.files.join` is also the `join` of `from kit.files import join`. */
export function submoduleMembers(rules: Verdict[]): WordMark[] {
  const marks = droppedMembers(rules, "python").flatMap((member): WordMark[] => {
    const [root, name] = [role.rootOf(member), member.children.at(-1)!];
    const origin = role.isVariable(root) && !role.isName(role.headOf(member)) ? originOf(root) : undefined;
    if (origin?.kind !== "import" || origin.module !== root.word || role.isReceiver(member)) return [];
    const bindings = { [name.word!]: { module: textOf(role.headOf(member)!), export: name.word } };
    return [{ name, subject: textOf(member), id: "spelling of", rule: { pattern: name.word }, bindings }];
  });
  return distinct(marks, ({ subject }) => subject);
}

function droppedMembers(rules: Verdict[], language = "javascript"): Node[] {
  return rules
    .flatMap(droppedNames)
    .filter((name) => name.program.language.name === language && role.isLabel(name) && role.isMember(name.parent))
    .map(({ parent }) => parent!);
}

/** A string that changes wherever it stands may also be a template, or be put together from its prefix. */
export function textSpellings(rules: Verdict[]): WordMark[] {
  const marks = rules.flatMap(({ pattern, fix, guards, hits }): WordMark[] => {
    const text = nodeOf(pattern);
    if (text.kind !== "string" || guards.some(({ feature }) => feature.name !== DERIVABLE)) return [];
    const derived = partsOf(...fix).find((term) => term.type === "derived");
    const start = derived ? derived.via.strip[0] : pattern.type === "literal" ? (text.word ?? "") : "";
    const regex = `^${escapeRegex(start)}${derived ? "" : "$"}`;
    const [guess, shown] = [[start], hits.map(({ node }) => node.word ?? start)].map(
      (words) => new RegExp(`["'\`](${words.map(escapeRegex).join("|")})`),
    );
    if (!/\w{2}[^\w\s]|[a-z][A-Z_]/.test(start) || !isInProportion(text.program.root, guess!, shown!)) return [];
    const kind = text.program.language.name === "python" ? "string_content" : "string_fragment";
    return [{ name: text, subject: `"${start}${derived ? "…" : ""}"`, id: "spelling of", rule: { kind, regex } }];
  });
  return distinct(marks, ({ subject }) => subject);
}
