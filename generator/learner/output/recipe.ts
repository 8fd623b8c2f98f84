// What was learned, as the files and steps of a recipe.
import { stringify } from "yaml";
import type { Program } from "../../../codemods/source/language.ts";
import { stepFilesAmong, yamlStep } from "../../step-files.ts";
import { distinct } from "../distinct.ts";
import type { ImportMap } from "../imports/import-map.ts";
import type { Lesson } from "../lesson.ts";
import { withOtherBodies } from "./kin/bodies.ts";
import { withKindredTests } from "./kin/comparisons.ts";
import { withLets } from "./kin/declarations.ts";
import type { RuleDocument, Written } from "./document.ts";
import { withRenamedShorthands } from "./kin/shorthands.ts";
import { withOtherSpellings } from "./kin/spellings.ts";
import { withNegatedChains } from "./kin/negations.ts";
import { withOptionalLinks } from "./kin/links.ts";
import { withLongerRuns } from "./kin/runs.ts";
import { countMatches, isValid, ruleFile } from "./rule-file.ts";
import { shapeOf, unused } from "./names.ts";
import { withTwins } from "./kin/twins.ts";

export interface Parts {
  /** Rules with no fix that speak of the text as it was, and so run first. */
  reports: RuleDocument[];
  rules: Written[];
  /** Runs last, since the rules are bound to the old modules. */
  imports: ImportMap;
  /** Rules about what the first ones leave: declarations that are now dead, names that now need an import. */
  cleanup: Written[];
  leftovers: RuleDocument[];
  /** The examples' new code. */
  results: readonly Program[];
}

export function recipeOf(parts: Parts): Pick<Lesson, "files" | "steps" | "learned"> {
  const taken = new Set<string>();
  const withOwnId = (document: RuleDocument): RuleDocument => {
    const id = unused(document.id, taken);
    taken.add(id);
    return { ...document, id };
  };
  const [rules = [], cleanup = []] = [
    distinct(parts.rules, ({ document: { rule, constraints, fix, metadata } }) =>
      JSON.stringify([rule, constraints, fix, metadata?.bindings]),
    ),
    parts.cleanup,
  ].map((all) => all.map((rule) => ({ ...rule, document: withOwnId(rule.document) })));
  const { entries, language } = parts.imports;
  const texts = {
    "unfinished.yml": ruleFile(parts.reports.map(withOwnId).flatMap(withTwins)),
    "rules.yml": ruleFile(withKin(rules, parts.results)),
    "cleanup.yml": ruleFile(cleanup.map(({ document }) => document)),
    "imports.yml":
      entries.length > 0 ? stringify({ formatVersion: 1, language, imports: entries }, { lineWidth: 0 }) : "",
    "leftovers.yml": ruleFile(parts.leftovers.map(withOwnId).flatMap(withTwins)),
  };
  const files = Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== ""));
  const inShort = ({ document, before, after, sites }: Written): Lesson["learned"][number] => ({
    id: document.id,
    before,
    after,
    sites,
  });
  return {
    files,
    steps: stepFilesAmong(Object.keys(files)).map(yamlStep),
    learned: [...rules.map(inShort), ...parts.imports.learned, ...cleanup.map(inShort)],
  };
}

/** Kin are spelled from text and not from an example, so the engine is asked whether each is a rule at all. */
function withKin(rules: Written[], results: readonly Program[]): RuleDocument[] {
  const checked = new Set(rules.map(({ document }) => document));
  const withNegations = (documents: RuleDocument[]): RuleDocument[] => withNegatedChains(documents, results[0]!.root);
  const steps = [
    withOptionalLinks,
    withOtherSpellings,
    withNegations,
    withKindredTests,
    withOtherBodies,
    withLongerRuns,
  ];
  const widened = steps.reduce((sofar, step) => unlessBelied(step(sofar), sofar, results), withVariants(rules));
  return withRenamedShorthands(withLets(widened).flatMap(withTwins)).filter(
    (document) => checked.has(document) || isValid(document),
  );
}

/** A form that the examples left as it was does not follow from them. */
function unlessBelied(kin: RuleDocument[], known: RuleDocument[], results: readonly Program[]): RuleDocument[] {
  return kin.flatMap((document) => {
    if (known.includes(document)) return document;
    const narrower = known.filter(({ id }) => id === document.id);
    const count = countMatches([document], results);
    return count > 0 && count > countMatches(narrower, results) ? narrower : document;
  });
}

/** A variant gives way to a rule for the same pattern that the examples showed. */
function withVariants(rules: Written[]): RuleDocument[] {
  const keyOf = ({ rule, transform }: RuleDocument): string => shapeOf(JSON.stringify([rule, transform]));
  const taken = new Set(rules.map(({ document }) => keyOf(document)));
  return rules.flatMap(({ document, variants = [] }) => [
    ...variants.filter((variant) => !taken.has(keyOf(variant)) && taken.add(keyOf(variant))),
    document,
  ]);
}
