// A fix that computes a word from a capture needs a capture that the computation makes sense for.
import { escapeRegex, oneOf } from "../../../../codemods/source/text/regex.ts";
import { distinct } from "../../distinct.ts";
import { PLAIN_EXPRESSION, replacementsOf, type Derivation } from "../../patterns/derive.ts";
import type { Match } from "../../patterns/match.ts";
import { holesOf, partsOf, type Rewrite } from "../../patterns/term.ts";
import { textOf, type Node } from "../../trees/node.ts";
import { isLabel, isName } from "../../trees/roles.ts";
import { flag } from "../feature.ts";
import { guardOf, subjectOf, type Guard } from "../guard.ts";

export const DERIVABLE = "can be derived from";

export function derivableGuards({ pattern, fix }: Rewrite, hits: readonly Match[]): Guard[] {
  const derived = partsOf(...fix).filter((term) => term.type === "derived");
  return distinct(derived, ({ id }) => id).flatMap(({ id, via, node }) => {
    const from = holesOf(pattern).find((hole) => hole.id === id)?.nodes[0];
    if (
      !from ||
      (isLabel(from) &&
        isName(from) &&
        !via.replace &&
        !via.table &&
        via.convert !== "constantCase" &&
        via.strip.join("") === "")
    )
      return [];
    const regex = requirement(from, via, node);
    const test = new RegExp(regex);
    const shown = hits.map((hit) => textOf(subjectOf(id, hit)));
    const cuts = cutsOf(via).filter((cut) => !shown.some((text) => new RegExp(cut).test(text)));
    const cut = cuts.length > 0 ? new RegExp(cuts.join("|")) : undefined;
    const condition = { regex, ...(cut && { not: { regex: cuts.join("|") } }) };
    const feature = flag(
      DERIVABLE,
      0,
      condition,
      (capture) => test.test(textOf(capture)) && !cut?.test(textOf(capture)),
    );
    return guardOf({ subject: id, feature }, [feature.trait], false);
  });
}

/** Expressions for the texts in which an affix or a piece is only a part of a word, as `on` is of `once`. */
function cutsOf(via: Derivation): string[] {
  const [prefix, suffix] = via.strip;
  const runsOn = (piece: string): string[] =>
    /[a-z]$/.test(piece) ? ["[a-z]"] : /[A-Z]$/.test(piece) ? ["[a-z]", "[A-Z]([^a-z]|$)"] : [];
  const runsInto = (piece: string): string[] =>
    /^[a-z]/.test(piece) ? ["[A-Za-z]"] : /^[A-Z]([^a-z]|$)/.test(piece) ? ["[A-Z]"] : [];
  // A piece of several words is no part of another by chance, and a plural is the same word.
  const words = replacementsOf(via).flatMap(([piece]) => (/^[A-Za-z][a-z]+$/.test(piece) ? piece : []));
  return [
    ...runsOn(prefix).map((rest) => `^["']?${escapeRegex(prefix)}${rest}`),
    ...runsInto(suffix).map((start) => `${start}${escapeRegex(suffix)}["']?$`),
    ...words.flatMap((word) => [`${word}([a-rt-z]|s[a-z])`, ...runsInto(word).map((start) => start + word)]),
  ];
}

function requirement(from: Node, via: Derivation, to: Node): string {
  const { strip, replace, convert, lastSegment, table } = via;
  if (via.substitutions) return via.substitutions.map(([piece]) => piece).join("|");
  if (replace && strip.join("") === "") return oneOf(replacementsOf(via).map(([piece]) => piece));
  if (convert === "constantCase" && isName(from) && strip.join("") === "") return "[a-z]";
  if (via.unescapes) return PLAIN_EXPRESSION;
  if (via.path) return String.raw`^["'][A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)*["']$`;
  if (from.kind === "jsx_text") return String.raw`^[^"\\]*[A-Za-z][^"\\]*$`;
  const quote = from.kind === "string" ? `["']` : "";
  const name = convert ? "[A-Za-z][\\w-]*" : "[A-Za-z_$][\\w$]*";
  const word = isName(to) && !lastSegment ? name : isName(from) ? "[\\w$]+" : quote ? `[^"']+` : "[\\w -]+";
  const core = table ? oneOf(Object.keys(table)) : replace ? `.*${escapeRegex(replace[0])}.*` : word;
  return `^${quote}${escapeRegex(strip[0])}${core}${escapeRegex(strip[1])}${quote}$`;
}
