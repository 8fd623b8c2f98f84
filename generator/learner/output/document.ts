// A rewrite and its guards as one ast-grep rule.

import { excerpt } from "../../../codemods/source/text/wording.ts";
import { TEXT } from "../guards/capture-features.ts";
import { anyOf, type Condition } from "../guards/feature.ts";
import { subjectOf, type Guard } from "../guards/guard.ts";
import { IS_REASSIGNED } from "../guards/meaning.ts";
import type { Match } from "../patterns/match.ts";
import { derivesFrom, holesOf, literal, nodeOf, substitute, type Rewrite, type Term } from "../patterns/term.ts";
import { metadataOf, present } from "./metadata.ts";
import { idFor, namerFor } from "./names.ts";
import { oneLine, spellFix, spellPattern } from "./spell.ts";
import { asSpreading, withSpreads } from "./spreads.ts";
import { transformsOf, withMargins } from "./transforms.ts";

/** The keys of a rule file, in the order in which they are written. */
export interface RuleDocument {
  id: string;
  language: string;
  files?: string[];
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
}

export interface Written {
  document: RuleDocument;
  /** Both sides on one line. */
  before: string;
  after: string;
  sites: number;
}

export function documentOf(guarded: Guarded): Written {
  const spreading = asSpreading(guarded);
  const run = spreading?.run;
  const isOfRun = ({ subject }: Guard): boolean =>
    subject !== "site" && !holesOf(spreading!.pattern).some(({ id, many }) => id === subject && !many);
  if (!run || guarded.guards.some(isOfRun)) return plainDocument(guarded);
  const written = plainDocument({ ...guarded, ...spreading });
  const name = namerFor(spreading, guarded.hits)(run);
  const after = written.after.replace(name, () => `...${name}`);
  const document = withSpreads(
    { ...written.document, message: summaryOf(written.before, after) },
    name,
    nodeOf(spreading.fix[0]!).kind,
  );
  return { ...written, after: written.after.replace(name, () => `...each of ${name}`), document };
}

function plainDocument(guarded: Guarded): Written {
  const { pattern, fix, guards, hits } = withPinsInlined(guarded);
  const name = namerFor({ pattern, fix }, hits);
  const transform = transformsOf({ pattern, fix }, name);
  const tests = guards
    .filter(({ feature }) => feature !== IS_REASSIGNED)
    .map((guard) => ({ subject: guard.subject, condition: conditionOf(guard) }));
  const isOfSite = ({ subject }: (typeof tests)[number]): boolean =>
    subject === "site" || (pattern.type === "hole" && subject === pattern.id);

  const constraints: Record<string, Condition> = {};
  for (const { subject, condition } of tests.filter((test) => !isOfSite(test))) {
    const key = name({ type: "hole", id: subject as number, many: false, nodes: [] }).slice(1);
    constraints[key] = allOf([constraints[key] ?? {}, condition]);
  }
  const [before, after] = [oneLine(pattern, name), fix.map((term) => oneLine(term, name)).join(" ")];
  const metadata = metadataOf({ pattern, fix, guards, hits }, name);
  const document: RuleDocument = {
    id: idFor({ pattern, fix }),
    language: languageName(nodeOf(pattern).program.grammar),
    message: summaryOf(before, after),
    rule: allOf([spellPattern(pattern, name), ...tests.filter(isOfSite).map(({ condition }) => condition)]),
    ...present({ constraints, transform }),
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

/** A hole that may hold only one thing reads better as that thing. */
function withPinsInlined(guarded: Guarded): Guarded {
  const isPin = (guard: Guard): boolean =>
    guard.feature === TEXT && !guard.negated && guard.traits.length === 1 && guard.subject !== "site";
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

function conditionOf({ traits, negated }: Guard): Condition {
  const conditions = traits.flatMap(({ condition }): Condition[] =>
    Object.keys(condition).join() === "any" ? (condition.any as Condition[]) : [condition],
  );
  const words = conditions.map(({ regex, ...rest }) =>
    Object.keys(rest).length === 0 ? /^\^(.*)\$$/.exec(String(regex))?.[1] : undefined,
  );
  const joined = words.length > 1 && words.every(Boolean) ? { regex: `^(${words.join("|")})$` } : anyOf(conditions);
  return negated ? { not: joined } : joined;
}

/** One object where no key is needed twice, which is how people write them. */
function allOf(conditions: Condition[]): Condition {
  const joined: Condition = {};
  for (const [key, value] of conditions.flatMap((condition) => Object.entries(condition))) {
    if (!(key in joined)) joined[key] = value;
    else
      joined.all = [
        ...((joined.all as Condition[] | undefined) ?? []),
        ...(key === "all" ? (value as Condition[]) : [{ [key]: value }]),
      ];
  }
  return joined;
}
