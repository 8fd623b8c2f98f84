// A miniature project in a scratch folder, and the built command to run in it.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const BIN = resolve(import.meta.dirname, "../../dist/likewise.js");

export const lines = (...text) => `${text.join("\n")}\n`;

/** The environment of a user who has named no model and has a plain git set-up. */
export const plainEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^(OPENAI_|LIKEWISE_|GIT_|FORCE_COLOR|NO_COLOR)/.test(key)),
  ),
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

/** Writes the files and, unless `git` is false, commits them. The folder goes when the test ends. */
export function makeProject(files = {}, { git: useGit = true } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "likewise-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const git = (...args) => execFileSync("git", args, { cwd: root, env: plainEnv, encoding: "utf8", stdio: "pipe" });
  const project = {
    root,
    git,
    read: (path) => readFileSync(join(root, path), "utf8"),
    bytes: (path) => readFileSync(join(root, path)),
    exists: (path) => existsSync(join(root, path)),
    write: (more) => {
      for (const [path, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), content);
      }
    },
    commit: (message = "Work") => {
      git("add", "-A");
      git("commit", "-q", "--allow-empty", "-m", message);
    },
    /** Resolves to `{ status, stdout, stderr, json }`. */
    run: (args, { cwd = ".", ...options } = {}) => runLikewise(args, { cwd: join(root, cwd), ...options }),
  };
  project.write(files);
  if (useGit) {
    git("init", "-q", "-b", "main");
    project.commit("Start");
  }
  return project;
}

function runLikewise(args, { bin = BIN, cwd, env = {}, input = "" }) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...plainEnv, ...env } });
  let [stdout, stderr] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
  child.stdin.on("error", () => {}).end(input);
  return new Promise((done) => {
    child.on("close", (status) =>
      done({
        status,
        stdout,
        stderr,
        get json() {
          return JSON.parse(stdout);
        },
      }),
    );
  });
}
