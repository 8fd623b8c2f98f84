import type { SgNode } from "@ast-grep/napi";
import { Misfit, type Place } from "../../fit/fit.ts";
import { isField, kindOf, parseTree, partsOf } from "../../grammars.ts";
import type { Grammar } from "../../language.ts";
import { excerpt } from "../../text/wording.ts";
import { demandOn, demandOnType } from "./demands.ts";
import { asAttributeValue, asChild, asTagName, isTagName, outOfJsx } from "./jsx.ts";
import { parenthesize } from "./parenthesize.ts";
import { levelOfType, parseExpression, parseType } from "./precedence.ts";
import { guarded, isStatement } from "./statements.ts";

const AS_IT_IS: Place = (code) => code;
const NAME = /^#?[\p{L}_$][\p{L}\p{N}_$]*$/u;

/** What is particular to a hole: its code comes from elsewhere in the file, and may be of another sort. */
export function placeOfHole(hole: SgNode, grammar: Grammar): Place {
  const kind = kindOf(hole);
  const parent = hole.parent()!;
  if (kind === "jsx_text") return (code, from) => (from ? asChild(code, from) : code);
  if (kind === "shorthand_property_identifier") return (code) => checkedProperty(code, grammar);
  if (kindOf(parent) === "member_expression" && isField(parent, "property", hole)) return checkedMember;
  if (kindOf(parent) === "pair" && isField(parent, "key", hole)) return checkedKey;
  if (isTagName(hole)) return asTagName;
  const place = placeOf(hole, parent, grammar, false);
  const isExpression = demandOn(hole, parent) !== undefined;
  if (!isExpression) return place;
  const member = kindOf(parent) === "member_expression" ? parent.field("property")?.text() : undefined;
  return (code, from) => {
    if (from && isStatement(kindOf(from))) return code;
    if (code === "arguments" && member !== undefined && !/^(?:length|callee|\$.*)$/.test(member))
      throw new Misfit(`the fix reads \`${member}\` from \`arguments\`, which is no array`);
    return guarded(place(from ? outOfJsx(code, from) : code, from), hole);
  };
}

/** How code must be written to stand where this node stands. */
export function placeOf(node: SgNode, parent: SgNode, grammar: Grammar, opensCapture: boolean): Place {
  const kind = kindOf(node);
  if (!node.isNamed() || kind === "spread_element" || kind === "comment" || isStatement(kind)) return AS_IT_IS;
  const demand = demandOn(node, parent);
  if (demand) return (code, from) => parenthesize(code, { node, demand, grammar, opensCapture }, from);

  const least = demandOnType(node, parent);
  if (least !== undefined) {
    return (code) => {
      const type = NAME.test(code) ? undefined : parseType(code, grammar);
      return type && levelOfType(type) < least ? `(${code})` : code;
    };
  }
  if (kind.startsWith("shorthand_property_identifier")) return (code) => withKey(node.text(), code, grammar);
  if (kindOf(parent) === "jsx_attribute" && parent.child(0)?.id() !== node.id()) return asAttributeValue;
  if (kindOf(parent) === "jsx_element" && /^jsx_(?:self_closing_)?element$/.test(kind)) {
    return (code) => (/^[<{]/.test(code) || !parseExpression(code, grammar) ? code : `{${code}}`);
  }
  return AS_IT_IS;
}

/** In `{ old }` the name is a key as well, and the key stays, unless the fix says `new: new`. */
function withKey(key: string, code: string, grammar: Grammar): string {
  const [newKey, value] = code.split(": ");
  if (newKey === value && NAME.test(newKey!)) return newKey!;
  const isValue = code !== key && (NAME.test(code) || !isProperty(code, grammar));
  return isValue ? `${key}: ${code}` : code;
}

function isProperty(code: string, grammar: Grammar): boolean {
  return !parseTree(grammar, `_ = {${code}\n}`).find({ rule: { kind: "ERROR" } });
}

function checkedProperty(code: string, grammar: Grammar): string {
  if (NAME.test(code) || isProperty(code, grammar)) return code;
  throw new Misfit(`the fix uses \`${excerpt(code, 40)}\` as a shorthand property, which only a name can be`);
}

function checkedKey(code: string, from?: SgNode): string {
  if (!from || /identifier$|^(?:string|number|computed_property_name|string_fragment)$/.test(kindOf(from))) return code;
  throw new Misfit(`the fix uses \`${excerpt(code, 40)}\` as a key, which only a name or a literal can be`);
}

function checkedMember(code: string, from?: SgNode): string {
  if (!from || partsOf(from).length === 0 || /_identifier$|^(?:member|call)_expression$/.test(kindOf(from)))
    return code;
  throw new Misfit(`the fix puts \`${excerpt(code, 40)}\` after a dot, where only a name can stand`);
}
