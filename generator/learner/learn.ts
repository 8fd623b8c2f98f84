// Examples to rules, with no model. docs/learner.md tells how it works.
import { stringify } from "yaml";
import type { Source } from "../../codemods/source/language.ts";
import { parse } from "../../codemods/source/languages.ts";
import type { Example } from "../examples/example.ts";
import { compare } from "./comparison.ts";
import { cleanupRules, removesDeadCode } from "./dead-code.ts";
import type { Diff } from "./diff/diff.ts";
import { mappingsOf, type Mapping } from "./imports/entries.ts";
import { newlyImported } from "./imports/globals.ts";
import { followsMove, movesIn } from "./imports/moves.ts";
import { leftoverDocument } from "./leftovers/document.ts";
import { leftoversFor } from "./leftovers/leftovers.ts";
import type { Learned, Lesson } from "./lesson.ts";
import { documentOf, ruleFile, withDistinctIds, type RuleDocument } from "./output/document.ts";
import { slug } from "./output/names.ts";
import { partsOf } from "./patterns/term.ts";
import { contradictionsOf, unexplainedIn } from "./remarks.ts";
import { choose } from "./search/choose.ts";
import { groundOf } from "./search/ground.ts";
import { relatedRules } from "./search/unrelated.ts";
import { isValid, tryOn } from "./trial.ts";

export interface LearnOptions {
  root: string;
  examples: readonly Example[];
  /** Files that must stay as they are. */
  unchanged?: readonly Source[];
}

export async function learn({ root, examples, unchanged = [] }: LearnOptions): Promise<Lesson> {
  const diffs = examples.map((example) => diffOf(example, root));
  const negatives = unchanged.map(({ path, text }) => diffOf({ path, before: text, after: text }, root));

  const mappings = mappingsOf(diffs.flatMap(movesIn), [...diffs, ...negatives]);
  const moves = mappings.flatMap((mapping) => mapping.moves);
  const ground = groundOf(
    [...diffs, ...negatives],
    (change, diff) => !followsMove(change, moves) && !removesDeadCode(change, diff),
  );
  const choice = choose(ground);
  const written = relatedRules(choice.rules, new Set(moves.map(({ diff }) => diff)))
    .sort(
      (a, b) =>
        partsOf(b.pattern).filter((t) => t.type === "literal").length -
        partsOf(a.pattern).filter((t) => t.type === "literal").length,
    )
    .map((rule) => ({ ...documentOf(rule), rule, sites: rule.hits.length }))
    .filter(({ document }) => isValid(document));
  const rules = written.map(({ rule }) => rule);
  const cleanup = [...cleanupRules(diffs), ...newlyImported(diffs)].filter(({ document }) => isValid(document));
  const leftovers = leftoversFor(rules, ground).map(leftoverDocument).filter(isValid);
  withDistinctIds([...written, ...cleanup].map(({ document }) => document).concat(leftovers));

  const recipe = filesOf(
    written.map(({ document }) => document),
    mappings,
    cleanup.map(({ document }) => document),
    leftovers,
  );
  const trials = await tryOn(diffs, recipe);
  return {
    ...recipe,
    learned: [
      ...[...written, ...cleanup].map(({ document, before, after, sites }) => ({
        id: document.id,
        before,
        after,
        sites,
      })),
      ...mappings.map(inShort),
    ],
    unexplained: unexplainedIn(trials, choice, rules),
    contradictions: contradictionsOf([...rules, ...choice.disputed]),
  };
}

const compared = new WeakMap<Example, Diff>();

function diffOf(example: Example, root: string): Diff {
  const { path, before, after } = example;
  if (!compared.has(example))
    compared.set(example, compare(parse({ path, text: before }, root), parse({ path, text: after }, root)));
  return compared.get(example)!;
}

function filesOf(
  rules: RuleDocument[],
  mappings: Mapping[],
  cleanup: RuleDocument[],
  leftovers: RuleDocument[],
): Pick<Lesson, "files" | "steps"> {
  const imports = mappings.flatMap(({ entries }) => entries);
  const files = {
    ...(rules.length > 0 && { "rules.yml": ruleFile(rules) }),
    ...(imports.length > 0 && { "imports.yml": stringify({ formatVersion: 1, imports }) }),
    ...(cleanup.length > 0 && { "cleanup.yml": ruleFile(cleanup) }),
  };
  const steps = Object.keys(files).map((file) => (file === "imports.yml" ? { imports: file } : { rules: file }));
  return { steps, files: { ...files, ...(leftovers.length > 0 && { "leftovers.yml": ruleFile(leftovers) }) } };
}

function inShort({ entries, moves }: Mapping): Learned {
  const { from, to = from, names } = entries.length > 2 ? moves[0]! : entries.at(-1)!;
  const list = (all: (string | null)[]): string => (all.length > 0 ? `${all.join(", ")} from ` : "");
  const pairs = entries.length > 2 ? [] : Object.entries(names ?? {});
  return {
    id: slug("import", from.replace(/\$+\w+/, "")),
    before: `import ${list(pairs.map(([old]) => old))}"${from}"`,
    after: `import ${list(pairs.map(([, now]) => now))}"${to}"`,
    sites: moves.length,
  };
}
