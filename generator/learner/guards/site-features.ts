// Where a match stands, and what it holds.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { distinct } from "../distinct.ts";
import { ancestors, descendants, textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { NAME, named, SORT } from "./capture-features.ts";
import { flag, ofKinds, type Condition, type Feature, type Trait } from "./feature.ts";

/** The element, call or key that an attribute, option or value belongs to. */
export const OWNER: Feature = {
  name: "owner",
  cost: 1.5,
  traitOf(node) {
    const between: Node[] = [];
    for (let part = node; part.parent && !role.isBlock(part.parent); part = part.parent) {
      const owner = asOwner(part.parent, part);
      if (owner) {
        const inside = between.reduceRight((outer, { kind }) => ({ kind, inside: outer }), owner.condition);
        return { ...owner, value: [...between.map(({ kind }) => kind), owner.value].join(" "), condition: { inside } };
      }
      between.push(part.parent);
    }
    return undefined;
  },
};

function asOwner(node: Node, from: Node): Trait | undefined {
  const head = role.headOf(node);
  if (!head || head === from) return undefined;
  if (role.isTag(node)) {
    const condition = { has: { field: "name", pattern: textOf(head) } };
    return { value: `<${textOf(head)}`, condition, names: [role.rootOf(head)] };
  }
  const name = role.nameOf(role.isCall(node) ? node : head);
  if (name === undefined) return undefined;
  if (role.isCall(node)) return { value: `${name}()`, condition: named(node), names: role.isName(head) ? [head] : [] };
  const declares =
    role.isKeyed(node) || role.isDeclarator(node) || role.isFunction(node) || node.kind === "assignment_expression";
  if (!declares || (role.isFunction(node) && !role.isName(head))) return undefined;
  const condition = { kind: node.kind, has: { nthChild: 1, regex: `(^|\\.)${escapeRegex(name)}$` } };
  return { value: `${node.kind} ${name}`, condition, cost: role.isVariable(head) ? 2 : 0 };
}

export const PARENT: Feature = {
  name: "parent",
  cost: 2.2,
  traitOf({ parent }) {
    if (parent?.kind !== "type_annotation")
      return parent && { value: parent.kind, condition: { inside: { kind: parent.kind } } };
    const { kind } = parent.parent!;
    return { value: `type of ${kind}`, condition: { inside: { kind: parent.kind, inside: { kind } } } };
  },
};

/** The `Table` of `const a: Table<B> = value`. */
export const DECLARED_TYPE: Feature = {
  name: "declared type",
  cost: 1.4,
  traitOf(node) {
    const annotation = node.parent?.children.at(-1) === node ? node.parent.children.at(-3) : undefined;
    const name = annotation?.kind === "type_annotation" ? role.nameOf(annotation.children.at(-1)!) : undefined;
    const has = name && { kind: "type_annotation", regex: String.raw`^:\s*${escapeRegex(name)}\b` };
    return has ? { value: name, condition: { inside: { has }, nthChild: { position: 1, reverse: true } } } : undefined;
  },
};

/** The member that is read from the match: the `then` of `load().then`. */
export const FOLLOWER: Feature = {
  name: "follower",
  cost: 2.8,
  traitOf(node) {
    const trait = role.isReceiver(node) ? NAME.traitOf(node.parent!) : undefined;
    return trait && { ...trait, condition: { inside: trait.condition } };
  },
};

/** Counted from 1, or from -1 at the end. */
function argument(position: number): Feature {
  return {
    name: `argument ${position}`,
    cost: 1.7,
    traitOf(node) {
      const list = role.isCall(node) ? node.children.find(role.isArguments) : undefined;
      if (!list) return undefined;
      const value = role.entriesOf(list).at(position > 0 ? position - 1 : position);
      const at = (condition: Condition): Condition => ({
        has: {
          kind: list.kind,
          has: { nthChild: position > 0 ? position : { position: -position, reverse: true }, ...condition },
        },
      });
      if (!value) return { value: "none", condition: { not: at({}) }, cost: 0.1 };
      const trait = SORT.traitOf(value)!;
      // A callback is known by coming last, and not by how many come before it.
      const cost = position > 0 && trait.value === "function" ? 0.1 : trait.cost;
      return { ...trait, condition: at(trait.condition), cost };
    },
  };
}

export const ARGUMENTS = [1, 2, 3, -1].map(argument);

/** Those that any match has, and those that the given ones suggest. */
export function siteFeatures(samples: Node[]): Feature[] {
  const suggested = samples.flatMap((node) => [...entryFlags(node), ...bodyFlags(node), ...enclosingFlags(node)]);
  return [OWNER, PARENT, DECLARED_TYPE, FOLLOWER, ...ARGUMENTS, ...distinct(suggested, (feature) => feature.name)];
}

/** An element may be rewritten because of an attribute, and an object because of a key. */
export function entryFlags(sample: Node): Feature[] {
  const listOf = (node: Node): Node | undefined => (node.kind === "jsx_element" ? role.headOf(node) : node);
  const keysOf = (list?: Node): Node[] =>
    role.isTag(list) || role.isObject(list) ? role.entriesOf(list!).filter(role.isKeyed) : [];
  const besides = role.isKeyed(sample);
  const keysAt = (node: Node): Node[] => keysOf(besides ? node.parent : listOf(node));
  return keysAt(sample).flatMap((entry) => {
    const name = role.nameOf(entry);
    if (name === undefined) return [];
    const has = { regex: `^["']?${escapeRegex(name)}\\b` };
    const condition = besides
      ? { inside: { has } }
      : { has: sample.kind === "jsx_element" ? { kind: "jsx_opening_element", has } : has };
    return flag(`has key ${name}`, 3, condition, (node) => keysAt(node).some((key) => role.nameOf(key) === name));
  });
}

/** A function may change because of what it does: it calls something, or uses `this`. */
export function bodyFlags(sample: Node): Feature[] {
  if (!role.isFunction(sample) && !role.isBlock(sample)) return [];
  const calls = distinct(
    [...descendants(sample)].filter((node) => role.isCall(node) && NAME.traitOf(node)),
    role.nameOf,
  );
  const holds = (name: string, cost: number, condition: Condition, is: (node: Node) => boolean): Feature =>
    flag(`holds ${name}`, cost, { has: { ...condition, stopBy: "end" } }, (node) => [...descendants(node)].some(is));
  return [
    ...["this", "await_expression"]
      .filter(() => sample.program.language.name === "javascript")
      .map((kind) => holds(kind, 2, { kind }, (node) => node.kind === kind)),
    ...calls.slice(0, 20).map((call) => {
      const { value } = NAME.traitOf(call)!;
      return holds(value, 6, named(call), (node) => role.isCall(node) && NAME.traitOf(node)?.value === value);
    }),
  ];
}

/** Code may change only in an async function, in a class, or in the callback of some call. */
function enclosingFlags(sample: Node): Feature[] {
  const within = (name: string, cost: number, condition: Condition, is: (node: Node) => boolean): Feature =>
    flag(`within ${name}`, cost, { inside: { ...condition, stopBy: "end" } }, (node) => ancestors(node).some(is));
  const above = ancestors(sample);
  const functions =
    sample.program.language.name === "python"
      ? ["function_definition"]
      : ["arrow_function", "function_expression", "function_declaration", "method_definition"];
  const isFunction = ofKinds(functions);
  const isAsync = (node: Node): boolean =>
    ancestors(node)
      .find(role.isFunction)
      ?.children.some(({ kind }) => kind === "async") ?? false;
  return [
    within("a function", 3, isFunction, role.isFunction),
    flag(
      "in an async function",
      3,
      { inside: { ...isFunction, regex: "^(static )?async\\b", stopBy: isFunction } },
      isAsync,
    ),
    ...above
      .filter(({ kind }) => /^(class_body|class_definition|catch_clause)$/.test(kind))
      .map(({ kind }) => within(kind, 6, { kind }, (node) => node.kind === kind)),
    ...above
      .filter((node) => role.isCall(node) && NAME.traitOf(node))
      .slice(0, 3)
      .map((call) => {
        const { value } = NAME.traitOf(call)!;
        return within(value, 6, named(call), (node) => role.isCall(node) && NAME.traitOf(node)?.value === value);
      }),
  ];
}
