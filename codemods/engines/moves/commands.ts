// `move`, `rename` and `remove`: one move, planned in memory and written as one transaction.
import { existsSync, lstatSync } from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import { InputError, StepError } from "../../errors.ts";
import type { Change } from "../../journal/change.ts";
import { writeTransaction } from "../../journal/journal.ts";
import { requireProjectPath } from "../../project/paths.ts";
import { findRoot } from "../../project/root.ts";
import { Workspace } from "../../project/workspace.ts";
import { formatterFor } from "../../run/file/format.ts";
import { forgetSettings } from "../../source/javascript/modules/settings.ts";
import { languageOf } from "../../source/languages.ts";
import { decode } from "../../source/text/encoding.ts";
import { openCodebase } from "./codebase.ts";
import { type Address, type Move, parseAddress } from "./move.ts";
import { perform } from "./perform.ts";
import { type MoveReport, reportOf } from "./report.ts";

interface CommonOptions {
  /** Paths are relative to this folder, and the project is the one around it. */
  cwd?: string;
  /** Writes nothing. */
  dryRun?: boolean;
  /** Gets each file's change, once it is made or would be. */
  onChange?: (change: Change) => void;
}

export interface MoveOptions extends CommonOptions {
  /** A file, a folder, or the declaration `FILE#NAME`. */
  from: string;
  to: string;
}

export interface RemoveOptions extends CommonOptions {
  /** `FILE#NAME`. */
  target: string;
}

export interface RenameOptions extends CommonOptions {
  /** `FILE#NAME` or `FILE#Class.member`. */
  target: string;
  /** The new name. */
  to: string;
}

/** Moves a file, a folder or the declaration `FILE#NAME`, with every reference. */
export async function move(options: MoveOptions): Promise<MoveReport> {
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
  const report = await run(root, label, { kind: "path", from: from.path, to: target }, options);
  if (!options.dryRun && entryAt(from.path) && from.path.toLowerCase() !== target.toLowerCase()) {
    report.warnings.push(`${from.path} still holds ignored files or links, which were not moved.`);
  }
  return report;
}

/** Renames an export, a top-level name or a member, with every reference. */
export async function rename(options: RenameOptions): Promise<MoveReport> {
  const { root, path, name } = declarationAt(options);
  return run(root, `rename ${options.target} ${options.to}`, { kind: "rename", path, name, to: options.to }, options);
}

/** Deletes a declaration, and what only it needed. It must have no uses. */
export async function remove(options: RemoveOptions): Promise<MoveReport> {
  const { root, path, name } = declarationAt(options);
  return run(root, `remove ${options.target}`, { kind: "remove", path, name }, options);
}

async function run(
  root: string,
  label: string,
  wanted: Move,
  { dryRun, onChange }: CommonOptions,
): Promise<MoveReport> {
  // An earlier move, in the same process, may have edited a tsconfig.
  forgetSettings();
  const workspace = new Workspace(root);
  try {
    const outcome = await perform(openCodebase(workspace), wanted);
    await format(workspace);
    const changes = workspace.changes();
    const report = reportOf(workspace, changes, outcome);
    if (!dryRun) writeTransaction(root, label, changes);
    for (const change of changes) onChange?.(change);
    return report;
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

function declarationAt({ cwd = process.cwd(), target }: RemoveOptions): Required<Address> & {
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
