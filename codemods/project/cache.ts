// Answers about single files that are kept between runs. Losing a cache costs only time, so none ever fails a command.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { type Note, stillHolds } from "../source/disk.ts";
import { hashOf } from "../source/text/hash.ts";
import { replaceFile } from "./replace-file.ts";
import { stateFolder, statePath } from "./state.ts";

/** The files that decide what a module's name means. */
const SETTINGS_FILE = /(^|\/)([jt]sconfig[^/]*|package)\.json$/;

export interface Cache<Entry> {
  /** By path. Add to it, and then call `save`. */
  files: Record<string, Entry>;
  /** `notes` are what the new entries rest on besides. */
  save(notes?: Iterable<Note>): void;
}

interface Stored<Entry> {
  formatVersion: 1;
  key: string;
  notes?: Note[];
  files: Record<string, Entry>;
}

/** It starts empty if `inputs`, likewise's version, a noted answer or the module settings among `listed` have changed. */
export function openCache<Entry>(
  root: string,
  name: string,
  listed: readonly string[],
  inputs: readonly string[],
): Cache<Entry> {
  const settings = listed
    .filter((path) => SETTINGS_FILE.test(path))
    .map((path) => path + readFileSync(join(root, path), "latin1"));
  const key = hashOf([manifest.version, ...inputs, ...settings].join("\0"));
  const { files = {}, notes: earlier = [] } = storedIn<Entry>(statePath(root, "cache", name), key) ?? {};
  return {
    files,
    save(notes = []) {
      try {
        const file = join(stateFolder(root, "cache"), name);
        const stored: Stored<Entry> = { formatVersion: 1, key, notes: [...new Set([...earlier, ...notes])], files };
        replaceFile(file, JSON.stringify(stored), { draft: `${file}.${process.pid}` });
      } catch {
        // A read-only checkout can still be read.
      }
    },
  };
}

export function hasCache(root: string, name: string): boolean {
  return existsSync(statePath(root, "cache", name));
}

export function dropCache(root: string, name: string): void {
  try {
    rmSync(join(stateFolder(root, "cache"), name));
  } catch {
    // It stays, and is passed over once it no longer holds.
  }
}

function storedIn<Entry>(file: string, key: string): Stored<Entry> | undefined {
  try {
    const stored = JSON.parse(readFileSync(file, "utf8")) as Stored<Entry>;
    return stored.formatVersion === 1 && stored.key === key && (stored.notes ?? []).every(stillHolds)
      ? stored
      : undefined;
  } catch {
    return undefined;
  }
}
