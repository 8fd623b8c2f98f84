// From a module to the way that one file should spell it.
import { posix } from "node:path";
import { CODE_EXTENSION, moduleOf, moduleOfFile } from "./identity.ts";
import { diskFiles, fileAt, isRelative, starIn, type Files } from "./resolve.ts";
import { settingsFor } from "./settings.ts";

const ASSET = /\.(?:vue|svelte|json|s?css|less|svg|png|jpe?g|gif|html|mdx?|wasm|node)(?:\?.*)?$/;

/**
 * `like` is a specifier of a project's file whose style is to be followed: alias or relative, extension or none,
 * `.js` for a `.ts` file, `index` or not. With none, it is relative, and has an extension where Node needs one.
 */
export function specifierFor(
  root: string,
  fromPath: string,
  module: string,
  like?: string,
  files: Files = diskFiles(root),
): string {
  if (!isRelative(module)) return module;
  const place = posix.normalize(moduleOfFile(module));
  const file = fileAt(place, files);
  const path = spelledPath(place, file, like ?? plainStyle(root, fromPath));
  const aliased = like === undefined || isRelative(like) ? undefined : throughAlias(root, fromPath, path, like);
  if (aliased) return aliased;
  // A test that says `..` for its package's main file would say `../..` one folder down.
  const isFolder = like !== undefined && /^[./]+$/.test(like) && file !== undefined;
  const target = isFolder && fileAt(`${posix.dirname(file)}/`, files) === file ? posix.dirname(file) : path;
  const steps = posix.relative(posix.join("/", posix.dirname(fromPath)), posix.join("/", target));
  // `..` would name the folder, where the module is a file of the same name beside it.
  if (/^[./]*$/.test(steps) && file && posix.dirname(file) !== target) {
    return posix.join(steps, "..", posix.basename(target));
  }
  return isRelative(steps) ? steps : steps === "" ? "." : `./${steps}`;
}

function plainStyle(root: string, fromPath: string): string {
  const isNodeModule = fromPath.endsWith(".js") && settingsFor(root, fromPath).packageType === "module";
  return isNodeModule || /\.m[jt]s$/.test(fromPath) ? "./a.js" : "./a";
}

function spelledPath(place: string, file: string | undefined, like: string): string {
  const extension = CODE_EXTENSION.exec(like)?.[0];
  if (!file) return extension && !ASSET.test(place) ? place + extension : place;
  if (!CODE_EXTENSION.test(file)) return file === place ? file : place;
  const compiled = file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
  if (extension) return extension.includes("ts") ? file : compiled;
  if (/\.[cm]js$/.test(compiled)) return compiled;
  return like.endsWith("/index") ? file.replace(CODE_EXTENSION, "") : place;
}

/** The shortest spelling that reaches the path, by the alias that `like` uses if that can. */
function throughAlias(root: string, fromPath: string, path: string, like: string): string | undefined {
  const module = moduleOfFile(path);
  const { aliases } = settingsFor(root, fromPath);
  const used = aliases.find(({ pattern }) => starIn(pattern, like) !== undefined);
  const spellings = aliases.flatMap((alias) =>
    alias.targets.flatMap((target) => {
      const fits = target.includes("*") ? undefined : moduleOfFile(target) === module ? "" : undefined;
      const star = fits ?? starIn(target, path) ?? starIn(target.replace(CODE_EXTENSION, ""), path);
      return star === undefined ? [] : [{ alias, specifier: alias.pattern.replace("*", () => star) }];
    }),
  );
  return spellings
    .filter(({ alias, specifier }) => alias.pattern === "*" || moduleOf(root, fromPath, specifier) === module)
    .filter(({ alias }) => alias.pattern !== "*" || alias === used)
    .sort((a, b) => Number(b.alias === used) - Number(a.alias === used) || a.specifier.length - b.specifier.length)[0]
    ?.specifier;
}
