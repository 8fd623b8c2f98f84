// Where a new import statement belongs.
import { isBuiltin } from "node:module";
import { orderOf, sortedIndex, type Order } from "../../../editing/order.ts";
import type { ImportStatement } from "../../bindings/import-statements.ts";
import { parentOf, type Node } from "../../bindings/nodes.ts";
import { moduleOf } from "../../modules/identity.ts";
import { isRelative } from "../../modules/resolve.ts";
import type { JavaScriptProgram } from "../../program.ts";

export interface Place {
  beside: ImportStatement;
  side: "before" | "after";
  /** It takes the place of a statement that goes. */
  succeeds?: boolean;
  /** It starts a group of its own, with a blank line between. */
  isApart?: boolean;
  order?: Order;
}

/** Imports usually run from far to near. */
export function kindOf(program: JavaScriptProgram, specifier: string): number {
  if (isBuiltin(specifier)) return 0;
  if (isRelative(specifier)) return 3;
  return /^(?:[~#]|@\/)/.test(specifier) || isRelative(moduleOf(program.root, program.path, specifier)) ? 2 : 1;
}

/**
 * `statements` are those that it may stand beside, and `model` is the one that it takes over from.
 * It takes the model's place unless the file's groups or sorting say otherwise. Undefined means the top of the script.
 */
export function placeOf(
  program: JavaScriptProgram,
  specifier: string,
  statements: readonly ImportStatement[],
  model: ImportStatement | undefined,
  gone: Set<Node>,
): Place | undefined {
  const inherited: Place | undefined = model && { beside: model, side: "after", succeeds: gone.has(model.node) };
  if (model && parentOf(model.statement).type !== "Program") return inherited;
  // What is imported for its effects keeps its place, and says nothing of the order.
  const bound = statements.filter(({ names }) => names.length > 0);
  const kinds = new Map(bound.map((statement) => [statement, kindOf(program, statement.specifier)]));
  const kind = kindOf(program, specifier);
  const groups = groupsOf(program, bound, kinds);
  const order = orderOf(
    groups.map((group) => group.map((statement) => statement.specifier)),
    model ? 3 : 2,
  );
  const staying = bound.filter(({ node }) => !gone.has(node));
  const isGrouped = bound.every((statement, i) => i === 0 || kinds.get(bound[i - 1]!)! <= kinds.get(statement)!);
  const isOutOfPlace = model && kinds.get(model) !== kind && isGrouped && groups.length > 1 && staying.length > 1;
  const peers = groups.filter((group) => kinds.get(group[0]!) === kind);
  if (inherited && !isOutOfPlace && (!order || kinds.get(model!) !== kind)) return inherited;

  const group = peers.find((other) => model && other.includes(model)) ?? closest(peers, specifier);
  if (group) {
    const keys = group.map((statement) => statement.specifier);
    const groupOrder = order ?? orderOf([keys], 3);
    const index = groupOrder ? sortedIndex(keys, specifier, groupOrder) : group.length;
    if (model && (group[index - 1] === model || group[index] === model) && gone.has(model.node))
      return { ...inherited!, order };
    return { beside: group[Math.max(0, index - 1)]!, side: index === 0 ? "before" : "after", order: groupOrder };
  }
  const isApart = groups.slice(1).some((other, i) => hasBlankLine(program, groups[i]!.at(-1)!, other[0]!));
  const farther = bound.findLast((statement) => kinds.get(statement)! < kind);
  if (farther) return { beside: farther, side: "after", isApart, order };
  if (bound[0]) return { beside: bound[0], side: "before", isApart, order };
  return statements.length > 0 ? { beside: statements.at(-1)!, side: "after" } : undefined;
}

/** Runs of one kind with no blank line or other code between them. */
function groupsOf(
  program: JavaScriptProgram,
  statements: readonly ImportStatement[],
  kinds: Map<ImportStatement, number>,
): ImportStatement[][] {
  const groups: ImportStatement[][] = [];
  for (const statement of statements) {
    const last = groups.at(-1)?.at(-1);
    const continues = last && kinds.get(last) === kinds.get(statement) && !hasBlankLine(program, last, statement);
    if (continues) groups.at(-1)!.push(statement);
    else groups.push([statement]);
  }
  return groups;
}

function hasBlankLine({ text }: JavaScriptProgram, above: ImportStatement, below: ImportStatement): boolean {
  return /\n[ \t]*\n/.test(text.slice(above.node.end, below.node.start));
}

/** The first group with a specifier that shares the most leading segments with this one. */
function closest(groups: ImportStatement[][], specifier: string): ImportStatement[] | undefined {
  const parts = specifier.split("/");
  const shared = (other: string): number =>
    [...parts, undefined].findIndex((part, i) => !part || part !== other.split("/")[i]);
  const score = (group: ImportStatement[]): number => Math.max(...group.map((other) => shared(other.specifier)));
  return groups.toSorted((a, b) => score(b) - score(a))[0];
}
