import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { StepError, messageOf } from "../errors.ts";
import type { Change } from "../journal/change.ts";
import { decode, encode } from "../source/text/encoding.ts";
import { listFiles } from "./list-files.ts";
import { isFile, isSameFileByCase } from "./paths.ts";

const LARGEST_SKIMMED = 32 * 1024 * 1024;

/** A file of the workspace. One with no `origin` is new; one with no `text` has the bytes of its origin. */
interface Entry {
  origin?: string;
  text?: string;
  /** For a new file, where it is not to be `\n`. */
  lineEnd?: string;
}

/** The project's files as text, with edits held in memory until `changes` hands them to the journal. */
export class Workspace {
  readonly root: string;
  readonly #given: Map<string, Buffer> | undefined;
  /** The bytes first seen at each path, which are what the journal expects to replace. */
  readonly #seen = new Map<string, Buffer>();
  readonly #entries = new Map<string, Entry | "removed">();
  #listed: string[] | undefined;

  /** With `files`, the workspace holds just those, and never looks at the disk. */
  constructor(root: string, files?: Record<string, string>) {
    this.root = root;
    this.#given = files && new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
  }

  /** Every file as things now stand, sorted. Ignored files can be read, but are not listed. */
  paths(): string[] {
    this.#listed ??= this.#given ? [...this.#given.keys()] : listFiles(this.root);
    const paths = new Set([...this.#listed, ...this.#entries.keys()]);
    return [...paths].filter((path) => this.#entries.get(path) !== "removed").sort();
  }

  exists(path: string): boolean {
    return this.#entryAt(path) !== undefined;
  }

  /** Undefined for a file that is missing or binary. */
  read(path: string): string | undefined {
    const entry = this.#entryAt(path);
    return entry?.text ?? (entry?.origin === undefined ? undefined : decode(this.#bytesOf(entry.origin))?.text);
  }

  /** Like `read`, for a search of the whole project: it keeps nothing, and passes over what is too large to be code. */
  skim(path: string): string | undefined {
    if (this.#given || this.#entries.has(path) || this.#seen.has(path)) return this.read(path);
    const file = join(this.root, path);
    const size = statSync(file, { throwIfNoEntry: false })?.size ?? Infinity;
    return size > LARGEST_SKIMMED ? undefined : decode(readFileSync(file))?.text;
  }

  write(path: string, text: string): void {
    const entry = this.#entryAt(path);
    if (entry?.origin !== undefined) this.#bytesOf(entry.origin);
    this.#entries.set(path, { ...entry, text });
  }

  /** Starts an empty file, whose lines will end as those of `model` do. */
  create(path: string, model: string): void {
    const { origin, lineEnd } = this.#entryAt(model) ?? {};
    const raw = origin === undefined ? lineEnd : decode(this.#bytesOf(origin))?.raw;
    this.#entries.set(path, { text: "", lineEnd: raw?.match(/\r\n?|\n/)?.[0] });
  }

  /** Moves one file, text or binary, over whatever is at `to`. */
  move(from: string, to: string): void {
    const entry = this.#entryAt(from);
    if (!entry) throw new StepError(`${from} cannot be moved: there is no such file`);
    this.#entries.set(from, "removed").set(to, entry);
  }

  remove(path: string): void {
    this.#entries.set(path, "removed");
  }

  /** The net effect on the disk, by path. Throws StepError if a file's encoding cannot hold its new text. */
  changes(): Change[] {
    const changes: Change[] = [];
    for (const [path, entry] of this.#entries) {
      const change = entry !== "removed" && this.#changeAt(path, entry);
      if (change) changes.push(change);
    }
    const moved = new Set(changes.map((change) => change.movedFrom));
    for (const [path, entry] of this.#entries) {
      if (entry !== "removed" || moved.has(path) || !this.#wasThere(path)) continue;
      changes.push({ path, before: this.#bytesOf(path), mode: this.#modeOf(path) });
    }
    return changes.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** Only a file that leaves its path empty, for a path that was empty, is a move. So the order of changes is free. */
  #changeAt(path: string, entry: Entry): Change | undefined {
    const { origin } = entry;
    const after = this.#encoded(path, entry);
    if (this.#wasThere(path) && !this.#isOldSpelling(path, origin)) {
      const before = this.#bytesOf(path);
      return before.equals(after) ? undefined : { path, before, after };
    }
    if (origin === undefined) return { path, after };
    if (this.#entries.get(origin) !== "removed") return { path, after, mode: this.#modeOf(origin) };
    return { path, before: this.#bytesOf(origin), after, movedFrom: origin };
  }

  #encoded(path: string, { origin, text, lineEnd = "" }: Entry): Buffer {
    const bytes = origin === undefined ? Buffer.from(lineEnd) : this.#bytesOf(origin);
    if (text === undefined) return bytes;
    const original = decode(bytes);
    if (!original) throw new StepError(`${path} is binary, so text cannot be written to it`);
    try {
      return encode(original, text);
    } catch (error) {
      throw new StepError(`${path}: ${messageOf(error)}`);
    }
  }

  #entryAt(path: string): Entry | undefined {
    const entry = this.#entries.get(path);
    if (entry) return entry === "removed" ? undefined : entry;
    return this.#wasThere(path) ? { origin: path } : undefined;
  }

  #wasThere(path: string): boolean {
    if (this.#given) return this.#given.has(path);
    return this.#seen.has(path) || isFile(join(this.root, path));
  }

  /** Where the file system ignores letter case, the new name of a file seems to be taken by the file itself. */
  #isOldSpelling(path: string, origin: string | undefined): boolean {
    if (this.#given || origin === undefined || origin === path) return false;
    return isSameFileByCase(this.root, origin, path);
  }

  #bytesOf(path: string): Buffer {
    const bytes = this.#given?.get(path) ?? this.#seen.get(path) ?? readFileSync(join(this.root, path));
    this.#seen.set(path, bytes);
    return bytes;
  }

  #modeOf(path: string): number | undefined {
    return this.#given ? undefined : statSync(join(this.root, path)).mode & 0o7777;
  }
}
