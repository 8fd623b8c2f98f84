import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { foldersAbove } from "../../../project/paths.ts";
import { isOnDisk } from "../../disk.ts";
import { diskFiles, isRelative, resolveFile } from "./resolve.ts";
import { parseManifest } from "./settings.ts";

/** Whether an import names no built-in module, no file of the project, and no package that is declared or installed. */
export function lacksModule(root: string, fromPath: string, specifier: string): boolean {
  if (isBuiltin(specifier) || /^(node:(test|sqlite)|bun:|virtual:)/.test(specifier)) return false;
  if (resolveFile(root, fromPath, specifier)) return false;
  if (isRelative(specifier)) return true;

  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0];
  return ![...foldersAbove(fromPath), "."].some((folder) => {
    const manifest = parseManifest(diskFiles(root).read(posix.join(folder, "package.json")) ?? "{}");
    const isDeclared = Object.entries(manifest).some(
      ([key, list]) => /dependencies$/i.test(key) && Object.hasOwn(list ?? {}, name),
    );
    return isDeclared || isOnDisk(join(root, folder, "node_modules", name, "package.json"));
  });
}
