// The process in which a transform runs with the user's rights.
import { Script } from "node:vm";
import { secondsFor } from "../../limits.ts";
import { exchange, receive, send } from "./channel.ts";
import { loadTransform } from "./load.ts";
import type { Job, Reply, Setup } from "./messages.ts";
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
  setInterval(() => {}, 60_000);

  let interrupt: (error: unknown) => void;
  process.on("uncaughtException", (error) => interrupt(error));
  for (let reply: Reply = { kind: "ready" }; ;) {
    const job = JSON.parse(exchange(JSON.stringify(reply))) as Job;
    reply = await new Promise<Reply>((resolve) => {
      interrupt = (error) => resolve(failure(error, [setup.entry]));
      void underWatch(() => runJob(loaded, job, exchange), secondsFor(job.text.length)).then((done) =>
        setImmediate(resolve, done),
      );
    });
  }
}

/** The engine ends a transform that hangs. This ends one that hangs after the engine itself was killed. */
function underWatch(work: () => Promise<Reply>, seconds: number): Promise<Reply> {
  Reflect.set(globalThis, Symbol.for("likewise.work"), work);
  try {
    return callWork.runInThisContext({ timeout: 2000 * seconds }) as Promise<Reply>;
  } catch {
    return process.exit(1);
  }
}
