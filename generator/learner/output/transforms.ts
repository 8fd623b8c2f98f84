// Derived words as ast-grep transforms.
import { escaped } from "../guards/feature.ts";
import type { Derivation } from "../patterns/derive.ts";
import { holesOf, partsOf, type Rewrite } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";
import type { RuleDocument } from "./document.ts";
import { isVerbatim } from "./names.ts";
import type { Namer } from "./spell.ts";

type Step = [operation: "replace" | "convert", options: Record<string, string>];

export function transformsOf(rewrite: Rewrite, name: Namer): Record<string, unknown> {
  const transform: Record<string, unknown> = {};
  for (const term of partsOf(...rewrite.fix)) {
    if (term.type !== "derived" || isVerbatim(term, rewrite)) continue;
    const hole = holesOf(rewrite.pattern).find(({ id }) => id === term.id)!;
    const from = hole.nodes[0]!;
    let source = name(hole);
    const steps = stepsOf(from, term.via);
    for (const [i, [operation, options]] of steps.entries()) {
      const target = i === steps.length - 1 ? name(term) : `${name(term)}_${i + 1}`;
      transform[target.slice(1)] = { [operation]: { source, ...options } };
      source = target;
    }
  }
  return transform;
}

/** JSX text is captured with the white space around it, which must stay outside whatever wraps it. */
export function withMargins(document: RuleDocument): RuleDocument {
  const { kind, pattern: source } = document.rule;
  if (kind !== "jsx_text" || !source || !document.fix) return document;
  const margin = (replace: string): unknown => ({ replace: { source, replace, by: "" } });
  const transform = { ...document.transform, BEFORE: margin("(?s)\\S.*"), AFTER: margin("(?s).*\\S") };
  return { ...document, transform, fix: `$BEFORE${document.fix}$AFTER` };
}

function stepsOf(from: Node, { strip, lastSegment, replace, convert, add }: Derivation): Step[] {
  const margin = from.kind === "string" ? "." : from.kind === "jsx_text" ? "\\s*" : "";
  const taken = `^${margin}${escaped(strip[0])}${lastSegment ? "(?:.*/)?" : ""}(.*?)${escaped(strip[1])}${margin}$`;
  const added = `${add[0]}\${1}${add[1]}`;
  const middle: Step[] = [
    ...(replace ? [["replace", { replace: escaped(replace[0]), by: replace[1] }] as Step] : []),
    ...(convert ? [["convert", { toCase: convert }] as Step] : []),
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
