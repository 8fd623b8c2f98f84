import { InputError } from "../../../errors.ts";
import { keyOf, parentOf } from "../../../source/javascript/bindings/nodes.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { once } from "../../../source/once.ts";
import type { Codebase } from "../codebase.ts";
import { ownUses } from "../modules/links.ts";
import { memberKey, offersOf } from "../modules/offers.ts";
import { exportsName, useFinder, type Use, type UseFinder } from "../modules/users.ts";
import type { MoveOutcome } from "../move.ts";
import { nameLeftovers } from "./leftovers.ts";
import { placeOf, Plan } from "./plan.ts";
import { isInMarkup, renameBinding, renameInComments } from "./rename-binding.ts";
import { requireSubject } from "./subject.ts";

interface Renaming {
  plan: Plan;
  usesOf: UseFinder;
  from: string;
  to: string;
  /** The files whose export has been renamed. */
  done: Set<string>;
}

/** Renames an export or top-level name. The new name spreads as far as the old one did: up to an `as`. */
export function renameName(codebase: Codebase, path: string, from: string, to: string): MoveOutcome {
  if (from === "default") throw new InputError(`${path}#default has no name to change. Name the declaration itself.`);
  if (codebase.draft("name.ts", `export let ${to};`).syntaxProblem()) {
    throw new InputError(`${to} is a reserved word. Choose another name.`);
  }
  const { program, binding, offers } = requireSubject(codebase, path, from);
  const plan = new Plan(codebase);
  const isExported = offers.some(({ name }) => name === from);
  const finder = once(() => useFinder(codebase, from));
  const renaming: Renaming = { plan, usesOf: (file) => finder()(file), from, to, done: new Set() };
  if (isExported) renameExport(renaming, program);
  const isDefault = binding?.name === from && offers.some(({ name }) => name === "default");
  if (isDefault) followDefault(renaming, useFinder(codebase, "default"), path);
  if (binding?.name === from) {
    if (isInMarkup(program, from)) {
      throw new InputError(`${path}: the markup may use ${from}, and only scripts are edited. Rename it by hand.`);
    }
    renameBinding(plan, program, binding, to);
  }
  plan.write({ settle: false });
  return {
    warnings: [],
    leftovers: () =>
      nameLeftovers(plan, { path, name: from, isExported: isExported || isDefault, fate: `is now ${to}` }),
  };
}

/** Comes before `renameBinding`, so that its edits of a shorthand such as `export { a }` are the ones that count. */
function renameExport(renaming: Renaming, program: JavaScriptProgram): void {
  const { plan, from, to, done } = renaming;
  const offers = offersOf(program).filter(({ name }) => name === from);
  if (offers.length === 0 || done.has(program.path)) return;
  done.add(program.path);
  requireNotExported(renaming, program);
  for (const { key, node, binding, form } of offers) {
    // The declaration's own name is the binding's to change: it may be the shorthand of a pattern.
    if (form === "declaration") continue;
    const isShorthand = node.type === "ExportSpecifier" && node.local.start === key.start;
    const source = node.type === "ExportSpecifier" ? program.text.slice(node.local.start, node.local.end) : undefined;
    if (source === to)
      plan.edit(program, { start: node.start + program.text.slice(node.start).indexOf(to), end: node.end }, to);
    else plan.edit(program, key, isShorthand && !binding ? `${from} as ${to}` : to);
  }
  for (const use of ownUses(program, from)) plan.edit(program, memberKey(use), to);
  for (const use of renaming.usesOf(program.path)) renameUse(renaming, use);
}

function renameUse(renaming: Renaming, use: Use): void {
  const { plan, from, to } = renaming;
  const { program, key } = use;
  switch (use.kind) {
    case "binding":
      return renameImport(renaming, use, program.scopes().names.get(use.local.start)?.binding);
    case "re-export": {
      const { exported } = use.node;
      const isAliasedToNew = program.text.slice(exported.start, exported.end) === to;
      plan.edit(program, isAliasedToNew ? { start: key.start, end: exported.end } : key, to);
      return renameExport(renaming, program);
    }
    case "passed-on":
      return use.keys.length === 1 ? requireNotExported(renaming, program) : undefined;
    case "escape":
      return plan.doubt(program, key, `the module is used as a whole here, and its ${from} is now ${to}`);
    case "member":
      plan.edit(program, key, to);
      // `const a = require("m").a` imports a name as surely as destructuring does.
      return followNamesake(
        renaming,
        program,
        parentOf(use.node).type === "VariableDeclarator" ? parentOf(use.node).start : -1,
      );
    default:
      plan.edit(program, key, use.isShorthand ? `${to}: ${from}` : to);
      // `@import { Name }` declares a name that only comments see.
      if (/^\s*[,}]/.test(program.text.slice(key.end, key.end + 9)) && use.mention.kind === "type")
        renameInComments(plan, program, from, to);
  }
}

function renameImport(renaming: Renaming, use: Use & { kind: "binding" }, binding: Binding | undefined): void {
  const { plan, from, to } = renaming;
  const { program, key, local } = use;
  if (local.start !== key.start)
    return plan.edit(program, local.name === to ? { start: key.start, end: local.start + to.length } : key, to);
  if (!binding || isInMarkup(program, from)) {
    plan.doubt(program, key, `${to} is imported as ${from}, since the markup uses that name`);
    return plan.edit(program, key, parentOf(local).type === "ImportSpecifier" ? `${to} as ${from}` : `${to}: ${from}`);
  }
  plan.edit(program, key, to);
  followNamesake(renaming, program, local.start);
}

/** A default export has no name of its own to spread, but its users mostly give it the one that it is declared under. */
function followDefault(renaming: Renaming, usesOf: UseFinder, path: string): void {
  for (const use of usesOf(path)) {
    if (use.kind === "binding") followNamesake(renaming, use.program, use.local.start);
    if (use.kind !== "re-export") continue;
    const exported = keyOf(use.node.exported);
    if (exported === renaming.from) renameExport(renaming, use.program);
    if (exported === "default" && !renaming.done.has(`${use.program.path}#default`)) {
      renaming.done.add(`${use.program.path}#default`);
      followDefault(renaming, usesOf, use.program.path);
    }
  }
}

/** Renames the variable that is declared at this offset to hold the export, if it goes by the export's name. */
function followNamesake(renaming: Renaming, program: JavaScriptProgram, offset: number): void {
  const { plan, from, to } = renaming;
  const binding = program.scopes().names.get(offset)?.binding;
  if (binding?.name !== from || isInMarkup(program, from)) return;
  if (offersOf(program).some((offer) => offer.name === from && offer.binding === binding))
    renameExport(renaming, program);
  renameBinding(plan, program, binding, to);
}

function requireNotExported({ plan, from, to }: Renaming, program: JavaScriptProgram): void {
  if (!exportsName(plan.codebase, program.path, to)) return;
  const other = offersOf(program).find(({ name }) => name === to);
  const where = other ? placeOf(program, other.key) : program.path;
  throw new InputError(`${where}: ${to} is already exported here, so ${from} cannot take that name. Choose another.`);
}
