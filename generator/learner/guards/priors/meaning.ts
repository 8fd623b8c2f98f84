// Guards that follow from what the language means, not from anything that the examples show.
import type { Reading } from "../../patterns/readings.ts";
import { droppedNames, holesOf, nodeOf, partsOf, type Hole, type Term } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { isShared } from "../../trees/common-names.ts";
import { descendants, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { SORT, TEXT } from "../capture-features.ts";
import { caution, flag, ofKinds, type Flag } from "../feature.ts";
import { ARGUMENTS } from "../site-features.ts";
import { guardOf, holdsFor, lacks, subjectOf, traitsAt, type Guard, type Probe } from "../guard.ts";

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

/** Of a declared name. The engine tests this too. */
export const IS_UNUSED: Flag = flag(
  "is unused",
  0,
  {},
  (node) => role.isDeclaration(node) && node.program.usesOf(node).length === 0,
);

/** A declaration that the fix drops, and that nothing used in the examples, may go only where nothing does. */
export function onlyUnused(hole: Hole, { fix }: Reading, hits: Found[]): Guard | undefined {
  const guard = guardOf({ subject: hole.id, feature: IS_UNUSED }, [IS_UNUSED.trait], false);
  const isDropped = !partsOf(...fix).some((term) => term.type !== "literal" && term.id === hole.id);
  return isDropped && holdsFor(guard, hits) ? guard : undefined;
}

/** A constant stands only for a value: not for a key, a module or a type that is spelled the same. */
export function onlyValues({ pattern, fix: [result] }: Reading, hits: Found[]): Guard | undefined {
  const root = nodeOf(pattern);
  if (root.kind !== "string" || !result || nodeOf(result).kind === "string") return undefined;
  const feature = constantsPlace(root);
  const guard = guardOf({ subject: "site", feature }, [feature.trait], false);
  return holdsFor(guard, hits) ? guard : undefined;
}

export function constantsPlace({ program }: Node): Flag {
  const others = program.language.name === "python" ? [] : ["import_statement", "export_statement", "literal_type"];
  return standsOutside(["expression_statement", ...others]);
}

/** A test for `null` or `undefined` is rewritten for what those two mean. */
export function sameAbsence({ id, nodes: [node] }: Hole, { pattern }: Reading, hits: Found[]): Guard | undefined {
  const probe: Probe = { subject: id, feature: TEXT };
  const isCompared = /^[!=]==?$/.test(node!.parent?.children[1]?.kind ?? "");
  const isAbsence = (hit: Found): boolean => /^(null|undefined)$/.test(subjectOf(id, hit).word ?? "");
  const applies = isCompared && nodeOf(pattern).kind === "binary_expression" && hits.every(isAbsence);
  return applies ? guardOf(probe, traitsAt(probe, hits), false) : undefined;
}

/** Only a template can follow a tag. */
export function onlyTemplate({ id }: Hole, { fix }: Reading): Guard | undefined {
  const isTagged = holesOf(...fix).some(
    (hole) => hole.id === id && hole.nodes[0]?.kind === "template_string" && role.isCall(hole.nodes[0].parent),
  );
  return isTagged ? guardOf({ subject: id, feature: IS_TEMPLATE }, [IS_TEMPLATE.trait], false) : undefined;
}

const IS_TEMPLATE = flag("is a template", 0, { kind: "template_string" }, ({ kind }) => kind === "template_string");

/** Merging into an object that exists changes that object, as spreading it does not. */
export function onlyIntoLiterals({ spreads, fix: [result] }: Reading, hits: Found[]): Guard | undefined {
  if (!spreads || nodeOf(result!).kind !== "object") return undefined;
  const probe: Probe = { subject: "site", feature: ARGUMENTS[0]! };
  const literals = traitsAt(probe, hits).filter(({ value }) => value === "object");
  return literals.length > 0 ? guardOf(probe, literals, false) : undefined;
}

/** A variable that gives way to an expression is still declared by its name. */
export function onlyUses({ pattern, fix: [result] }: Reading): Guard | undefined {
  const name = nodeOf(pattern);
  const isLocal = pattern.type === "literal" && role.isVariable(name) && !isShared(name);
  const applies = isLocal && result && !role.isName(nodeOf(result)) && name.program.language.name === "javascript";
  return applies ? lacks("site", DECLARES) : undefined;
}

const DECLARES = flag(
  "declares",
  0,
  {
    any: [
      { inside: { kind: "formal_parameters" } },
      { nthChild: 1, inside: { any: [{ kind: "variable_declarator" }, { inside: { kind: "formal_parameters" } }] } },
      { inside: { kind: "arrow_function", field: "parameter" } },
    ],
  },
  role.isDeclaration,
);

/** An import or an export can stand only at the top of a file. */
export function onlyAtTop({ pattern, fix }: Reading): Guard | undefined {
  const isOfModule = (term: Term): boolean => /^(import|export)_statement$/.test(nodeOf(term).kind);
  const becomesOne = fix.some(isOfModule) && !isOfModule(pattern) && nodeOf(pattern).parent?.kind === "program";
  return becomesOne ? guardOf({ subject: "site", feature: AT_TOP }, [AT_TOP.trait], false) : undefined;
}

const AT_TOP = flag("is at the top", 0, { inside: { kind: "program" } }, ({ parent }) => parent?.kind === "program");

/** A callback's body that becomes a loop's may not return. */
export function sameReturns({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const count = (...terms: Term[]): number =>
    partsOf(...terms).filter((term) => term.type === "literal" && role.isFunction(term.node)).length;
  const movesBody = holesOf(pattern).some(
    ({ nodes: [node] }) => node && (role.isStatement(node) || role.isFunction(node.parent)),
  );
  const guard = lacks("site", RETURNS);
  return movesBody && count(pattern) > count(...fix) && holdsFor(guard, hits) ? guard : undefined;
}

const RETURNS = caution("returns", { has: { kind: "return_statement", stopBy: "end" } }, (node) =>
  [...descendants(node)].some(({ kind }) => kind === "return_statement"),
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

function standsOutside(kinds: string[]): Flag {
  const condition = {
    not: { inside: ofKinds(kinds) },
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
  if (
    !isWrap ||
    partsOf(...fix).some(({ type }) => type === "derived") ||
    !texts.every(({ kind }) => kind === "string")
  )
    return [];
  const isPlain = texts[0]!.program.language.name === "python" && !texts.some((text) => INTERPOLATES.traitOf(text));
  const plain = isPlain ? [lacks(hole.id, INTERPOLATES)] : [];
  const asString = guardOf(
    { subject: hole.id, feature: SORT },
    [{ value: "string", condition: { kind: "string" } }],
    false,
  );
  if (pattern !== hole) return [asString, ...plain];
  const shared = [standsOutside(NOT_VALUES[texts[0]!.program.language.name]), IS_PROSE].filter((feature) =>
    texts.every((text) => feature.traitOf(text)),
  );
  return [...shared.map((feature) => guardOf({ subject: "site", feature }, [feature.trait], false)), ...plain];
}

const INTERPOLATES = caution("interpolates", { has: { kind: "interpolation" } }, ({ children }) =>
  children.some(({ kind }) => kind === "interpolation"),
);

/** An arrow function has no `this` or `arguments` of its own. */
export function sameThis({ pattern, fix }: Reading, hits: Found[]): Guard | undefined {
  const arrowsIn = (...terms: Term[]): number =>
    partsOf(...terms).filter((term) => term.type === "literal" && term.node.kind === "arrow_function").length;
  const hasFunction = (...terms: Term[]): boolean =>
    partsOf(...terms).some((term) => term.type === "literal" && role.isFunction(term.node));
  if (!hasFunction(pattern) || !hasFunction(...fix) || arrowsIn(pattern) === arrowsIn(...fix)) return undefined;
  const guard = lacks("site", USES_THIS);
  return holdsFor(guard, hits) ? guard : undefined;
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
