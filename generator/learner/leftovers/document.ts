// A leftover as an ast-grep rule, with a reason that a person can act on.
import { excerpt } from "../../../codemods/source/text/wording.ts";

import { documentOf, languageName, type RuleDocument } from "../output/document.ts";
import { namerFor, slug } from "../output/names.ts";
import { oneLine } from "../output/spell.ts";
import { leavesOf, nodeOf, type Rewrite } from "../patterns/term.ts";
import { nameOf } from "../trees/roles.ts";
import type { Choice } from "../search/choose.ts";
import type { Ground } from "../search/ground.ts";
import { leftoversFor, type Leftover } from "./leftovers.ts";
import { coinedNames, definitions, unseenMembers, type WordMark } from "./words.ts";

export function leftoverDocuments(choice: Choice, ground: Ground): RuleDocument[] {
  const { rules } = choice;
  const coined = coinedNames(rules, ground.diffs);
  const isCovered = ({ pattern }: Leftover): boolean =>
    leavesOf(pattern).some((leaf) => coined.some(({ name }) => name.word === leaf.word));
  const defined = definitions(rules).filter((mark) => !coined.some(({ name }) => name.word === mark.name.word));
  return [
    ...coined.map((mark) => wordDocument(mark, rules)),
    ...leftoversFor(choice, ground)
      .filter((leftover) => !isCovered(leftover))
      .map(leftoverDocument),
    ...[...unseenMembers(rules, ground.diffs), ...defined].map((mark) => wordDocument(mark, rules)),
  ];
}

function wordDocument({ name, subject, rule, files, reason }: WordMark, rules: Rewrite[]): RuleDocument {
  return {
    id: slug(files ? "definition of" : "old", subject),
    language: languageName(name.program.grammar),
    ...(files && { files }),
    message: reason ?? unshown(subject),
    rule,
    note: noteOn(rules.filter(({ pattern }) => leavesOf(pattern).some((leaf) => leaf.word === name.word))),
  };
}

function unshown(subject: string): string {
  return `${subject} is used in a way that no example shows; migrate it by hand and run generate again`;
}

function noteOn(rewrites: Rewrite[]): string | undefined {
  const shown = [...new Set(rewrites.slice(0, 10).map(inShort))].slice(0, 3);
  return shown.length > 0 ? `In the examples, ${shown.join("; ")}.` : undefined;
}

function leftoverDocument({ pattern, guards, hits, rewrites, isLearned }: Leftover): RuleDocument {
  const { document, before } = documentOf({ pattern, fix: [], guards, hits });
  const { fix: _fix, ...rest } = document;
  const subject = excerpt(before.replace(/^\$\w+\./, ".").replace(/\$\$\$\w*|\$[A-Z]\w*/g, "…"), 50);
  return {
    ...rest,
    id: slug("old", nameOf(nodeOf(pattern)) ?? leavesOf(pattern)[0]?.word ?? nodeOf(pattern).kind),
    message: isLearned
      ? unshown(subject)
      : `the examples change ${subject} in a way that no rule could be learned for; migrate it by hand`,
    note: noteOn(rewrites),
  };
}

function inShort(rewrite: Rewrite): string {
  const name = namerFor(rewrite, []);
  const [before, ...after] = [rewrite.pattern, ...rewrite.fix].map((term) => excerpt(oneLine(term, name), 120));
  return after.length > 0 ? `\`${before}\` became \`${after.join(" ")}\`` : `\`${before}\` was removed`;
}
