import type { Matcher, Pattern, Query, Relation } from "../rule.ts";

export type Path = readonly (string | number)[];

export const RELATIONS = ["inside", "has", "precedes", "follows"] as const;

/** Rebuilds a query from the inside out. `path` leads from the rule's top to each matcher. */
export function mapQuery(query: Query, change: (matcher: Relation, path: Path) => Relation): Query {
  const mapAll = (key: "constraints" | "utils"): Record<string, Matcher> =>
    Object.fromEntries(Object.entries(query[key] ?? {}).map(([name, inner]) => [name, map(inner, [key, name])]));

  function map(matcher: Relation, path: Path): Relation {
    const copy = { ...matcher };
    for (const key of [...RELATIONS, "not"] as const) {
      if (copy[key]) copy[key] = map(copy[key], [...path, key]);
    }
    for (const key of ["all", "any"] as const) {
      if (copy[key]) copy[key] = copy[key].map((inner, index) => map(inner, [...path, key, index]));
    }
    if (typeof copy.stopBy === "object") copy.stopBy = map(copy.stopBy, [...path, "stopBy"]);
    if (typeof copy.nthChild === "object" && copy.nthChild.ofRule) {
      copy.nthChild = { ...copy.nthChild, ofRule: map(copy.nthChild.ofRule, [...path, "nthChild", "ofRule"]) };
    }
    return change(copy, path);
  }

  return { rule: map(query.rule, ["rule"]), constraints: mapAll("constraints"), utils: mapAll("utils") };
}

export function matchersOf(query: Query): { matcher: Relation; path: Path }[] {
  const found: { matcher: Relation; path: Path }[] = [];
  mapQuery(query, (matcher, path) => {
    found.push({ matcher, path });
    return matcher;
  });
  return found;
}

export function patternOf({ pattern }: Matcher): Pattern | undefined {
  return typeof pattern === "string" ? { context: pattern } : pattern;
}

/** Whether the matcher at this path describes the matched node itself, and not a relative or a capture. */
export function describesSite(query: Query, path: Path): boolean {
  const isDirect = (keys: Path): boolean =>
    keys.every((key) => typeof key === "number" || key === "all" || key === "any");
  if (path[0] === "rule") return isDirect(path.slice(1));
  if (path[0] !== "utils" || !isDirect(path.slice(2))) return false;
  return matchersOf({ rule: query.rule }).some((use) => use.matcher.matches === path[1] && isDirect(use.path.slice(1)));
}
