import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, codeOf } from "../errors.ts";
import { stateFolder } from "../project/state.ts";

const ATTEMPTS = 4;

/**
 * Lets one run at a time write to the project, and returns the function that ends its turn.
 * Each run leaves a file named for its process and then looks for others, so none ever has to break a lock.
 */
export function takeLock(root: string): () => void {
  const folder = stateFolder(root, "locks");
  const own = lockName(process.pid);
  if (existsSync(join(folder, own))) throw busy(own);
  const release = (): void => rmSync(join(folder, own), { force: true });

  for (let attempt = 1; ; attempt++) {
    writeFileSync(join(folder, own), "");
    const others = readdirSync(folder).filter((name) => name !== own);
    const rival = others.find(isAlive);
    if (rival === undefined) {
      for (const dead of others) rmSync(join(folder, dead), { force: true });
      return release;
    }
    release();
    if (attempt === ATTEMPTS) throw busy(rival);
    // Two runs that start together see each other. After a random pause, one of them goes first.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * 20);
  }
}

function busy(lock: string): InputError {
  return new InputError(
    `another likewise run (process ${parseInt(lock, 10)}) is writing to this project. Wait for it to end. ` +
      `If that process is something else, delete .likewise/state/locks/${lock}.`,
  );
}

function isAlive(lock: string): boolean {
  const pid = parseInt(lock, 10);
  if (!(pid > 0)) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
  return lockName(pid) === lock;
}

/** Process ids are used again, above all in containers. Linux tells when a process began, and whether it is a zombie. */
function lockName(pid: number): string {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return `${pid}-${fields[0] === "Z" ? "ended" : fields[19]!}`;
  } catch {
    return String(pid);
  }
}
