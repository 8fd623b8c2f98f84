// Derived words as ast-grep transforms.
import type { Derivation } from "../patterns/derive.ts";
import { holesOf, partsOf, type Rewrite } from "../patterns/term.ts";
import { escaped, type Condition } from "../search/feature.ts";
import type { Node } from "../trees/node.ts";
import { isName } from "../trees/roles.ts";
import { isSameName } from "./names.ts";
import type { Namer } from "./spell.ts";

export interface Transforms {
  transform: Record<string, unknown>;
  /** What a capture must be like for its derivation to make sense. */
  requires: { subject: number; condition: Condition }[];
}

type Step = [operation: "replace" | "convert", options: Record<string, string>];

export function transformsOf(rewrite: Rewrite, name: Namer): Transforms {
  const result: Transforms = { transform: {}, requires: [] };
  for (const term of partsOf(...rewrite.fix)) {
    if (term.type !== "derived" || name(term).slice(1) in result.transform) continue;
    const hole = holesOf(rewrite.pattern).find(({ id }) => id === term.id)!;
    const from = hole.nodes[0]!;
    if (!isName(from) || !isSameName(term, rewrite))
      result.requires.push({ subject: term.id, condition: requirement(from, term.via, term.node) });
    if (isSameName(term, rewrite)) continue;

    let source = name(hole);
    const steps = stepsOf(from, term.via);
    for (const [i, [operation, options]] of steps.entries()) {
      const target = i === steps.length - 1 ? name(term) : `${name(term)}_${i + 1}`;
      result.transform[target.slice(1)] = { [operation]: { source, ...options } };
      source = target;
    }
  }
  return result;
}

function requirement(from: Node, { strip, replace, convert, lastSegment }: Derivation, to: Node): Condition {
  if (from.kind === "jsx_text") return { regex: String.raw`^[^"'\\]*\w[^"'\\]*$` };
  const quote = from.kind === "string" ? `["']` : "";
  const word =
    isName(to) && !lastSegment ? (convert ? "[A-Za-z][\\w-]*" : "[A-Za-z_$][\\w$]*") : quote ? `[^"']+` : "[\\w$]+";
  const core = replace ? `.*${escaped(replace[0])}.*` : word;
  return { regex: `^${quote}${escaped(strip[0])}${core}${escaped(strip[1])}${quote}$` };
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
