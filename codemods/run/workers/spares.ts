// A worker takes as long to start as the command does, and forking costs more the more the parent has loaded.
// So in a large project, the command starts two before it does anything else, and one lists the files meanwhile.
import type { ChildProcess } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { findRoot } from "../../project/root.ts";
import { forkWorker } from "./fork.ts";
import type { FromWorker, ToWorker } from "./messages.ts";

/** Git's index has about this many bytes for each file. */
const BYTES_A_FILE = 100;

const spares: ChildProcess[] = [];
let listing: { root: string; by: ChildProcess; paths: Promise<string[] | undefined> } | undefined;

/** Does nothing in a smaller project. A spare that is never taken does not keep this process alive, and ends with it. */
export function startSpareWorkers(fewestFiles = 4000): void {
  const root = findRoot();
  if (indexSize(root) < fewestFiles * BYTES_A_FILE) return;
  const lister = startSpare({ kind: "warm-up", list: root });
  startSpare({ kind: "warm-up" });
  const paths = new Promise<string[] | undefined>((resolve) => {
    lister.on("message", (message: FromWorker) => message.kind === "listed" && resolve(message.paths));
    for (const end of ["error", "disconnect"]) lister.on(end, () => resolve(undefined));
  });
  listing = { root, by: lister, paths };
  process.once("exit", () => keepSpareWorkers(0));
}

function startSpare(message: ToWorker): ChildProcess {
  // One that fails to start is passed over, and the pool then says what is wrong.
  const spare = forkWorker({ runsCode: false }).on("error", () => {});
  spare.send(message, () => {});
  spare.unref();
  spare.channel?.unref();
  spares.push(spare);
  return spare;
}

/** The project's files, if a spare has listed them. The list is given out once, as files come and go. */
export async function takeSpareListing(root: string): Promise<string[] | undefined> {
  if (listing?.root !== root) return undefined;
  const { by, paths } = listing;
  listing = undefined;
  by.channel?.ref();
  return paths.finally(() => by.channel?.unref());
}

/** Ends the spares beyond this many, and says whether any is left. */
export function keepSpareWorkers(most: number): boolean {
  for (const spare of spares.splice(most)) spare.kill("SIGKILL");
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
