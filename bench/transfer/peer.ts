// The least that a jscodeshift codemod costs: one pass, with its default workers, that only parses and looks for calls.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { packageFile } from "../../codemods/package-file.ts";
import { listFiles } from "../../codemods/project/list-files.ts";
import { SCRIPT } from "./checkout.ts";

const JSCODESHIFT = createRequire(import.meta.url).resolve("jscodeshift/bin/jscodeshift.js");

/** Over every script in the repository, as `generate` looks at them all. */
export function secondsOfJscodeshift(folder: string): number {
  const input = listFiles(folder)
    .filter((path) => SCRIPT.test(path))
    .join("\n");
  const args = [JSCODESHIFT, "--transform", packageFile("bench/transfer/find-calls.cjs"), "--stdin", "--silent"];
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, input, maxBuffer: Infinity });
  if (status !== 0) throw new Error(`jscodeshift failed: ${stderr.toString()}`);
  return (performance.now() - started) / 1000;
}
