// Further rules that the project calls for, though no example shows them.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { leavesOf, nodeOf } from "../../patterns/term.ts";
import { countFiles } from "../../project/census.ts";
import { isShared } from "../../trees/common-names.ts";
import { originOf } from "../../trees/node.ts";
import { isDeclarator, isName, isReceiver, nameOf } from "../../trees/roles.ts";
import type { Guarded, RuleDocument } from "../document.ts";
import { anonymous, spellPattern } from "../spell.ts";
import { withOtherOptions } from "./options.ts";
import { patternsOf, withPatterns } from "./patterns.ts";
import { withReason } from "./reasons.ts";
import { withOtherRequires } from "./requires.ts";

export function variantsOf(guarded: Guarded, document: RuleDocument): RuleDocument[] {
  return [
    ...byName(guarded, document),
    ...byLongerPath(guarded, document),
    ...inDependencies(guarded, document),
    ...withOtherOptions(document),
    ...withOtherRequires(document),
    ...withReason(guarded, document),
  ];
}

/** A test names the method that it replaces or watches: `watch(job, "haltNow")`. */
function byName({ isEverywhere, pattern }: Guarded, document: RuleDocument): RuleDocument[] {
  if (!isEverywhere) return [];
  const inside = { kind: "string", inside: { kind: "arguments" } };
  const isJavaScript = nodeOf(pattern).program.language.name === "javascript";
  const rule = { kind: "string_fragment", regex: `^${escapeRegex(nodeOf(pattern).word!)}$`, inside };
  return isJavaScript ? [{ ...document, id: `${document.id}-by-name`, rule }] : [];
}

/** Some files reach the project's `Belt` as `Kit.Belt`. A fix that needs no import serves them too. */
function byLongerPath({ pattern }: Guarded, document: RuleDocument): RuleDocument[] {
  const [name] = leavesOf(pattern);
  const { rule, fix, metadata: { bindings, imports, ...metadata } = {} } = document;
  if (!name || !fix || imports || !isShared(name) || !isReceiver(name) || !/^[A-Z]/.test(name.word!)) return [];
  const origin = originOf(name);
  const isOwn = origin?.kind === "import" && origin.module.startsWith(".");
  const patterns = patternsOf(rule);
  const opensAll = patterns.length > 0 && patterns.every((each) => each.startsWith(`${name.word}.`));
  if (!isOwn || !opensAll || Object.values(bindings ?? {}).filter((bound) => bound !== "global").length > 1) return [];
  const path = new RegExp(String.raw`\w\.${escapeRegex(name.word!)}\.${escapeRegex(nameOf(name.parent!)!)}\b`);
  if (countFiles(name.program.root, path) === 0) return [];
  const longer = (code: string): string =>
    code.replace(new RegExp(String.raw`(?<![\w$.])${escapeRegex(name.word!)}\b`, "g"), (word) => `$LIBRARY.${word}`);
  return [
    {
      ...document,
      id: `${document.id}-by-path`,
      rule: withPatterns(rule, patterns.map(longer)),
      fix: longer(fix),
      metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
    },
  ];
}

/** Where one hook's result gives way to another's, so does its entry in the dependency lists of that function. */
function inDependencies({ pattern, fix: [result] }: Guarded, { id, language }: RuleDocument): RuleDocument[] {
  const [old, now] = [pattern, result].map((term) => {
    if (term?.type !== "literal" || !isDeclarator(term.node) || term.children[0]!.type !== "literal") return undefined;
    const [name, value] = [term.node.children[0]!, term.node.children.at(-1)!];
    return isName(name) && /^use[A-Z]/.test(nameOf(value) ?? "") ? name.word : undefined;
  });
  if (!old || !now || old === now) return [];
  const list = { kind: "array", inside: { kind: "arguments", inside: { regex: String.raw`^(\w+\.)?use[A-Z]` } } };
  const body = { kind: "statement_block", has: { has: spellPattern(pattern, anonymous) }, stopBy: "end" };
  const rule = { pattern: old, inside: list, all: [{ inside: body }] };
  return [
    { id: `${id}-dependency`, language, message: `${old} becomes ${now} as a hook's dependency`, rule, fix: now },
  ];
}
