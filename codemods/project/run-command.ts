import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

export interface CommandOptions {
  cwd: string;
  /** Added to the environment. */
  env?: Record<string, string>;
  timeLimitMs: number;
}

export interface CommandResult {
  ending: "passed" | "failed" | "timed-out" | "not-found";
  /** The end of what it printed, on both streams, without colours. */
  output: string;
}

const OUTPUT_KEPT = 4000;
/** What a shell exits with when it cannot find or start the program. */
const NOT_STARTED = new Set([126, 127]);
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a user's shell command, such as their tests. Nothing that it starts outlives it, or this process. */
export function runCommand(command: string, { cwd, env, timeLimitMs }: CommandOptions): Promise<CommandResult> {
  const detached = process.platform !== "win32";
  const child = spawn(command, { cwd, env: { ...process.env, ...env }, shell: true, detached, stdio: "pipe" });
  child.stdin.end();
  const stop = (): void => {
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // They have all ended already.
    }
  };
  // In a group of its own, it does not get the terminal's Ctrl-C.
  const release = beforeEnding(stop);

  let [output, timedOut] = ["", false];
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (chunk: string) => (output = (output + chunk).slice(-OUTPUT_KEPT)));
  const deadline = setTimeout(() => {
    timedOut = true;
    stop();
  }, timeLimitMs);

  return new Promise((resolve) => {
    child.on("error", (error) => (output = error.message));
    child.on("exit", stop);
    child.on("close", (status) => {
      clearTimeout(deadline);
      release();
      const failure = timedOut ? "timed-out" : NOT_STARTED.has(status ?? 0) ? "not-found" : "failed";
      resolve({ ending: status === 0 ? "passed" : failure, output: stripVTControlCharacters(output).trim() });
    });
  });
}

/** Calls `cleanUp` if a signal is about to end this process, until the function that it returns is called. */
export function beforeEnding(cleanUp: () => void): () => void {
  const release = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, onSignal));
  const onSignal = (signal: NodeJS.Signals): void => {
    release();
    cleanUp();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.prependListener(signal, onSignal);
  return release;
}

/** A path as one word of a shell command. */
export function shellWord(path: string): string {
  const word = path.startsWith("-") ? `./${path}` : path;
  if (/^[\w./@-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
