// To tree-sitter, `{ a }` is another thing than `{ a: a }`, and `<A />` than `<A>`. A rule for one form of the code
// takes a twin for each of the others.
import type { Condition } from "../../guards/feature.ts";
import type { RuleDocument } from "../document.ts";

const SHORTHANDS: Record<string, string> = {
  pair: "shorthand_property_identifier",
  pair_pattern: "shorthand_property_identifier_pattern",
};

export function withTwins(document: RuleDocument): RuleDocument[] {
  return [
    ...wordTwins(document),
    document,
    ...[shorthandTwins, tagTwins, valueTwins].flatMap((twinsOf) => twinsOf(document)),
  ];
}

/** The engine keeps the key of a shorthand whose variable is renamed. Here the key is renamed too. */
function wordTwins(document: RuleDocument): RuleDocument[] {
  const { rule, fix, id } = document;
  if (!fix || !rule.regex || !JSON.stringify(rule.any ?? "").includes(SHORTHANDS.pair!)) return [];
  const any = Object.values(SHORTHANDS).map((kind) => ({ kind }));
  return [{ ...document, id: `${id}-shorthand`, rule: { ...rule, any }, fix: `${fix}: ${fix}` }];
}

/** A value that is exchanged in `tone="a"` is in `tone={on ? "a" : "b"}` too. */
function valueTwins(document: RuleDocument): RuleDocument[] {
  const { pattern, ...guards } = document.rule;
  const { context, selector } = (pattern ?? {}) as Condition;
  const entry = /^(?:<a |\(\{ )?([\w-]+)(?:=|: )(["'][^"'$]*["'])(?: \/>| \}\))?$/;
  const [old, now] = [context, document.fix].map((code) => entry.exec(String(code)));
  if (!old || !now || old[1] !== now[1] || !/^(jsx_attribute|pair)$/.test(String(selector))) return [];
  const between = ["jsx_expression", "ternary_expression", "parenthesized_expression"].map((kind) => ({ kind }));
  const inside = {
    kind: selector,
    has: { nthChild: 1, regex: `^${old[1]}$` },
    ...guards,
    stopBy: { not: { any: between } },
  };
  const rule = { pattern: old[2], inside: { any: between }, all: [{ inside }] };
  return [{ ...document, id: `${document.id}-within`, rule, fix: now[2] }];
}

function tagTwins(document: RuleDocument): RuleDocument[] {
  const { rule, fix, id } = document;
  const { context, selector } = (rule.pattern ?? {}) as Condition;
  const tag = selector === "jsx_opening_element" ? String(context).replace(/<\/\w*>$/, "") : String(rule.pattern);
  const [old, now] = [tag, fix ?? tag].map((code) => /^<([\w.$]+)[^<]*>$/.exec(code.replaceAll("=>", ""))?.[1]);
  if (!old || !now) return [];
  const twin = (suffix: string, pattern: unknown, rewrite: (code: string, name: string) => string): RuleDocument[] => [
    {
      ...document,
      id: `${id}-${suffix}`,
      rule: { ...rule, pattern },
      ...(fix !== undefined && { fix: rewrite(fix, now) }),
    },
  ];
  const closed = (code: string): string => code.replace(/\s*>$/, " />");
  const opened = (code: string): string => code.replace(/\s*\/>$/, ">");
  const filled = (code: string, name: string): string => `${opened(code)}$$$CHILDREN</${name}>`;
  if (!tag.endsWith("/>")) return twin("self-closing", closed(tag), closed);
  if (old === now)
    return twin("opening", { context: `${opened(tag)}</${old}>`, selector: "jsx_opening_element" }, opened);
  return Object.keys(rule).length === 1 ? twin("with-children", filled(tag, old), filled) : [];
}

function shorthandTwins(document: RuleDocument): RuleDocument[] {
  const { rule, fix, id } = document;
  const { context, selector } = (rule.pattern ?? {}) as Condition;
  const [, name, value] = (selector === "pair" && /^\(\{ (\w+): (\$\w+) \}\)$/.exec(String(context))) || [];
  if (name && value && fix && !document.constraints && !document.transform) {
    const { pattern: _pattern, ...guards } = rule;
    const twin = { ...guards, kind: SHORTHANDS.pair, regex: `^${name}$` };
    const filled = fix.replace(new RegExp(`\\${value}\\b`, "g"), name);
    return "regex" in guards ? [] : [{ ...document, id: `${id}-shorthand`, rule: twin, fix: filled }];
  }
  const { kind, inside } = (rule.inside ?? {}) as Condition;
  const key = /^\^(\w+)\$$/.exec(String(rule.regex))?.[1];
  const shorthand = SHORTHANDS[String(kind)];
  if (rule.kind !== "property_identifier" || !shorthand || !key) return [];
  const twin = { ...document, id: `${id}-shorthand`, rule: { ...rule, kind: shorthand, inside } };
  if (fix !== undefined) return [{ ...twin, fix: `${fix}: ${key}` }];
  const quoted = { ...rule, kind: "string", regex: `^.${key}.$`, nthChild: 1 };
  return [twin, { ...document, id: `${id}-quoted`, rule: quoted }];
}
