import { spawn, type ChildProcess } from "node:child_process";
import { Socket } from "node:net";
import { StepError } from "../../errors.ts";
import { secondsFor } from "../../limits.ts";
import { LOAD_LIMIT_MS, type Job, type Question, type Reply, type Setup } from "./messages.ts";

/** How to start the Node process in which a transform runs. */
export interface Launch {
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** Whether what the process prints is passed on, to standard error. */
  isHeard: boolean;
}

/** V8 would let the heap grow to four times what one large file needed, and there is a runner for each core. */
const THRIFTY_HEAP = "--heap-growing-percent=30";

/** Trees are walked by recursion. This is in KB, and under half of what a main thread has. */
const DEEP_STACK = "--stack-size=3600";

type FinalReply = Exclude<Reply, { kind: "question" }>;

/** A child process that takes one request at a time. This side holds the deadline, so nothing in there can move it. */
export class Runner {
  readonly #child: ChildProcess;
  readonly #line: Socket;
  readonly #gone: Promise<void>;
  #unread = "";
  #onReply: ((reply: Reply) => void) | undefined;
  #isAlive = true;

  constructor({ args, cwd, env, isHeard }: Launch) {
    const output = isHeard ? 2 : "ignore";
    this.#child = spawn(process.execPath, [THRIFTY_HEAP, DEEP_STACK, ...args], {
      cwd,
      env,
      stdio: ["ignore", output, output, "pipe"],
    });
    const line = this.#child.stdio[3];
    if (!(line instanceof Socket)) throw new StepError("the transform's process could not be started");
    this.#line = line.setEncoding("utf8");
    // A broken line means that the process is ending, which `exit` reports better.
    this.#line.on("error", () => {}).on("data", (text: string) => this.#read(text));
    this.#gone = new Promise((resolve) => {
      const end = (reason: string): void => {
        this.#fail(reason);
        resolve();
      };
      this.#child.on("error", (error) => end(`the transform's process could not be started: ${error.message}`));
      this.#child.on("exit", (code, signal) => end(endingOf(code, signal)));
    });
    // The deadline's timer keeps the program alive during a request. Between them, nothing should.
    this.#child.unref();
    this.#line.unref();
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  request(message: Setup | Job, answer?: (question: Question) => unknown): Promise<FinalReply> {
    return new Promise((resolve, reject) => {
      const limit = "entry" in message ? LOAD_LIMIT_MS : 1000 * secondsFor(message.text.length);
      // If this side was the busy one, the reply is waiting, and is read before an immediate runs.
      let verdict: NodeJS.Immediate | undefined;
      const timer = setTimeout(() => {
        verdict = setImmediate(() => this.#fail(`the transform ran for over ${limit / 1000} s`));
      }, limit);
      const finish = (): void => {
        clearTimeout(timer);
        clearImmediate(verdict);
        this.#onReply = undefined;
      };
      this.#onReply = (reply) => {
        if (reply.kind !== "question") {
          finish();
          return resolve(reply);
        }
        try {
          this.#write({ answer: answer?.(reply.question) });
        } catch (error) {
          finish();
          this.#kill();
          reject(error);
        }
      };
      this.#write(message);
    });
  }

  async close(): Promise<void> {
    this.#child.ref();
    // A process that ends by itself runs the transform's exit handlers, in which some print a summary.
    this.#line.end();
    const timer = setTimeout(() => this.#kill(), 2000);
    await this.#gone;
    clearTimeout(timer);
  }

  #write(message: object): void {
    this.#line.write(`${JSON.stringify(message)}\n`);
  }

  #read(text: string): void {
    this.#unread += text;
    if (!text.endsWith("\n")) return;
    const line = this.#unread;
    this.#unread = "";
    let reply: Reply;
    try {
      reply = JSON.parse(line) as Reply;
    } catch {
      return this.#fail("the transform's process sent something that is not an answer");
    }
    this.#onReply?.(reply);
  }

  #fail(reason: string): void {
    this.#kill();
    this.#onReply?.({ kind: "failed", reason });
  }

  #kill(): void {
    this.#isAlive = false;
    this.#child.kill("SIGKILL");
  }
}

function endingOf(code: number | null, signal: NodeJS.Signals | null): string {
  // V8 aborts when its heap is full, which Windows reports as 134.
  if (signal === "SIGABRT" || signal === "SIGTRAP" || code === 134) return "the transform ran out of memory";
  return signal ? `the transform was ended by ${signal}` : `the transform exited with code ${code}`;
}
