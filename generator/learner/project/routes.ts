// One export is often reached in several ways: from its own file, through barrels, and by its workspace package's name.
import { posix } from "node:path";
import {
  parseManifest,
  remembered,
  settingsFor,
  workspacePackages,
} from "../../../codemods/source/javascript/modules/settings.ts";
import type { Export } from "../../../codemods/source/language.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { distinct } from "../distinct.ts";
import { countFiles } from "./census.ts";
import { codebaseAt, fileOf, homeOf, isOffered, isSameExport, textOfModule, trailOf } from "./modules.ts";

/** The given way first. Barrels are sought in the folders around the export's home. */
export function routesTo(root: string, start: Export): Export[] {
  const home = homeOf(root, start);
  const trail = trailOf(root, start);
  const file = fileOf(root, home.module);
  if (file === undefined) return trail;

  // A barrel offers a default export, or a module as a whole, under the name of its file.
  const stem = posix.basename(home.module);
  const wholeNames = /^(default|\*)$/.test(home.export) ? [stem, stem[0]!.toUpperCase() + stem.slice(1)] : [];
  const names = [...new Set([...trail.map((step) => step.export), ...wholeNames])].filter((name) => name !== "*");
  const own = packageNameOf(root, file);
  const barrels = [...foldersAround(file), ...own, ...own.flatMap((name) => umbrellasOf(root, name))];
  const others = barrels
    .flatMap((module) => names.map((name) => ({ module, export: name })))
    .filter((route) => isOffered(root, route) && isSameExport(root, homeOf(root, route), home));
  return distinct([...trail, home, ...others], (route) => `${route.module} ${route.export}`);
}

/** A package may offer a function both by name and as a module of its own. This is the other way, if the project uses it. */
export function packageRoutes(root: string, { module, export: name }: Export, local: string): Export[] {
  if (module.startsWith(".") || name === "*") return [];
  const isOwnModule = name === "default";
  if (isOwnModule && !(posix.basename(module) === local && /^(@[^/]+\/)?[^@/]+\/[^/]+$/.test(module))) return [];
  const other = isOwnModule
    ? { module: posix.dirname(module), export: local }
    : { module: `${module}/${name}`, export: "default" };
  return countFiles(root, new RegExp(`["']${escapeRegex(other.module)}["']`)) > 0 ? [other] : [];
}

export function haveSameHome(root: string, a: Export, b: Export): boolean {
  return isSameExport(root, homeOf(root, a), homeOf(root, b));
}

/** Whether a file that imports from the one module could as well import from the other. */
export function areInOnePackage(root: string, a: string, b: string): boolean {
  const packageOf = (module: string): string => codebaseAt(root).packageOf(fileOf(root, module) ?? posix.join(module));
  return a.startsWith(".") && b.startsWith(".") && packageOf(a) === packageOf(b);
}

/** The workspace's packages whose entries pass on exports of this one. */
function umbrellasOf(root: string, name: string): string[] {
  return remembered(settingsFor(root, "."), `umbrellas ${name}`, () => {
    const passesOn = new RegExp(String.raw`\bexport\s*(\*|\{[^}]*\})\s*from\s*["']${escapeRegex(name)}["']`);
    return [...workspacePackages(root).keys()].filter((other) => passesOn.test(textOfModule(root, other) ?? ""));
  });
}

function foldersAround(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === "." || folder.startsWith("..") ? ["."] : [`./${folder}`, ...foldersAround(folder)];
}

export function packageNameOf(root: string, file: string): string[] {
  const codebase = codebaseAt(root);
  const { name } = parseManifest(codebase.files.read(posix.join(codebase.packageOf(file), "package.json")) ?? "{}");
  return typeof name === "string" ? [name] : [];
}
