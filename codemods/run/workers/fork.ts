// A worker lives for seconds, on a core of its own. Node's defaults suit a server that lives for days.
import { type ChildProcess, fork } from "node:child_process";
import { packageFile } from "../../package-file.ts";

/** Every core has a worker, so threads that collect garbage or optimise at length only take time from the others. */
const FLAGS = [
  "--single-threaded-gc",
  "--min-semi-space-size=8",
  "--max-semi-space-size=8",
  "--initial-old-space-size=64",
  "--no-turbo-inlining",
];

/** Node 20's only optimising compiler is a costly one, so it is kept for code that is really hot. */
if (process.versions.node.startsWith("20.")) FLAGS.push("--interrupt-budget=1000000");

/** Trees come and go by the megabyte. These have glibc take memory in large pages and reuse it; others ignore them. */
const GLIBC_TUNABLES = ["hugetlb=1", "mmap_threshold=33554432", "top_pad=4194304"]
  .map((setting) => `glibc.malloc.${setting}`)
  .join(":");

export function forkWorker({ runsCode }: { runsCode: boolean }): ChildProcess {
  return fork(packageFile("dist/run-worker.cjs"), {
    serialization: "advanced",
    execArgv: FLAGS,
    // Reading extra certificates doubles the time that Node takes to start, and only a transform could need them.
    env: runsCode ? process.env : { GLIBC_TUNABLES, ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    // What a transform prints must not mix with a report or a patch on standard output.
    stdio: ["ignore", 2, 2, "ipc"],
  });
}
