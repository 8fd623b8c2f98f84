// Derived words as ast-grep transforms.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { replacementsOf, UNESCAPING, type Derivation } from "../patterns/derive.ts";
import { holesOf, partsOf, type Hole, type Rewrite } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import type { RuleDocument } from "./document.ts";
import { isVerbatim, slug, unused } from "./names.ts";
import type { Namer } from "./spell.ts";

type Step = [operation: "replace" | "convert" | "rewrite", options: Record<string, unknown>];

export function transformsOf(rewrite: Rewrite, name: Namer): Record<string, unknown> {
  const transform: Record<string, unknown> = {};
  for (const term of partsOf(...rewrite.fix)) {
    if (term.type !== "derived" || isVerbatim(term, rewrite)) continue;
    const hole = holesOf(rewrite.pattern).find(({ id }) => id === term.id)!;
    let source = name(hole);
    const steps = stepsOf(hole, term.via);
    for (const [i, [operation, options]] of steps.entries()) {
      const target = i === steps.length - 1 ? name(term) : `${name(term)}_${i + 1}`;
      transform[target.slice(1)] = { [operation]: { source, ...options } };
      source = target;
    }
  }
  return transform;
}

/** A table is a rewriter for each entry. */
export function rewritersOf({ pattern, fix }: Rewrite): Record<string, unknown>[] {
  return partsOf(...fix).flatMap((term) => {
    if (term.type !== "derived" || !term.via.table) return [];
    const { kind } = holesOf(pattern).find(({ id }) => id === term.id)!.nodes[0]!;
    const quote = kind === "string" ? "." : "";
    return entriesOf(term.via.table).map(({ id, from, to }) => ({
      id,
      rule: { kind, regex: `^${quote}${escapeRegex(from)}${quote}$` },
      fix: to,
    }));
  });
}

function entriesOf(table: Record<string, string>): { id: string; from: string; to: string }[] {
  const taken = new Set<string>();
  return Object.entries(table).map(([from, to]) => {
    const id = unused(slug(/^[A-Za-z]/.test(to) ? to : from), taken);
    taken.add(id);
    return { id, from, to };
  });
}

/** JSX text is captured with the white space around it, which must stay outside whatever wraps it. */
export function withMargins(document: RuleDocument): RuleDocument {
  const { kind, pattern: source } = document.rule;
  if (kind !== "jsx_text" || !source || !document.fix) return document;
  const margin = (replace: string): unknown => ({ replace: { source, replace, by: "" } });
  const transform = { ...document.transform, BEFORE: margin("(?s)\\S.*"), AFTER: margin("(?s).*\\S") };
  return { ...document, transform, fix: `$BEFORE${document.fix}$AFTER` };
}

function stepsOf({ nodes, inAnyRole }: Hole, via: Derivation): Step[] {
  const { strip, lastSegment, convert, add, table } = via;
  if (table) return [["rewrite", { rewriters: entriesOf(table).map(({ id }) => id) }]];
  const from = nodes[0]!;
  const substitutions = via.unescapes ? UNESCAPING : via.substitutions;
  if (substitutions) return substitutions.map(([replace, by]) => ["replace", { replace, by }]);
  const margin = from.kind === "string" && !inAnyRole ? "." : from.kind === "jsx_text" ? "\\s*" : "";
  const taken = `^${margin}${escapeRegex(strip[0])}${lastSegment ? `(?:.*${escapeRegex(lastSegment)})?` : ""}(.*?)${escapeRegex(strip[1])}${margin}$`;
  const added = `${add[0]}\${1}${add[1]}`;
  const middle: Step[] = [
    ...replacementsOf(via).map(([piece, by]): Step => [
      "replace",
      { replace: escapeRegex(piece), by: by.replaceAll("$", "$$$$") },
    ]),
    ...casesOf(from, convert).map((toCase): Step => ["convert", { toCase }]),
  ];
  const joined: Step[] = from.kind === "jsx_text" ? [["replace", { replace: "\\s+", by: " " }]] : [];
  if (middle.length === 0) return [...joined, ["replace", { replace: taken, by: added }]];
  return [
    ...joined,
    ...(taken === "^(.*?)$" ? [] : [["replace", { replace: taken, by: "${1}" }] as Step]),
    ...middle,
    ...(add.join("") === "" ? [] : [["replace", { replace: "^(.*)$", by: added }] as Step]),
  ];
}

/** ast-grep has no constant case, and its camel and Pascal cases keep the capitals that they are given. */
function casesOf({ word }: Node, convert: Derivation["convert"]): string[] {
  if (convert === "constantCase") return ["snakeCase", "upperCase"];
  const isShouted = /^(camel|pascal)Case$/.test(convert ?? "") && !/[a-z]/.test(word!);
  return [...(isShouted ? ["lowerCase"] : []), ...(convert ? [convert] : [])];
}
