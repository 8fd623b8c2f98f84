// Keeps a file clean under the project's own formatter, if it was clean before.
import { execFile } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Prettier from "prettier";
import { withLineFeeds } from "../../source/text/line-ends.ts";

const BIOME_TIMEOUT_MS = 10_000;

/** Returns `after`, formatted if the formatter would have left `before` as it is. It never throws. */
export type Formatter = (path: string, before: string, after: string) => Promise<string>;

/** One installed formatter. It gives undefined for a file that it ignores or does not know. */
type Format = (path: string, text: string) => Promise<string | undefined>;

/** Undefined where the project has installed neither Prettier nor Biome. Neither is loaded before its first use. */
export function formatterFor(root: string): Formatter | undefined {
  const formats = [biomeOf(root), prettierOf(root)].filter((format) => format !== undefined);
  if (formats.length === 0) return undefined;
  return async (path, before, after) => {
    for (const format of formats) {
      // A formatter that cannot read the file or its own settings has no say.
      const attempt = (text: string): Promise<string | undefined> =>
        format(path, text).then(
          (result) => result && withLineFeeds(result),
          () => undefined,
        );
      const formatted = await attempt(after);
      if (formatted && formatted !== after && (await attempt(before)) === before) return formatted;
    }
    return after;
  };
}

function prettierOf(root: string): Format | undefined {
  const folder = installed(root, "prettier");
  if (folder === undefined) return undefined;
  const ignorePath = join(root, ".prettierignore");
  return async (path, text) => {
    const prettier = createRequire(join(folder, "package.json"))(folder) as typeof Prettier;
    const filepath = join(root, path);
    if ((await prettier.getFileInfo(filepath, { ignorePath })).ignored) return undefined;
    const options = await prettier.resolveConfig(filepath, { editorconfig: true });
    return prettier.format(text, { ...options, filepath });
  };
}

function biomeOf(root: string): Format | undefined {
  const folder = installed(root, "@biomejs/biome");
  if (folder === undefined) return undefined;
  const [program, ...start] = biomeCommand(folder);
  return (path, text) =>
    new Promise((resolve, reject) => {
      const args = [...start, "format", "--colors=off", `--stdin-file-path=${path}`];
      const options = { cwd: root, timeout: BIOME_TIMEOUT_MS, maxBuffer: Infinity };
      const child = execFile(program, args, options, (error, out) => (error ? reject(error) : resolve(out)));
      child.stdin?.on("error", reject).end(text);
    });
}

/** Biome's launcher starts Node only to start the native program, which would triple the cost of each file. */
function biomeCommand(folder: string): [string, ...string[]] {
  const native = join(folder, "..", `cli-${process.platform}-${process.arch}`);
  const program = [`${native}-musl/biome`, `${native}/biome`, `${native}/biome.exe`].find((file) => existsSync(file));
  return program === undefined ? [process.execPath, join(folder, "bin", "biome")] : [program];
}

/** Only the project's own copy counts, not one in a folder above it. */
function installed(root: string, name: string): string | undefined {
  const manifest = join(root, "node_modules", name, "package.json");
  return existsSync(manifest) ? dirname(realpathSync(manifest)) : undefined;
}
