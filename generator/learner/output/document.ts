// A rewrite and its guards as one ast-grep rule.

import { excerpt } from "../../../codemods/source/text/wording.ts";
import { TEXT } from "../guards/capture-features.ts";
import { anyOf, type Condition } from "../guards/feature.ts";
import { subjectOf, type Guard } from "../guards/guard.ts";
import { IS_REASSIGNED, IS_UNUSED } from "../guards/priors/meaning.ts";
import type { Match } from "../patterns/match.ts";
import { derivesFrom, literal, nodeOf, partsOf, substitute, type Rewrite, type Term } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import { nameOf } from "../trees/roles.ts";
import { definingFiles } from "./definitions.ts";
import { withInterpolations } from "./interpolations.ts";
import { metadataOf, present } from "./metadata.ts";
import { idFor, namerFor, slug } from "./names.ts";
import { oneLine, spellFix, spellPattern } from "./spell.ts";
import { withSplices } from "./splices.ts";
import { withSpreads } from "./spreads.ts";
import { variantsOf } from "./kin/variants.ts";
import { rewritersOf, transformsOf, withMargins } from "./transforms.ts";

/** The keys of a rule file, in the order in which they are written. */
export interface RuleDocument {
  id: string;
  language: string;
  files?: string[];
  ignores?: string[];
  message: string;
  rule: Condition;
  constraints?: Record<string, Condition>;
  rewriters?: Record<string, unknown>[];
  transform?: Record<string, unknown>;
  fix?: string;
  note?: string;
  metadata?: Record<string, unknown>;
}

export interface Guarded extends Rewrite {
  guards: Guard[];
  hits: readonly Match[];
  /** It follows from another rule, whose hits these are. */
  isImplied?: boolean;
  isEverywhere?: boolean;
  /** Imports of the pattern's names that another rule or the import map is for. */
  otherRoutes?: Node[];
}

export interface Written {
  document: RuleDocument;
  /** Both sides on one line. */
  before: string;
  after: string;
  sites: number;
  /** The same rule for special sites, such as those of several lines. They come first. */
  variants?: RuleDocument[];
}

export function documentOf(guarded: Guarded): Written {
  if (guarded.splices) return withSplices(plainDocument(guarded), guarded.splices, nodeOf(guarded.pattern));
  if (guarded.interpolates) return withInterpolations(plainDocument(guarded));
  if (guarded.spreads) return spreadingDocument(guarded);
  const written = plainDocument(guarded);
  return guarded.hits.length > 0 && guarded.fix.length > 0
    ? { ...written, variants: variantsOf(guarded, written.document) }
    : written;
}

function spreadingDocument(guarded: Guarded): Written {
  const written = plainDocument({ ...guarded, fix: [] });
  const { document, tall, after } = withSpreads(
    written.document,
    guarded,
    namerFor({ ...guarded, fix: [] }, guarded.hits),
  );
  const named = {
    id: slug(nameOf(nodeOf(guarded.pattern)) ?? "", "to spread"),
    message: summaryOf(written.before, after),
  };
  return {
    ...written,
    after,
    document: { ...document, ...named },
    variants: [{ ...tall, ...named, id: `${named.id}-on-lines` }],
  };
}

function plainDocument(guarded: Guarded): Written {
  const { pattern, fix, guards, hits } = withPinsInlined(guarded);
  const name = namerFor({ pattern, fix }, hits);
  const transform = transformsOf({ pattern, fix }, name);
  const tests = guards
    .filter(({ feature }) => feature !== IS_REASSIGNED && feature !== IS_UNUSED)
    .map((guard) => ({ subject: guard.subject, condition: conditionOf(guard) }));
  const isOfSite = ({ subject }: (typeof tests)[number]): boolean =>
    subject === "site" || (pattern.type === "hole" && subject === pattern.id);

  const constraints: Record<string, Condition> = {};
  for (const { subject, condition } of tests.filter((test) => !isOfSite(test))) {
    const key = name({ type: "hole", id: subject as number, many: false, nodes: [] }).slice(1);
    constraints[key] = allOf([constraints[key] ?? {}, condition]);
  }
  const isSample = Object.keys(transform).length > 0;
  const sample = isSample ? withSampleWords({ pattern, fix }) : { pattern, fix };
  const [before, after] = [oneLine(sample.pattern, name), sample.fix.map((term) => oneLine(term, name)).join(" ")];
  const metadata = metadataOf({ pattern, fix, guards, hits, otherRoutes: guarded.otherRoutes }, name);
  const document: RuleDocument = {
    id: idFor(sample),
    language: languageName(nodeOf(pattern).program.grammar()),
    ...present({ ignores: definingFiles({ pattern, fix }) }),
    message: summaryOf(before, after) + (isSample ? ", and likewise for its kind" : ""),
    rule: allOf([spellPattern(pattern, name), ...tests.filter(isOfSite).map(({ condition }) => condition)]),
    ...present({ constraints, rewriters: rewritersOf({ pattern, fix }), transform }),
    fix: spellFix(fix, name),
    ...present({ metadata }),
  };
  return { document: withMargins(document), before, after, sites: guarded.isImplied ? 0 : hits.length };
}

/** Without the dollar signs, since ast-grep would put each site's code in their place. */
export function summaryOf(before: string, after: string): string {
  const [old, now] = [before, after].map((code) =>
    excerpt(code.replace(/(\.\.\.)?\$\$\$(?=[A-Z])/g, "...").replace(/\$(?=[A-Z])/g, ""), 100),
  );
  return now ? `${old} becomes ${now}` : `${old} is removed`;
}

export function languageName(grammar: string): string {
  return grammar.toLowerCase();
}

/** How a word is computed is easier shown than told. */
function withSampleWords({ pattern, fix }: Rewrite): Rewrite {
  const sampled = (term: Term): Term =>
    substitute(term, (part) =>
      part.type !== "literal" && derivesFrom(part.id, fix) ? literal(nodeOf(part)) : undefined,
    );
  return partsOf(...fix).some((term) => term.type === "derived" && term.via.path)
    ? { pattern, fix }
    : { pattern: sampled(pattern), fix: fix.map(sampled) };
}

/** A hole that may hold only one thing reads better as that thing. */
function withPinsInlined(guarded: Guarded): Guarded {
  const isPin = (guard: Guard): boolean =>
    guard.feature === TEXT && !guard.negated && guard.traits.length === 1 && guard.subject !== "site" && !guard.or;
  const pins = guarded.guards.filter(
    (guard) => isPin(guard) && guarded.pattern.type !== "hole" && !derivesFrom(guard.subject, guarded.fix),
  );
  const inline = (term: Term): Term =>
    substitute(term, (part) => {
      const pin = part.type === "hole" ? pins.find(({ subject }) => subject === part.id) : undefined;
      if (!pin || part.type !== "hole") return undefined;
      const [place, pinned] = [part.nodes[0]!, subjectOf(pin.subject, guarded.hits[0]!)];
      return place.hash === pinned.hash ? literal(place) : { ...literal(pinned), at: place };
    });
  return {
    ...guarded,
    pattern: inline(guarded.pattern),
    fix: guarded.fix.map(inline),
    guards: guarded.guards.filter((guard) => !pins.includes(guard)),
  };
}

function conditionOf({ traits, negated, or }: Guard): Condition {
  if (or) return or.trait.condition;
  const conditions = traits.flatMap(({ condition }) => alternativesOf(condition));
  const words = conditions.map(({ regex, ...rest }) =>
    Object.keys(rest).length === 0 ? /^\^(.*)\$$/.exec(String(regex))?.[1] : undefined,
  );
  const joined = words.length > 1 && words.every(Boolean) ? { regex: `^(${words.join("|")})$` } : anyOf(conditions);
  return negated ? { not: joined } : joined;
}

function alternativesOf(condition: Condition): Condition[] {
  return Object.keys(condition).join() === "any" ? (condition.any as Condition[]) : [condition];
}

/** One object where no key is needed twice, which is how people write them. */
function allOf(conditions: Condition[]): Condition {
  const joined: Condition = {};
  for (const [key, value] of conditions.flatMap((condition) => Object.entries(condition))) {
    if (!(key in joined)) joined[key] = value;
    else if (key === "not") joined.not = anyOf([joined.not, value].flatMap((one) => alternativesOf(one as Condition)));
    else
      joined.all = [
        ...((joined.all as Condition[] | undefined) ?? []),
        ...(key === "all" ? (value as Condition[]) : [{ [key]: value }]),
      ];
  }
  return joined;
}
