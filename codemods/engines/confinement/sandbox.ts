// All that is in a confined transform's context besides the transform. It is bundled with jscodeshift.
import type { Job, Reply, Setup } from "../jscodeshift/messages.ts";
import { failure, runJob, transformOf, type Exchange } from "../jscodeshift/runtime/job.ts";
import { forgetRegisteredMethods } from "../jscodeshift/runtime/jscodeshift.ts";
import { prepareGlobals } from "./globals.ts";
import { loadModules, type ModuleBody } from "./modules.ts";

/** What the process around the context may call. No transform can reach these. */
export interface Sandbox {
  define: (path: string, body: unknown) => void;
  connect: (exchange: Exchange) => void;
  accept: (message: string) => void;
  reply: () => string;
}

const bodies = new Map<string, ModuleBody>();
let exchangeOutside: Exchange;
let setup: Setup | undefined;
let pending: string | undefined;
let replied = "";
let logged: string[] = [];

prepareGlobals((line) => logged.push(line));
// Work starts from a script run in the context, since only that has a timeout and runs the promises to their end.
Object.defineProperty(globalThis, "likewiseWork", { value: () => void work() });

export const define: Sandbox["define"] = (path, body) => void bodies.set(path, body as ModuleBody);
export const connect: Sandbox["connect"] = (exchange) => void (exchangeOutside = exchange);
export const accept: Sandbox["accept"] = (message) => void (pending = message);
export const reply: Sandbox["reply"] = () => replied;

async function work(): Promise<void> {
  if (pending === undefined) return;
  const message: unknown = JSON.parse(pending);
  pending = undefined;
  replied = '{"kind":"failed","reason":"the transform returned a promise that never settles"}';
  replied = JSON.stringify(await answer(message));
}

async function answer(message: unknown): Promise<Reply> {
  const isFirst = setup === undefined;
  setup ??= message as Setup;
  try {
    // Loaded afresh each time, so that what becomes of a file does not depend on the files before it.
    forgetRegisteredMethods();
    const loaded = transformOf(loadModules(setup.entry, bodies), setup);
    if (isFirst) return { kind: "ready" };
    logged = [];
    const finished = await runJob(loaded, message as Job, exchangeStrings);
    if (finished.kind === "done") finished.result.reports.push(...logged);
    return finished;
  } catch (error) {
    return failure(error, [...bodies.keys()], "");
  }
}

/** Nothing but a string goes out, and nothing that is thrown out there comes in. */
function exchangeStrings(line: unknown): string {
  try {
    if (typeof line === "string") return exchangeOutside(line);
  } catch {
    // Reported below, with an error of this context's own.
  }
  throw new Error("likewise could not be asked");
}
