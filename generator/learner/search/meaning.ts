// Features that follow from what the language means, not from anything that the examples show.
import { descendants, textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { flag, type Flag } from "./feature.ts";

export const USES_THIS: Flag = flag(
  "uses this",
  2,
  { has: { regex: "^(this|arguments)$", any: [{ kind: "this" }, { kind: "identifier" }], stopBy: "end" } },
  (node) => [...descendants(node)].some(({ word, named }) => named && /^(this|arguments)$/.test(word ?? "")),
);

/** Of the names that a declaration declares. The engine tests it, since ast-grep cannot. */
export const IS_REASSIGNED: Flag = flag("is reassigned", 1, { binding: "reassigned" }, (node) =>
  [...descendants(role.isDeclarator(node) ? node.parent! : node, (part) => !role.isFunction(part))].some(
    (name) => role.isDeclaration(name) && name.program.isReassigned(name),
  ),
);

const PROSE = String.raw`^\w?["']+\W*([A-Z][a-z]|.*\w[,.:!?]? +\w)`;

/** Text for people opens with a capital, or has several words. Keys, paths and modes seldom do. */
export const IS_PROSE: Flag = flag("is prose", 0, { regex: PROSE }, (node) => new RegExp(PROSE).test(textOf(node)));

/** Where a string is no value to show: a key, an index, a comparison, an import, a docstring or directive. */
const NOT_VALUES = {
  javascript: [
    "expression_statement",
    "subscript_expression",
    "import_statement",
    "export_statement",
    "switch_case",
    "literal_type",
  ],
  python: ["expression_statement", "subscript", "comparison_operator", "concatenated_string"],
};

export function isValueFlag({ program }: Node): Flag {
  const kinds = NOT_VALUES[program.language.name];
  const condition = {
    not: { inside: { any: kinds.map((kind) => ({ kind })) } },
    all: [{ not: { nthChild: 1, inside: { kind: "pair" } } }],
  };
  return flag("is a value", 0, condition, (node) => !kinds.includes(node.parent!.kind) && !role.isLabel(node));
}
