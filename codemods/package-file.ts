import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

let root: string | undefined;

/** The absolute path of a file that ships with likewise, such as `dist/worker.js`, from source and bundle alike. */
export function packageFile(...parts: string[]): string {
  root ??= packageAround(dirname(fileURLToPath(import.meta.url)));
  return join(root, ...parts);
}

function packageAround(folder: string): string {
  const isRoot = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return isRoot ? folder : packageAround(dirname(folder));
}
