import { spawn } from "node:child_process";
import { basename } from "node:path";
import { transcript, type Backend, type Reply } from "./conversation.ts";
import { ModelError } from "./error.ts";

const TIME_LIMIT_MINUTES = 60;
const SIZE_LIMIT = 8_000_000;
/** What a shell exits with when it cannot find or start the program. */
const NOT_STARTED = new Set([126, 127]);

/** Any program that reads a prompt and prints an answer. Its name leaves out the arguments, which may hold a key. */
export function commandBackend(command: string): { name: string; backend: Backend } {
  const name = basename(/^\s*(?:\w+=(?:"[^"]*"|'[^']*'|\S*)\s+)*["']?([^\s"']*)/.exec(command)![1]!);
  return { name, backend: (messages) => run(command, transcript(messages)) };
}

function run(command: string, prompt: string): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, { shell: true });
    let [text, complaint] = ["", ""];
    const giveUp = (why: string): void => {
      clearTimeout(deadline);
      child.kill();
      child.stdout.destroy();
      child.stderr.destroy();
      reject(new ModelError("no-answer", `the model command ${why}`));
    };
    const deadline = setTimeout(giveUp, TIME_LIMIT_MINUTES * 60_000, `ran for over ${TIME_LIMIT_MINUTES} minutes`);

    child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
      text += chunk;
      if (text.length > SIZE_LIMIT) giveUp("printed without end");
    });
    child.stderr.setEncoding("utf8").on("data", (chunk: string) => (complaint = (complaint + chunk).slice(-500)));
    // A program may answer without reading all of the prompt.
    child.stdin.on("error", () => {}).end(prompt);
    child.on("error", (error) => giveUp(`could not start: ${error.message}`));
    child.on("close", (status, signal) => {
      clearTimeout(deadline);
      if (status === 0) return resolve({ text, ending: "done" });
      const kind = status !== null && NOT_STARTED.has(status) ? "unreachable" : "no-answer";
      const said = complaint.trim() && `: ${complaint.trim()}`;
      reject(new ModelError(kind, `the model command ended with ${signal ?? `status ${status}`}${said}`));
    });
  });
}
