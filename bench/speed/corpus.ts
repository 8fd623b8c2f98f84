// Builds the speed corpus from published npm packages, as a git repository.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Each package, with the folders that are taken from it. */
const PACKAGES: Record<string, string[]> = {
  "core-js@3.51.0": ["."],
  "@mui/material@9.6.0": ["."],
  "date-fns@4.4.0": ["."],
  "lodash-es@4.18.1": ["."],
  "three@0.187.0": ["src", "examples/jsm"],
  "rxjs@7.8.2": ["src", "dist/esm", "dist/esm5"],
  "effect@4.1.5": ["src"],
};
const TAKEN = /\.(js|mjs|ts|tsx)$/;
const LEFT_OUT = /\.d\.ts$|\.min\.js$|(^|\/)cdn\.js$|(^|\/)libs\//;
const LARGEST = 1_500_000;

/** Does nothing where the folder holds the corpus already. */
export function buildCorpus(folder: string): void {
  if (existsSync(join(folder, ".git")) && git(folder, "tag", "--list", "corpus") !== "") return;
  const download = `${folder}-download`;
  for (const [spec, parts] of Object.entries(PACKAGES)) {
    const unpacked = unpack(spec, download);
    const name = spec
      .replace(/@[^@]+$/, "")
      .replace(/^@/, "")
      .replace("/", "-");
    for (const path of parts.flatMap((part) => sourcesIn(unpacked, part))) {
      mkdirSync(dirname(join(folder, name, path)), { recursive: true });
      copyFileSync(join(unpacked, path), join(folder, name, path));
    }
    rmSync(download, { recursive: true });
  }
  commitAll(folder);
}

/** Makes the folder a repository whose tag `corpus` holds its files. */
export function commitAll(folder: string): void {
  git(folder, "init", "-q");
  git(folder, "add", "-A");
  git(folder, "commit", "-q", "-m", "Corpus");
  git(folder, "tag", "corpus");
}

export function git(folder: string, ...args: string[]): string {
  const settings = ["user.name=bench", "user.email=bench@example.invalid", "core.autocrlf=false", "gc.auto=0"];
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], options);
}

function unpack(spec: string, folder: string): string {
  mkdirSync(folder, { recursive: true });
  const tarball = execFileSync("npm", ["pack", "--silent", spec], { cwd: folder, encoding: "utf8" }).trim();
  execFileSync("tar", ["-xzf", tarball], { cwd: folder });
  return join(folder, "package");
}

function sourcesIn(unpacked: string, part: string): string[] {
  return readdirSync(join(unpacked, part), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(unpacked, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((path) => TAKEN.test(path) && !LEFT_OUT.test(path) && statSync(join(unpacked, path)).size <= LARGEST);
}
