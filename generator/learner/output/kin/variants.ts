// Further rules that the project calls for, though no example shows them.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { leavesOf, nodeOf } from "../../patterns/term.ts";
import { countFiles } from "../../project/census.ts";
import { isShared } from "../../trees/common-names.ts";
import { originOf } from "../../trees/node.ts";
import { isReceiver, nameOf } from "../../trees/roles.ts";
import type { Guarded, RuleDocument } from "../document.ts";
import { withOtherOptions } from "./options.ts";
import { patternsOf, withPatterns } from "./patterns.ts";
import { withReason } from "./reasons.ts";

export function variantsOf(guarded: Guarded, document: RuleDocument): RuleDocument[] {
  return [
    ...byName(guarded, document),
    ...byLongerPath(guarded, document),
    ...withOtherOptions(document),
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
  if (!isOwn || !opensAll || Object.keys(bindings ?? {}).length > 1) return [];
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
