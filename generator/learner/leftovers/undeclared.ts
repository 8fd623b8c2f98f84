// Names that a file would use, and not declare, once the rules have been through it. Such a file is left as it was.
import { distinct } from "../distinct.ts";
import { languageName, type RuleDocument } from "../output/document.ts";
import { importFor } from "../imports/sources.ts";
import { slug } from "../output/names.ts";
import { leavesOf, type Rewrite } from "../patterns/term.ts";
import type { Verdict } from "../search/judge.ts";
import { isBuiltInGlobal } from "../trees/common-names.ts";
import { namesakesIn } from "../trees/names.ts";
import { originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";

/** A fix may use a variable that every example had at hand. Where a file lacks it, the result would not run. */
export function undeclaredLeftovers(rules: readonly Rewrite[]): RuleDocument[] {
  return distinct(localsOfFixes(rules), ({ word }) => word).map((name) =>
    undeclared(name, `the new code needs ${name.word}, which is not declared here`),
  );
}

export function localsOfFixes(rules: readonly Rewrite[]): Node[] {
  return rules.flatMap(({ pattern, fix }) => {
    const known = new Set(
      [...leavesOf(pattern).filter(role.isVariable), ...leavesOf(...fix).filter(role.isDeclaration)].map(
        ({ word }) => word,
      ),
    );
    const isUnreached = (leaf: Node): boolean => /local|import/.test(originOf(leaf)?.kind ?? "") && !importFor(leaf);
    return leavesOf(...fix).filter((leaf) => role.isVariable(leaf) && !known.has(leaf.word) && isUnreached(leaf));
  });
}

/** Where a rule takes a declaration away or renames it, a use that no rule follows up would no longer run. */
export function orphanedLeftovers(rules: readonly Verdict[]): RuleDocument[] {
  const lost = rules.flatMap(({ hits }) =>
    hits.flatMap(({ spelled, diff }) =>
      spelled.filter((name) => role.isDeclaration(name) && diff.becomes.get(name)?.word !== name.word),
    ),
  );
  const usesAsGlobal = (word: string): boolean =>
    rules.some(({ hits }) =>
      namesakesIn(hits[0]!.diff.after, word).some((use) => role.isVariable(use) && originOf(use)?.kind === "global"),
    );
  return distinct(lost, ({ word }) => word)
    .filter(({ word }) => !usesAsGlobal(word!) && !isBuiltInGlobal(word!))
    .map((name) => undeclared(name, `${name.word} is used here, and the rules take its declaration away`));
}

function undeclared({ word, program }: Node, message: string): RuleDocument {
  return {
    id: slug("undeclared", word!),
    language: languageName(program.grammar()),
    message,
    rule: { pattern: word },
    metadata: { bindings: { [word!]: "global" }, blocking: true },
  };
}
