import { posix } from "node:path";
import type { ts } from "ts-morph";
import type { Plan } from "./plan.ts";

/** The major version of a package, by the project's nearest package.json that tells. */
export function majorOf({ project, root }: Plan, place: ts.Node, name: string): number | undefined {
  const disk = project.getFileSystem();
  const versionIn = (path: string, key: string): string | undefined =>
    disk.fileExistsSync(path)
      ? new RegExp(`"${key}":\\s*"[^\\d"]*(\\d+)`).exec(disk.readFileSync(path))?.[1]
      : undefined;
  for (let folder = place.getSourceFile().fileName; folder.length > root.length;) {
    folder = posix.dirname(folder);
    const major =
      versionIn(posix.join(folder, "package.json"), name) ??
      versionIn(posix.join(folder, "node_modules", name, "package.json"), "version");
    if (major) return Number(major);
  }
  return undefined;
}
