// Measures a whole Node or native process, with every process that it starts.
import { execFile, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

const SAMPLE_MS = 40;

export interface Invocation {
  command: string;
  args: string[];
  cwd: string;
  /** The exit codes that are no failure. The default is 0. */
  exits?: number[];
}

export async function secondsOf(invocation: Invocation): Promise<number> {
  const started = performance.now();
  await launch(invocation).ended;
  return (performance.now() - started) / 1000;
}

/** The largest sum of resident memory over the process tree. Sampling costs time, so it is a run of its own. */
export async function peakMegabytesOf(invocation: Invocation): Promise<number> {
  const { pid, ended } = launch(invocation);
  const done = ended.then(() => true);
  let peak = 0;
  do peak = Math.max(peak, await residentKilobytes(pid));
  while (!(await Promise.race([done, sleep(SAMPLE_MS, false)])));
  return peak / 1024;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

function launch({ command, args, cwd, exits = [0] }: Invocation): { pid: number; ended: Promise<void> } {
  const child = spawn(command, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  let errors = "";
  child.stderr.on("data", (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-2000)));
  const ended = new Promise<void>((resolve, reject) => {
    child.on("error", reject).on("exit", (code) => {
      if (code !== null && exits.includes(code)) resolve();
      else reject(new Error(`${command} ${args.join(" ")} ended with ${code}:\n${errors}`));
    });
  });
  return { pid: child.pid!, ended };
}

async function residentKilobytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const own = (pid: number): number => rows.find(([each]) => each === pid)?.[2] ?? 0;
  const tree = (pid: number): number =>
    rows.reduce((sum, [child, parent]) => (parent === pid ? sum + tree(child!) : sum), own(pid));
  return tree(root);
}
