// Guards that follow from what the language means, not from anything that the examples show.
import type { Reading } from "../patterns/readings.ts";
import { droppedNames, holesOf, partsOf, type Hole, type Term } from "../patterns/term.ts";
import type { Found } from "../search/evidence.ts";
import { descendants, textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { SORT } from "./capture-features.ts";
import { flag, type Flag } from "./feature.ts";
import { guardOf, lacks, passes, subjectOf, type Guard } from "./guard.ts";

const USES_THIS: Flag = flag(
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
const IS_PROSE: Flag = flag("is prose", 0, { regex: PROSE }, (node) => new RegExp(PROSE).test(textOf(node)));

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

function isValueFlag({ program }: Node): Flag {
  const kinds = NOT_VALUES[program.language.name];
  const condition = {
    not: { inside: { any: kinds.map((kind) => ({ kind })) } },
    all: [{ not: { nthChild: 1, inside: { kind: "pair" } } }],
  };
  return flag("is a value", 0, condition, (node) => !kinds.includes(node.parent!.kind) && !role.isLabel(node));
}

/** A call that is put around a literal text, as a translation is, may be no use around a variable. */
export function onlyText(hole: Hole, { pattern, fix }: Reading, hits: Found[]): Guard[] {
  const callOf = (node?: Node): string | undefined =>
    role.isArguments(node?.parent) ? role.nameOf(node!.parent!.parent!) : undefined;
  const wrapper = callOf(holesOf(...fix).find(({ id }) => id === hole.id)?.nodes[0]);
  const isWrap =
    wrapper !== undefined && wrapper !== callOf(hole.nodes[0]) && droppedNames({ pattern, fix }).length === 0;
  const texts = hits.map((hit) => subjectOf(hole.id, hit));
  if (!isWrap || !texts.every(({ kind }) => kind === "string")) return [];
  if (pattern !== hole)
    return [guardOf({ subject: hole.id, feature: SORT }, [{ value: "string", condition: { kind: "string" } }], false)];
  const shared = [isValueFlag(texts[0]!), IS_PROSE].filter((feature) => texts.every((text) => feature.traitOf(text)));
  return shared.map((feature) => guardOf({ subject: "site", feature }, [feature.trait], false));
}

/** An arrow function has no `this` or `arguments` of its own. */
export function sameThis({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const arrowsIn = (...terms: Term[]): number =>
    partsOf(...terms).filter((term) => term.type === "literal" && term.node.kind === "arrow_function").length;
  const hasFunction = (...terms: Term[]): boolean =>
    partsOf(...terms).some((term) => term.type === "literal" && role.isFunction(term.node));
  if (!hasFunction(pattern) || !hasFunction(...fix) || arrowsIn(pattern) === arrowsIn(...fix)) return undefined;
  const guard = lacks("site", USES_THIS);
  return hits.every((hit) => passes([guard], hit)) ? guard : undefined;
}

/** `const` will not do for a name that is assigned again. */
export function constantsOnly({ pattern, fix: [result] }: Reading): Guard | undefined {
  const keywordOf = (term?: Term): string | undefined =>
    term?.type === "literal" ? term.node.children[0]?.kind : undefined;
  const [names] = holesOf(pattern);
  return names && /^(var|let)$/.test(keywordOf(pattern) ?? "") && keywordOf(result) === "const"
    ? lacks(names.id, IS_REASSIGNED)
    : undefined;
}
