// Whether state can be one useState a key. That differs from setState in three ways: setting the same value does not
// render, a function is taken for an updater, and before React 18 each setter renders by itself outside of an event.
import type { ASTPath } from "jscodeshift";
import type { Component } from "../read/component.ts";
import { runsLater } from "../read/timing.ts";
import type { Use } from "../read/uses.ts";
import {
  ancestors,
  calledName,
  childOf,
  descendants,
  is,
  isAccess,
  isCall,
  isFunction,
  isPrimitive,
  isWritten,
  keyOf,
  listOf,
  nameOf,
  parentOf,
} from "../tree.ts";
import { variablesIn } from "../variables.ts";
import { isRunAsFunction } from "./context.ts";
import { keyReadOf, type KeyRead } from "./keys.ts";

export interface StateKeys {
  /** The entries of the first state. */
  first: ASTPath[];
  reads: KeyRead[];
  updates: Update[];
}

export interface Update {
  call: ASTPath;
  /** The entries of the object that is set. */
  entries: ASTPath[];
  /** For an updater of one key: where it reads that key's previous value. */
  previous?: ASTPath[];
}

const CHANGES_IN_PLACE = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear|assign)$/;
const MAKES_ANEW = /^(?:map|filter|concat|slice|flatMap|toSorted|trim|min|max|now|Number|String|Boolean|parse\w*)$/;

/** Nothing where state has to stay one object. */
export function stateKeysOf(component: Component): StateKeys | undefined {
  const { members, uses } = component;
  const initial = members.find(({ kind }) => kind === "state")?.value;
  const first = initial ? plainEntries(initial) : [];
  const [reading, setting] = [
    uses.filter(({ name }) => name === "state"),
    uses.filter(({ name }) => name === "setState"),
  ];
  const reads = reading.flatMap((use) => keyReadOf(use) ?? []);
  const updates = setting.flatMap((use) => updateOf(use, component) ?? []);
  if (!first || reads.length < reading.length || updates.length < setting.length) return undefined;

  const entries = [...first, ...updates.flatMap((update) => update.entries)];
  const mayHoldFunction =
    entries.some((entry) => isFunction(childOf(entry, "value")) || namesFunction(keyOf(entry)!)) ||
    entries.some((entry) => isMethod(childOf(entry, "value"), component)) ||
    reads.some((read) => isRun(read));
  const isScalar = (entry: ASTPath): boolean =>
    first.some(
      (other) =>
        keyOf(other) === keyOf(entry) && /^(?:String|Numeric|Boolean)Literal$/.test(childOf(other, "value").value.type),
    );
  const mayNotRender = updates.some(({ entries: set }, i) =>
    set.some((entry) => !isScalar(entry) && mayBeSame(childOf(entry, "value"), setting[i]!, component)),
  );
  if (mayHoldFunction || mayNotRender) return undefined;
  if (updates.length > 0 && rendersWhatChangesInPlace(component, reading)) return undefined;
  return { first, reads, updates };
}

function isMethod(value: ASTPath, { uses, members }: Component): boolean {
  const use = uses.find(({ path }) => path === value);
  return members.some(({ name, kind }) => kind === "method" && name === use?.name);
}

function namesFunction(key: string): boolean {
  return /^(?:on[A-Z]|render|[A-Z])/.test(key) || /(?:callback|handler|component|fn|func|resolve|reject)$/i.test(key);
}

function isRun({ path, keys, use }: KeyRead): boolean {
  if (isAccess(path)) return isRunAsFunction(path);
  const { references } = variablesIn([use.member.value!]);
  return references.some((reference) => keys.includes(reference.name) && isRunAsFunction(reference.path));
}

function plainEntries(object: ASTPath): ASTPath[] | undefined {
  if (!is(object, "ObjectExpression")) return undefined;
  const entries = listOf(object, "properties");
  return entries.every((entry) => is(entry, "ObjectProperty") && /^[A-Za-z_$][\w$]*$/.test(keyOf(entry) ?? ""))
    ? entries
    : undefined;
}

function updateOf(use: Use, component: Component): Update | undefined {
  const call = parentOf(use.path);
  const argument = childOf(call, "arguments", 0);
  if (isFunction(argument)) return updaterOf(call, argument);
  const entries = plainEntries(argument);
  if (!entries || entries.length === 0) return undefined;
  const standsAlone = is(parentOf(call), "ExpressionStatement", "ArrowFunctionExpression");
  return entries.length === 1 || (standsAlone && !runsLater(use, component)) ? { call, entries } : undefined;
}

/** `(state) => ({ key: state.key + 1 })` or `({ key }) => ({ key: key + 1 })` */
function updaterOf(call: ASTPath, updater: ASTPath): Update | undefined {
  const [only, ...more] = listOf(updater, "body", "body");
  const result =
    is(only, "ReturnStatement") && more.length === 0 ? childOf(only!, "argument") : childOf(updater, "body");
  const entries = plainEntries(result);
  const [parameter, props] = listOf(updater, "params");
  if (entries?.length !== 1 || !parameter || props) return undefined;

  const key = keyOf(entries[0]!)!;
  const used = variablesIn([updater]).references.filter(({ declaration }) => declaration?.scope === updater);
  const previous = used.map(({ path }) => (is(parameter, "Identifier") ? parentOf(path) : path));
  const isPlain = is(parameter, "Identifier")
    ? previous.every((path) => isAccess(path) && keyOf(path) === key)
    : is(parameter, "ObjectPattern") &&
      listOf(parameter, "properties").every((entry) => keyOf(entry) === key && nameOf(childOf(entry, "value")) === key);
  return isPlain ? { call, entries, previous } : undefined;
}

/** Whether the value may be the object that the state holds already, changed by its owner: a store's list, say. */
function mayBeSame(value: ASTPath, use: Use, component: Component): boolean {
  if (isPrimitive(value)) return false;
  if (isCall(value)) return !MAKES_ANEW.test(calledName(value));
  if (isAccess(value) && /^(?:value|checked|length|message)$/.test(keyOf(value) ?? "")) return false;
  if (!isAccess(value) && !is(value, "Identifier")) return false;
  const owner = ancestors(value).find(isFunction)!;
  const isAnswer = Boolean(childOf(owner, "async").value) || /^(?:then|catch)$/.test(calledName(parentOf(owner)));
  return !isAnswer && (isAccess(value) || runsLater(use, component));
}

/** A class renders at every setState, so it also shows changes to a field, or to an object within its state. */
function rendersWhatChangesInPlace({ uses, members }: Component, reading: Use[]): boolean {
  const shown = uses.filter(({ member }) => member.kind === "render");
  for (const use of shown) {
    if (!isInHandler(use.path))
      shown.push(...uses.filter((inner) => inner.member.name === use.name && !shown.includes(inner)));
  }
  const isField = (use: Use): boolean => members.some(({ name, kind }) => kind === "field" && name === use.name);
  if (shown.some((use) => isField(use) && !isInHandler(use.path))) return true;

  const changes = (part: ASTPath): boolean =>
    (isCall(part) && CHANGES_IN_PLACE.test(calledName(part))) ||
    (isAccess(part) && isWritten(part) && !is(childOf(part, "object"), "ThisExpression"));
  const touching = [...reading, ...uses.filter(({ name }) => name === "setState")].map(({ member }) => member);
  return touching.some(({ kind, value }) => kind !== "render" && descendants(value!).some(changes));
}

function isInHandler(path: ASTPath): boolean {
  const attribute = ancestors(path).find((outer) => is(outer, "JSXAttribute"));
  return attribute !== undefined && /^(?:ref|on[A-Z]\w*)$/.test(nameOf(childOf(attribute, "name")) ?? "");
}
