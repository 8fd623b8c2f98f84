// What the project's own JavaScript modules export. The project may be half migrated, or not there at all, so a caller
// believes what it finds here only where that agrees with the examples.
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { isJavaScript, openCodebase, type Codebase } from "../../../codemods/engines/moves/codebase.ts";
import { offersOf, type Offer } from "../../../codemods/engines/moves/modules/offers.ts";
import { starSourcesOf } from "../../../codemods/engines/moves/modules/users.ts";
import { Workspace } from "../../../codemods/project/workspace.ts";
import { keyOf, parentOf, stringOf } from "../../../codemods/source/javascript/bindings/nodes.ts";
import { rangeOfName } from "../../../codemods/source/javascript/bindings/scopes.ts";
import { defaultIsWhole, moduleOf, moduleOfFile } from "../../../codemods/source/javascript/modules/identity.ts";
import { fileAt } from "../../../codemods/source/javascript/modules/resolve.ts";
import { remembered, settingsFor } from "../../../codemods/source/javascript/modules/settings.ts";
import type { JavaScriptProgram } from "../../../codemods/source/javascript/program.ts";
import type { Export } from "../../../codemods/source/language.ts";

/** Each name that a module exports, with the export that it passes on, if it is not the module's own. */
export type Exports = ReadonlyMap<string, Export | undefined>;

/** Undefined for an installed package, and for a file that is missing or does not parse. */
export function exportsOf(root: string, module: string): Exports | undefined {
  return remembered(settingsFor(root, "."), `exports ${module}`, () => {
    const program = programOf(root, module);
    return program && exportsIn(program, new Set());
  });
}

/** An export, then the one that it passes on, and so on to the one that defines it. */
export function trailOf(root: string, start: Export): Export[] {
  const trail: Export[] = [];
  let next: Export | undefined = { module: start.module, export: start.export };
  while (next && !trail.some((seen) => isSameExport(root, seen, next!))) {
    trail.push(next);
    next = lookUp(root, next)?.get(next.export);
  }
  return trail;
}

/** Whether the project has this module, and it exports this name. */
export function isOffered(root: string, wanted: Export): boolean {
  const isWhole = wanted.export === "*" || (wanted.export === "default" && defaultIsWhole(root, wanted.module));
  return isWhole ? fileOf(root, wanted.module) !== undefined : (lookUp(root, wanted)?.has(wanted.export) ?? false);
}

/** Like `exportsOf`, but of the many files behind a barrel it parses only those that may hold the one name. */
function lookUp(root: string, { module, export: name }: Export): Exports | undefined {
  return remembered(settingsFor(root, "."), `export ${module} ${name}`, () => {
    const program = name === "*" ? undefined : programOf(root, module);
    return program && exportsIn(program, new Set(), name);
  });
}

/** Where an export is defined, whichever barrel or workspace package it is taken from. */
export function homeOf(root: string, start: Export): Export {
  const last = trailOf(root, start).at(-1)!;
  const file = fileOf(root, last.module);
  return file ? { ...last, module: moduleOfFile(file) } : last;
}

export function isSameExport(root: string, a: Export, b: Export): boolean {
  const areWhole = [a, b].every((side) => /^(default|\*)$/.test(side.export));
  return a.module === b.module && (a.export === b.export || (areWhole && defaultIsWhole(root, a.module)));
}

export function fileOf(root: string, module: string): string | undefined {
  return remembered(settingsFor(root, "."), `file ${module}`, () => {
    const codebase = codebaseAt(root);
    return module.startsWith(".") ? fileAt(posix.join(module), codebase.files) : codebase.resolve("index.js", module);
  });
}

export function programOf(root: string, module: string): JavaScriptProgram | undefined {
  const file = fileOf(root, module);
  return file === undefined ? undefined : codebaseAt(root).program(file);
}

export function textOfModule(root: string, module: string): string | undefined {
  const file = fileOf(root, module);
  return file === undefined ? undefined : codebaseAt(root).files.read(file);
}

/** The modules in a folder such as `./src/ui`, sorted. Without `isDeep`, a folder in it counts as its index. */
export function modulesIn(root: string, folder: string, isDeep = false): string[] {
  const modules = entriesIn(join(root, folder)).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (!entry.isDirectory()) return isJavaScript(path) && !entry.name.startsWith("index.") ? moduleOfFile(path) : [];
    if (/^(\.|node_modules$)/.test(entry.name)) return [];
    return [...(fileOf(root, `./${path}`) ? [`./${path}`] : []), ...(isDeep ? modulesIn(root, path, true) : [])];
  });
  return [...new Set(modules)].sort();
}

export function codebaseAt(root: string): Codebase {
  return remembered(settingsFor(root, "."), "codebase", () => openCodebase(new Workspace(root)));
}

function entriesIn(folder: string): { name: string; isDirectory(): boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function exportsIn(program: JavaScriptProgram, seen: Set<string>, only = ""): Exports {
  const codebase = codebaseAt(program.root);
  const { own, stars } = remembered(settingsFor(program.root, "."), `offers ${program.path}`, () => ({
    own: new Map(offersOf(program).map((offer) => [offer.name, sourceOf(offer, program)])),
    stars: starSourcesOf(codebase, program).map((file) => ({ file, text: codebase.files.read(file) ?? "" })),
  }));
  if (stars.length === 0 || own.has(only)) return own;
  seen.add(program.path);
  const starred = stars.flatMap(({ file, text }) => {
    const source = !seen.has(file) && (text.includes(only) || text.includes("export *")) && codebase.program(file);
    const names = source ? [...exportsIn(source, seen, only).keys()].filter((name) => name !== "default") : [];
    return names.map((name) => [name, { module: moduleOfFile(file), export: name }] as const);
  });
  return new Map([...starred, ...own]);
}

function sourceOf({ node, binding }: Offer, program: JavaScriptProgram): Export | undefined {
  const statement = node.type === "ExportSpecifier" ? parentOf(node) : node;
  const specifier = "source" in statement && statement.source ? stringOf(statement.source) : undefined;
  if (specifier !== undefined) {
    const module = moduleOf(program.root, program.path, specifier);
    return { module, export: node.type === "ExportSpecifier" ? keyOf(node.local)! : "*" };
  }
  const value = node.type === "Property" ? node.value : node.type === "AssignmentExpression" ? node.right : undefined;
  const range = binding ? rangeOfName(binding.declarations[0]!) : value;
  const origin = range && program.originOf(range);
  return origin?.kind === "import" ? { module: origin.module, export: origin.export } : undefined;
}
