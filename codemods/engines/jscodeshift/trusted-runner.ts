// The process in which a transform runs with the user's rights.
import { Script } from "node:vm";
import { exchange, receive, send } from "./channel.ts";
import { loadTransform } from "./load.ts";
import { TIME_LIMIT_MS, type Job, type Reply, type Setup } from "./messages.ts";
import { failure, runJob, transformOf } from "./runtime/job.ts";

const callWork = new Script("globalThis[Symbol.for('likewise.work')]()");

void serve();

async function serve(): Promise<void> {
  const setup = JSON.parse(receive()) as Setup;
  let loaded;
  try {
    loaded = transformOf(await loadTransform(setup.entry), setup);
  } catch (error) {
    return send(JSON.stringify(failure(error, [setup.entry], "")));
  }
  // Without this, a promise that never settles would look like an exit.
  setInterval(() => {}, TIME_LIMIT_MS);

  let interrupt: (error: unknown) => void;
  process.on("uncaughtException", (error) => interrupt(error));
  for (let reply: Reply = { kind: "ready" }; ;) {
    const job = JSON.parse(exchange(JSON.stringify(reply))) as Job;
    reply = await new Promise<Reply>((resolve) => {
      interrupt = (error) => resolve(failure(error, [setup.entry]));
      void underWatch(() => runJob(loaded, job, exchange)).then((done) => setImmediate(resolve, done));
    });
  }
}

/** The engine ends a transform that hangs. This ends one that hangs after the engine itself was killed. */
function underWatch(work: () => Promise<Reply>): Promise<Reply> {
  Reflect.set(globalThis, Symbol.for("likewise.work"), work);
  try {
    return callWork.runInThisContext({ timeout: 2 * TIME_LIMIT_MS }) as Promise<Reply>;
  } catch {
    return process.exit(1);
  }
}
