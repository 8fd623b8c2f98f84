// Runs the user's tests on a draft in a scratch copy of the project, so that no draft is ever in the real tree.
import { constants, copyFileSync, mkdirSync, mkdtempSync, readFileSync, readdirSync } from "node:fs";
import { readlinkSync, realpathSync, rmSync, symlinkSync, writeFileSync, type Dirent } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, posix } from "node:path";
import { InputError } from "../../../codemods/errors.ts";
import { listFiles } from "../../../codemods/project/list-files.ts";
import { foldersAbove, isReserved } from "../../../codemods/project/paths.ts";
import { beforeEnding, runCommand, shellWord, type CommandResult } from "../../../codemods/project/run-command.ts";
import type { Source } from "../../../codemods/source/language.ts";
import { decode, encode } from "../../../codemods/source/text/encoding.ts";
import { limiter } from "../../../model/limiter.ts";

export interface Verifier {
  /** The problems that the command finds with this text in place of the file's. */
  verify(draft: Source): Promise<string[]>;
  close(): void;
}

const TIME_LIMIT_MINUTES = 10;

/** `{file}` in the command stands for the drafted file. The copy is made on first use, and serves one draft at a time. */
export function createVerifier(root: string, command: string): Verifier {
  const inTurn = limiter(1);
  const withoutDraft = new Map<string, CommandResult>();
  let scratch: string | undefined;
  const remove = (): void => {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  };
  const release = beforeEnding(remove);

  async function verify({ path, text }: Source): Promise<string[]> {
    const isFirst = !scratch;
    scratch ??= realpathSync(mkdtempSync(join(tmpdir(), "likewise-verify-")));
    const cwd = join(scratch, basename(root));
    if (isFirst) copyProject(root, cwd);

    const line = command.replace(/(["']?)\{file\}\1/g, () => shellWord(path));
    const run = (): Promise<CommandResult> => runCommand(line, { cwd, timeLimitMs: TIME_LIMIT_MINUTES * 60_000 });
    const { ending, output } = await withContent(join(cwd, path), text, run);
    if (ending === "passed") return [];
    if (ending === "not-found") throw new InputError(`--verify: \`${command}\` cannot be run. ${output}`);
    if (ending === "timed-out") return [`\`${line}\` ran for over ${TIME_LIMIT_MINUTES} minutes`];

    if (!withoutDraft.has(line)) withoutDraft.set(line, await run());
    const also = withoutDraft.get(line)!.ending === "passed" ? "" : ", as it does without the draft";
    return [`\`${line}\` fails${also}:\n${output.replaceAll(`${cwd}/`, "")}`.trim()];
  }

  return {
    verify: (draft) => inTurn(() => verify(draft)),
    close() {
      release();
      remove();
    },
  };
}

async function withContent<T>(file: string, text: string, action: () => Promise<T>): Promise<T> {
  const original = readFileSync(file);
  // Replacing the file, not writing to it, keeps the draft from going through a link into the real tree.
  const put = (content: Buffer): void => {
    rmSync(file, { force: true });
    writeFileSync(file, content, { mode: 0o755 });
  };
  put(encode(decode(original)!, text));
  return action().finally(() => put(original));
}

/** Copies the project's own files, and links to what it ignores, such as installed packages. */
function copyProject(root: string, copy: string): void {
  const files = new Set(listFiles(root));
  const folders = new Set([...files].flatMap(foldersAbove));
  // A workspace's packages are relative links in node_modules. Made again in the copy, they lead to the copy's files.
  const isRebuilt = (path: string): boolean => folders.has(path) || /(^|\/)node_modules(\/@[^/]+)?$/.test(path);

  function place(path: string, entry: Dirent): void {
    const [from, to] = [join(root, path), join(copy, path)];
    if (entry.isSymbolicLink()) symlinkSync(staysInside(path, readlinkSync(from)) ? readlinkSync(from) : from, to);
    else if (entry.isDirectory() && isRebuilt(path)) placeFolder(path);
    else if (files.has(path)) copyFileSync(from, to, constants.COPYFILE_FICLONE);
    else if (!isReserved(path)) symlinkSync(from, to, entry.isDirectory() ? "junction" : "file");
  }
  function placeFolder(folder: string): void {
    mkdirSync(join(copy, folder));
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true }))
      place(posix.join(folder, entry.name), entry);
  }
  placeFolder("");
}

function staysInside(link: string, target: string): boolean {
  return !posix.isAbsolute(target) && !posix.join(posix.dirname(link), target).startsWith("../");
}
