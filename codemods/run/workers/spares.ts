// A worker takes as long to start as the command does, and forking costs more the more the parent has loaded.
// So in a large project, the command starts two before it does anything else.
import type { ChildProcess } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { findRoot } from "../../project/root.ts";
import { forkWorker } from "./fork.ts";
import type { ToWorker } from "./messages.ts";

/** Git's index has about a hundred bytes for each file. */
const LARGE_INDEX = 400_000;

const spares: ChildProcess[] = [];

/** Does nothing in a small project. A spare that is never taken does not keep this process alive, and ends with it. */
export function startSpareWorkers(): void {
  if (indexSize(findRoot()) < LARGE_INDEX) return;
  while (spares.length < 2) {
    // One that fails to start is passed over, and the pool then says what is wrong.
    const spare = forkWorker({ runsCode: false }).on("error", () => {});
    spare.send({ kind: "warm-up" } satisfies ToWorker, () => {});
    spare.unref();
    spare.channel?.unref();
    spares.push(spare);
  }
  process.once("exit", () => spares.forEach((spare) => spare.kill("SIGKILL")));
}

export function hasSpareWorker(): boolean {
  return spares.length > 0;
}

/** The taker has to keep this process alive while it waits for the worker. */
export function takeSpareWorker(): ChildProcess | undefined {
  const spare = spares.shift();
  return spare?.connected ? spare : undefined;
}

function indexSize(root: string): number {
  try {
    return statSync(join(root, ".git", "index")).size;
  } catch {
    return 0;
  }
}
