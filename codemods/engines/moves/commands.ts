// `move`, `rename` and `remove`: one move, planned in memory and written as one transaction.
import { existsSync, lstatSync } from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import { InputError, StepError } from "../../errors.ts";
import { writeTransaction } from "../../journal/journal.ts";
import { requireProjectPath } from "../../project/paths.ts";
import { findRoot } from "../../project/root.ts";
import { Workspace } from "../../project/workspace.ts";
import { formatterFor } from "../../run/file/format.ts";
import { forgetSettings } from "../../source/javascript/modules/settings.ts";
import { languageOf } from "../../source/languages.ts";
import { decode } from "../../source/text/encoding.ts";
import { patchOf } from "../../source/text/patch.ts";
import { openCodebase } from "./codebase.ts";
import { type Address, type Move, parseAddress } from "./move.ts";
import { perform } from "./perform.ts";
import { type MoveReport, reportOf } from "./report.ts";

export interface MoveOptions {
  /** Paths are relative to this folder, and the project is the one around it. */
  cwd?: string;
  /** Writes nothing, and returns a patch. */
  dryRun?: boolean;
}

export interface MoveResult {
  report: MoveReport;
  /** From a dry run: what `git apply` takes. */
  patch?: Buffer;
}

/** Moves a file, a folder or the declaration `FILE#NAME`, with every reference. */
export async function move(options: MoveOptions & { from: string; to: string }): Promise<MoveResult> {
  const { cwd = process.cwd() } = options;
  const root = findRoot(cwd);
  const [from, to] = [addressIn(root, cwd, options.from), addressIn(root, cwd, options.to)];
  const label = `move ${options.from} ${options.to}`;
  if (to.name !== undefined && to.name !== from.name) {
    throw new InputError(`${options.to}: a move keeps the name. Move to ${to.path}, then use \`likewise rename\`.`);
  }
  if (from.name)
    return run(root, label, { kind: "declaration", from: from.path, name: from.name, to: to.path }, options);

  const entryAt = (path: string) => (existsSync(join(root, path)) ? lstatSync(join(root, path)) : undefined);
  if (entryAt(from.path)?.isSymbolicLink()) throw new InputError(`${from.path} is a link. Move what it leads to.`);
  const goesInside = entryAt(from.path)?.isFile() && (/[\\/]$/.test(options.to) || entryAt(to.path)?.isDirectory());
  const target = goesInside ? posix.join(to.path, posix.basename(from.path)) : to.path;
  const result = await run(root, label, { kind: "path", from: from.path, to: target }, options);
  if (!options.dryRun && entryAt(from.path) && from.path.toLowerCase() !== target.toLowerCase()) {
    result.report.warnings.push(`${from.path} still holds ignored files or links, which were not moved.`);
  }
  return result;
}

/** Renames the export, top-level name or `Class.member` at `target`, which is `FILE#NAME`, with every reference. */
export async function rename(options: MoveOptions & { target: string; to: string }): Promise<MoveResult> {
  const { root, path, name } = declarationAt(options);
  return run(root, `rename ${options.target} ${options.to}`, { kind: "rename", path, name, to: options.to }, options);
}

/** Deletes the declaration at `target`, which is `FILE#NAME`, and what only it needed. It must have no uses. */
export async function remove(options: MoveOptions & { target: string }): Promise<MoveResult> {
  const { root, path, name } = declarationAt(options);
  return run(root, `remove ${options.target}`, { kind: "remove", path, name }, options);
}

async function run(root: string, label: string, wanted: Move, { dryRun }: MoveOptions): Promise<MoveResult> {
  // An earlier move, in the same process, may have edited a tsconfig.
  forgetSettings();
  const workspace = new Workspace(root);
  try {
    const outcome = await perform(openCodebase(workspace), wanted);
    await format(workspace);
    const changes = workspace.changes();
    const report = reportOf(workspace, changes, outcome);
    if (dryRun) return { report, patch: Buffer.concat(changes.map((change) => patchOf(change))) };
    writeTransaction(root, label, changes);
    return { report };
  } catch (error) {
    // The move is all or nothing, so what would cost a recipe one file refuses the whole of it.
    throw error instanceof StepError ? new InputError(`${error.message}. Nothing was changed.`) : error;
  }
}

async function format(workspace: Workspace): Promise<void> {
  const formatter = formatterFor(workspace.root);
  if (!formatter) return;
  for (const { path, before, after } of workspace.changes()) {
    if (!after || before?.equals(after) || !languageOf(path)) continue;
    const textBefore = before ? decode(before)!.text : "";
    workspace.write(path, await formatter(path, textBefore, workspace.read(path)!));
  }
}

function declarationAt({ cwd = process.cwd(), target }: MoveOptions & { target: string }): Required<Address> & {
  root: string;
} {
  const root = findRoot(cwd);
  const { path, name } = addressIn(root, cwd, target);
  if (name === undefined)
    throw new InputError(`${target} names no declaration. Write FILE#NAME, as in src/a.ts#parse.`);
  return { root, path, name };
}

/** The last part is kept as typed: following it would hide a link, or a change of letter case. */
function addressIn(root: string, cwd: string, typed: string): Address {
  const { path, name } = existsSync(resolve(cwd, typed)) ? { path: typed, name: undefined } : parseAddress(typed);
  const absolute = resolve(cwd, path);
  if (requireProjectPath(root, absolute) === "") return { path: "", name };
  return { path: posix.join(requireProjectPath(root, dirname(absolute)), basename(absolute)), name };
}
