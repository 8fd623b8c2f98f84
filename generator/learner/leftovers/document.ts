// A leftover as an ast-grep rule, with a reason that a person can act on.
import { excerpt } from "../../../codemods/source/text/wording.ts";
import type { Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import type { Move } from "../imports/moves.ts";
import { documentOf, languageName, type RuleDocument } from "../output/document.ts";
import { globOf } from "../output/globs.ts";
import { present } from "../output/metadata.ts";
import { slug } from "../output/names.ts";
import { droppedNames, leavesOf, nodeOf, type Rewrite } from "../patterns/term.ts";
import type { Choice } from "../search/choose.ts";
import type { Ground } from "../search/ground.ts";
import type { Verdict } from "../search/judge.ts";
import { isShared } from "../trees/common-names.ts";
import { textOf, type Node } from "../trees/node.ts";
import { isDeclaration, isVariable, nameOf } from "../trees/roles.ts";
import { alikeLeftovers } from "./alike.ts";
import { furtherMarks } from "./by-name/further.ts";
import { coinedNames, type WordMark } from "./by-name/words.ts";
import { finderOf } from "./finder.ts";
import { leftoversFor, type Leftover } from "./leftovers.ts";
import { floods } from "./price.ts";
import { orphanedLeftovers, undeclaredLeftovers } from "./undeclared.ts";

export function leftoverDocuments(choice: Choice, ground: Ground, moves: Move[]): RuleDocument[] {
  const [{ rules }, { diffs }] = [choice, ground];
  const coined = coinedNames(rules, diffs);
  const shaped = leftoversFor(choice, ground, moves);
  const isCovered = ({ pattern }: Leftover): boolean =>
    leavesOf(pattern).some((leaf) => coined.some(({ subject }) => subject === leaf.word));
  return [
    ...coined.map((mark) => wordDocument(mark, rules)),
    ...[...shaped, ...alikeLeftovers(choice, ground, shaped)]
      .filter((leftover) => !isCovered(leftover))
      .map((leftover) => ({ leftover, document: leftoverDocument(leftover, rules) }))
      .filter(({ leftover, document }) => !floods(leftover, document, shaped, diffs))
      .map(({ document }) => document),
    ...furtherMarks(rules, moves, diffs, coined)
      .map((mark) => wordDocument(mark, rules))
      .filter((guess) => sparesResults(guess, diffs)),
    ...distinct([...undeclaredLeftovers(rules), ...orphanedLeftovers(rules)], ({ id }) => id),
  ];
}

/** A guess that finds something in an example's result is wrong. */
function sparesResults(guess: RuleDocument, diffs: Diff[]): boolean {
  const finder = finderOf(guess);
  return (
    !!finder && diffs.every(({ after: { program } }) => !finder.mayMatch(program.text) || !finder.matches(program))
  );
}

function wordDocument(
  { name, subject, id = "old", rule, files, ignores, bindings, reason }: WordMark,
  rules: Verdict[],
): RuleDocument {
  const word = name.word ?? subject;
  const metadata = {
    ...(bindings && { bindings }),
    ...(!reason && losesDeclaration([name], rules) && { blocking: true }),
  };
  return {
    id: slug(id, subject),
    language: languageName(name.program.grammar()),
    ...(files && { files }),
    ...(ignores && { ignores }),
    message: reason ?? unshown(subject),
    rule,
    note: noteOn(rules.filter(({ pattern }) => leavesOf(pattern).some((leaf) => leaf.word === word))),
    ...present({ metadata }),
  };
}

/** Where a rule rewrites a variable's declaration, a file with a use of it left over would no longer run. */
function losesDeclaration(names: Node[], rules: Verdict[]): boolean {
  const declared = rules.flatMap((rule) =>
    droppedNames(rule).filter((name) =>
      rule.hits.some(({ spelled }) => spelled.some((node) => node.word === name.word && isDeclaration(node))),
    ),
  );
  return names.some((name) => isVariable(name) && declared.some(({ word }) => word === name.word));
}

function unshown(subject: string): string {
  return `${subject} is used in a way that no example shows`;
}

function noteOn(rewrites: Rewrite[]): string | undefined {
  const shown = [...new Set(rewrites.slice(0, 10).map(inShort))].slice(0, 3);
  return shown.length > 0 ? `In the examples, ${shown.join("; ")}.` : undefined;
}

function leftoverDocument(
  { pattern, guards, hits, rewrites, isLearned, spared }: Leftover,
  rules: Verdict[],
): RuleDocument {
  const { document, before } = documentOf({ pattern, fix: [], guards, hits });
  const { fix: _fix, metadata: _metadata, ...rest } = document;
  // A name that is no import or built-in may be the old form however a file comes by it.
  const shared = new Set(
    leavesOf(pattern)
      .filter(isShared)
      .map((leaf) => leaf.word),
  );
  const bindings = Object.fromEntries(
    Object.entries(document.metadata?.bindings ?? {}).filter(([name]) => shared.has(name)),
  );
  const metadata = { ...present({ bindings }), ...(losesDeclaration(leavesOf(pattern), rules) && { blocking: true }) };
  const subject = excerpt(before.replace(/^\$\w+\./, ".").replace(/\$\$\$\w*|\$[A-Z]\w*/g, "…"), 50);
  return {
    ...rest,
    id: slug("old", nameOf(nodeOf(pattern)) ?? leavesOf(pattern)[0]?.word ?? nodeOf(pattern).kind),
    ...(spared?.length && { ignores: spared.map(globOf) }),
    message: spared
      ? `in some places the examples' ${subject} becomes ${excerpt(textOf(hits[0]!.diff.becomes.get(hits[0]!.node)!), 50)}, and no rule can tell whether this is such a place`
      : isLearned
        ? unshown(subject)
        : `the examples change ${subject} in a way that no rule could be learned for`,
    note: noteOn(rewrites),
    ...present({ metadata }),
  };
}

function inShort(rewrite: Rewrite): string {
  const { before, after } = documentOf({ guards: [], hits: [], ...rewrite });
  const [old, now] = [before, after].map((code) => `\`${excerpt(code, 120)}\``);
  return after ? `${old} became ${now}` : `${old} was removed`;
}
