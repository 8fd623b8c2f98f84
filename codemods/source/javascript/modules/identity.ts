// A module's identity is the same from every file, however each spells it: `react`, or `./src/http` from the root.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { aliasTargets, diskFiles, fileAt, isRelative } from "./resolve.ts";
import { remembered, settingsFor } from "./settings.ts";

export const CODE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** The file need not exist, except where only that tells a project's file from a package, as under `baseUrl`. */
export function moduleOf(root: string, fromPath: string, specifier: string): string {
  return remembered(settingsFor(root, fromPath), `module ${specifier}`, () => identify(root, fromPath, specifier));
}

function identify(root: string, fromPath: string, specifier: string): string {
  if (isRelative(specifier)) {
    const place = posix.join(posix.dirname(fromPath), specifier);
    const namesFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
    return moduleOfFile((namesFolder && fileAt(`${place}/`, diskFiles(root))) || place);
  }
  const { aliases } = settingsFor(root, fromPath);
  if (aliases.length === 0 || isBuiltin(specifier)) return specifier;
  const named = aliases.filter(({ pattern }) => pattern !== "*");
  const places = aliasTargets(aliases, specifier);
  const sure = aliasTargets(named, specifier)[0];
  const place = places.length === 1 && sure ? sure : (places.find((path) => fileAt(path, diskFiles(root))) ?? sure);
  return place === undefined || /(?:^|\/)node_modules\//.test(place) ? specifier : moduleOfFile(place);
}

/** `src/http/index.ts` is `./src/http`. Extensions other than JavaScript's and TypeScript's stay. */
export function moduleOfFile(path: string): string {
  const bare = posix
    .normalize(path)
    .replace(CODE_EXTENSION, "")
    .replace(/(?:^|\/)index$|\/$/, "");
  return isRelative(bare) ? bare : bare === "" ? "." : `./${bare}`;
}

/** The identity of a module as a recipe names it, which may be by an alias or with an extension. */
export function namedModule(root: string, fromPath: string, name: string): string {
  return isRelative(name) ? moduleOfFile(name) : moduleOf(root, fromPath, name);
}

/** Whether a default import holds the module's other exports, as with CommonJS and by custom with packages. */
export function defaultIsWhole(root: string, module: string): boolean {
  if (!isRelative(module)) return true;
  return remembered(settingsFor(root, "."), `whole ${module}`, () => {
    const files = diskFiles(root);
    const file = fileAt(module, files);
    return file === undefined || !/^[ \t]*export\s+(?!=)/m.test(files.read(file) ?? "");
  });
}

/** `fs` and `node:fs` are one module. */
export function isSameModule(a: string, b: string): boolean {
  return a === b || (a === `node:${b}` && isBuiltin(b)) || (b === `node:${a}` && isBuiltin(a));
}
