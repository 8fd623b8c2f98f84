// The journal on disk, under .likewise/state/journal/. A run is a numbered folder, whose name ends in `.open` until the
// run does. It holds numbered batches, each written atomically: a line of JSON, then the old bytes of its files.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../errors.ts";
import { replaceFile } from "../project/replace-file.ts";
import { statePath } from "../project/state.ts";
import type { Change } from "./change.ts";

/** All that it takes to undo a change, and to tell whether the file has been edited since. */
export interface Entry extends Omit<Change, "after"> {
  afterHash?: string;
  /** The folders that had to be made for it, the deepest first. */
  folders?: string[];
}

export interface Batch {
  label: string;
  entries: Entry[];
}

interface Header {
  formatVersion: number;
  label: string;
  entries: (Omit<Entry, "before"> & { size?: number })[];
}

/** The folders of the runs that wrote something, oldest first. */
export function recordedRuns(root: string): string[] {
  return numberedIn(statePath(root, "journal")).filter((run) => batchesOf(run).length > 0);
}

/** The files of a run's batches, oldest first. */
export function batchesOf(run: string): string[] {
  return numberedIn(run);
}

/** A batch with no entries is removed, which works even on a full disk. */
export function writeBatch(file: string, { label, entries }: Batch): void {
  if (entries.length === 0) return rmSync(file, { force: true });
  const header: Header = {
    formatVersion: 1,
    label,
    entries: entries.map(({ before, ...entry }) => ({ ...entry, size: before?.length })),
  };
  const parts = [Buffer.from(`${JSON.stringify(header)}\n`), ...entries.flatMap(({ before }) => before ?? [])];
  mkdirSync(dirname(file), { recursive: true });
  // It holds copies of files that may be private.
  replaceFile(file, Buffer.concat(parts), { draft: join(dirname(file), "draft"), mode: 0o600 });
}

export function readBatch(file: string): Batch {
  const bytes = readFileSync(file);
  let offset = bytes.indexOf("\n") + 1;
  const header = headerOf(file, bytes.toString("utf8", 0, offset));
  const entries = header.entries.map(({ size, ...entry }) =>
    size === undefined ? entry : { ...entry, before: bytes.subarray(offset, (offset += size)) },
  );
  if (offset !== bytes.length) throw damaged(file);
  return { label: header.label, entries };
}

function headerOf(file: string, line: string): Header {
  let header: Partial<Header> | null;
  try {
    header = JSON.parse(line) as Partial<Header> | null;
  } catch {
    throw damaged(file);
  }
  if (Number(header?.formatVersion) > 1) {
    throw new InputError(`${file}: a later likewise wrote this journal. Upgrade likewise-codemod to undo its run.`);
  }
  if (!Array.isArray(header?.entries)) throw damaged(file);
  return header as Header;
}

function damaged(file: string): InputError {
  return new InputError(`${file}: this part of the journal is damaged. Delete it, and the rest can be undone.`);
}

function numberedIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^\d+(\.open)?$/.test(name))
    .sort((a, b) => parseInt(a, 10) - parseInt(b, 10))
    .map((name) => join(folder, name));
}
