// A ts-morph step shares this thread and its project, so it cannot be stopped the way a worker is.
import { runInNewContext } from "node:vm";
import { StepError } from "../../errors.ts";

/** Ends a step that loops, or that waits for what never comes. A loop that starts after an `await` is out of reach. */
export async function withinSeconds(seconds: number, step: () => void | Promise<void>): Promise<void> {
  const timeout = Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
  const overtime = new StepError(`it ran for over ${seconds} s`);
  let timer: NodeJS.Timeout | undefined;
  try {
    const result: unknown = runInNewContext("step()", { step }, { timeout });
    await Promise.race([result, new Promise((_, reject) => (timer = setTimeout(reject, timeout, overtime)))]);
  } catch (error) {
    // This error is made in the new context, so it is no instance of our Error.
    throw (error as { code?: unknown } | null)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? overtime : error;
  } finally {
    clearTimeout(timer);
  }
}
