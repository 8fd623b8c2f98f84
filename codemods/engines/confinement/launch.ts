// The outer layer of confinement: a process that Node itself keeps from files, processes and native code.
import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { packageFile } from "../../package-file.ts";
import type { Launch } from "../jscodeshift/runner.ts";

const HEAP_LIMIT_MB = 2048;

export function confinedLaunch(): Launch {
  const runner = realpathSync(packageFile("dist/confined-runner.cjs"));
  const sandbox = realpathSync(packageFile("dist/sandbox.js"));
  const args = [
    process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission",
    `--allow-fs-read=${runner}`,
    `--allow-fs-read=${sandbox}`,
    "--disallow-code-generation-from-strings",
    "--experimental-vm-modules",
    `--max-old-space-size=${HEAP_LIMIT_MB}`,
    runner,
    sandbox,
  ];
  // The time zone and locale are fixed so that results do not vary by machine.
  return { args, cwd: dirname(runner), env: { TZ: "UTC", LC_ALL: "C" }, isHeard: false };
}
