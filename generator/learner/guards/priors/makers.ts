// A variable is known by the call that makes it, better than by its name.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Reading } from "../../patterns/readings.ts";
import type { Found } from "../../search/evidence.ts";
import { isShared } from "../../trees/common-names.ts";
import { ancestors, descendants, isWithin, originOf, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { anyOf, caution, flag, type Condition } from "../feature.ts";
import { guardOf, type Guard } from "../guard.ts";

/** A variable that is renamed because something else now makes it is renamed only where it was made the old way. */
export function sameMaker({ scope, pattern }: Reading, hits: Found[]): Guard | undefined {
  if (scope === "word" || pattern.type !== "literal" || !role.isVariable(pattern.node)) return undefined;
  const makers = hits.map(({ node, diff }) => {
    const [maker, result] = [makerOf(node), diff.becomes.get(node)];
    return result && makerOf(result) === maker ? undefined : maker;
  });
  if (!makers.every((maker) => maker !== undefined)) return undefined;
  const condition = anyOf([...new Set(makers)].map(madeBy));
  const feature = caution("is made the old way", condition, (node) => makers.includes(makerOf(node)!));
  return guardOf({ subject: "site", feature }, [feature.trait], false);
}

/** A plain word that is renamed where one function's result is unpacked is a field of that result, and of no other. */
export function sameResult({ scope, pattern, fix: [result] }: Reading, hits: Found[]): Guard | undefined {
  const isRename = [pattern, result].every((term) => term?.type === "literal" && role.isName(term.node));
  if (scope === "word" || !isRename) return undefined;
  const [maker, ...others] = new Set(hits.map(({ node }) => unpackedFrom(node)));
  if (maker === undefined || others.length > 0) return undefined;
  const name = hits[0]!.node;
  const unpacks = {
    pattern: { context: `let $_ = ${maker}($$$)`, selector: "variable_declarator" },
    has: { kind: "object_pattern", regex: String.raw`\b${escapeRegex(name.word!)}\b` },
  };
  const condition = { all: [{ inside: { has: { has: unpacks }, stopBy: "end" } }] };
  const feature = flag("is unpacked from it", 0, condition, (node) => unpackedFrom(node) === maker);
  // Another variable of that name is innocent, but another key may be read from the same result.
  return guardOf({ subject: "site", feature: { ...feature, isCaution: role.isLabel(name) } }, [feature.trait], false);
}

/** The `Job` or `new Job` of `const job = new Job()`, where that is an import. */
export function makerOf(variable: Node): string | undefined {
  const declarator = declaratorOf(variable);
  return role.isName(declarator?.children[0]) ? calleeOf(declarator!) : undefined;
}

export function madeBy(maker: string): Condition {
  const pattern = { context: `let $VARIABLE = ${maker}($$$)`, selector: "variable_declarator" };
  return { pattern: "$VARIABLE", inside: { has: { has: { pattern } }, stopBy: "end" } };
}

/** For the key or the variable `done` of `const { done } = useJob()`, the `useJob`. */
function unpackedFrom(name: Node): string | undefined {
  const declarator =
    name.parent?.kind === "pair_pattern" && role.isLabel(name) ? declaratorAround(name) : declaratorOf(name);
  return declarator?.children[0]!.kind === "object_pattern" ? calleeOf(declarator) : undefined;
}

function calleeOf(declarator: Node): string | undefined {
  const call = declarator.children.at(-1);
  if (!role.isCall(call) || !isShared(role.rootOf(role.headOf(call!)!))) return undefined;
  const callee = textOf(role.headOf(call!)!);
  return callee === "require" ? undefined : `${call!.kind === "new_expression" ? "new " : ""}${callee}`;
}

export function declaratorOf(variable: Node): Node | undefined {
  const origin = role.isVariable(variable) ? originOf(variable) : undefined;
  if (origin?.kind !== "local" || variable.program.language.name !== "javascript") return undefined;
  const { start } = origin.declaration;
  const around = descendants(ancestors(variable).at(-1)!, (node) => node.start <= start && start < node.end);
  const declared = around.find((node) => node.start === start && role.isName(node));
  return declared && declaratorAround(declared);
}

function declaratorAround(name: Node): Node | undefined {
  const declarator = ancestors(name).find(({ kind }) => kind === "variable_declarator");
  return declarator && isWithin(name, declarator.children[0]!) ? declarator : undefined;
}
