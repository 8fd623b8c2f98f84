// A leftover as an ast-grep rule, with a reason that a person can act on.
import { excerpt } from "../../../codemods/source/text/wording.ts";
import { distinct } from "../distinct.ts";
import { documentOf, type RuleDocument } from "../output/document.ts";
import { namerFor, slug } from "../output/names.ts";
import { oneLine } from "../output/spell.ts";
import { leavesOf, nodeOf, type Rewrite } from "../patterns/term.ts";
import { nameOf } from "../trees/roles.ts";
import type { Leftover } from "./leftovers.ts";

export function leftoverDocument({ pattern, guards, hits, rewrites, isLearned }: Leftover): RuleDocument {
  const { document, before } = documentOf({ pattern, fix: [], guards, hits });
  const { fix: _fix, ...rest } = document;
  const subject = excerpt(before.replace(/^\$\w+\./, ".").replace(/\$\$\$\w*|\$[A-Z]\w*/g, "…"), 50);
  const shown = distinct(rewrites.map(inShort), (text) => text).slice(0, 3);
  return {
    ...rest,
    id: slug("old", nameOf(nodeOf(pattern)) ?? leavesOf(pattern)[0]?.word ?? nodeOf(pattern).kind),
    message: isLearned
      ? `${subject} is used in a way that no example shows; migrate it by hand and run generate again`
      : `the examples change ${subject} in a way that no rule could be learned for; migrate it by hand`,
    note: `In the examples, ${shown.join("; ")}.`,
  };
}

function inShort(rewrite: Rewrite): string {
  const name = namerFor(rewrite, []);
  const [before, ...after] = [rewrite.pattern, ...rewrite.fix].map((term) => excerpt(oneLine(term, name), 120));
  return after.length > 0 ? `\`${before}\` became \`${after.join(" ")}\`` : `\`${before}\` was removed`;
}
