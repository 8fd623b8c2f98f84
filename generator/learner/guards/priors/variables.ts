// A local variable's name is the file's own choice. Another file may use it for another thing.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { distinct } from "../../distinct.ts";
import type { Reading } from "../../patterns/readings.ts";
import { holesOf, leavesOf, nodeOf, singleHolesOf } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import { ancestors, descendants, isWithin, textOf, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { anyOf, caution, ofKinds, type Flag } from "../feature.ts";
import { guardOf, holdsFor, lacks, type Guard } from "../guard.ts";

const SCOPES = ["statement_block", "program"];

/**
 * A variable that the fix declares would hide a namesake: one that its block uses, or for a parameter, an operand.
 * Where it always does so in the examples, that is what it is for.
 */
export function unusedNames({ pattern, fix }: Reading, hits: Found[]): Guard[] {
  if (nodeOf(pattern).program.language.name !== "javascript") return [];
  const old = leavesOf(pattern).map(({ word }) => word);
  const declared = leavesOf(...fix).filter((leaf) => role.isDeclaration(leaf) && !old.includes(leaf.word));
  const operands = singleHolesOf(pattern).filter(({ nodes: [node] }) => !role.isName(node) || role.isVariable(node!));
  const guardsFor = (name: Node): Guard[] => {
    if (role.isDeclarator(name.parent)) {
      const feature = blockUses(name.word!);
      return [true, false].map((negated) => guardOf({ subject: "site", feature }, [feature.trait], negated));
    }
    const owner = ancestors(name).find(role.isFunction);
    const inScope = holesOf(...fix).filter(
      ({ nodes: [node] }) => node && owner && isWithin(node, owner) && !role.isBlock(node),
    );
    return operands
      .filter(({ id }) => inScope.some((hole) => hole.id === id))
      .map(({ id }) => lacks(id, mentions(name.word!)));
  };
  return distinct(declared, ({ word }) => word)
    .flatMap(guardsFor)
    .filter((guard) => holdsFor(guard, hits));
}

function mentions(name: string): Flag {
  const regex = String.raw`(^|[^\w$.])${escapeRegex(name)}($|[^\w$])`;
  return caution(`mentions ${name}`, { regex }, (node) => new RegExp(regex).test(textOf(node)));
}

function blockUses(name: string): Flag {
  const scope = ofKinds(SCOPES);
  const uses = anyOf([{ kind: "identifier" }, { kind: "shorthand_property_identifier" }]);
  const has = { ...uses, regex: `^${escapeRegex(name)}$`, stopBy: "end" };
  return caution(`has ${name} already`, { inside: { ...scope, has, stopBy: scope } }, (node) => {
    const block = ancestors(node).find(({ kind }) => SCOPES.includes(kind)) ?? node;
    return descendants(block).some((part) => part.word === name && role.isVariable(part));
  });
}
