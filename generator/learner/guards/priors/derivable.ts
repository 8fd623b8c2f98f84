// A fix that computes a word from a capture needs a capture that the computation makes sense for.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { distinct } from "../../distinct.ts";
import { PLAIN_EXPRESSION, replacementsOf, type Derivation } from "../../patterns/derive.ts";
import { holesOf, partsOf, type Rewrite } from "../../patterns/term.ts";
import { textOf, type Node } from "../../trees/node.ts";
import { isLabel, isName } from "../../trees/roles.ts";
import { flag } from "../feature.ts";
import { guardOf, type Guard } from "../guard.ts";

export const DERIVABLE = "can be derived from";

export function derivableGuards({ pattern, fix }: Rewrite): Guard[] {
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
    const feature = flag(DERIVABLE, 0, { regex }, (capture) => test.test(textOf(capture)));
    return guardOf({ subject: id, feature }, [feature.trait], false);
  });
}

function requirement(from: Node, via: Derivation, to: Node): string {
  const { strip, replace, convert, lastSegment, table } = via;
  const oneOf = (words: string[]): string =>
    words.length > 1 ? `(${words.map(escapeRegex).join("|")})` : escapeRegex(words[0]!);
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
