// One tsconfig's files, parsed once and kept. Texts that are not on the disk are laid over them for one question.
import { readFileSync, statSync } from "node:fs";
import type { Project, SourceFile } from "ts-morph";
import { decode } from "../text/encoding.ts";
import { loadTsMorph, type TypeSettings } from "./compiler.ts";

export class WarmProject {
  readonly project: Project;
  readonly settings: TypeSettings;
  /** The files whose text in the project is not the disk's. */
  #overlaid = new Set<string>();
  readonly #stamps = new Map<string, string>();
  #isWhole = false;

  constructor(settings: TypeSettings) {
    this.settings = settings;
    this.project = new (loadTsMorph().Project)({ compilerOptions: settings.options });
    // A question about one file needs that file, its imports, and whatever is declared globally.
    for (const file of settings.files) if (/\.d\.[cm]?ts$/.test(file)) this.#load(file);
  }

  /** Makes the project hold these texts, by absolute path, and the disk's for every other file. */
  overlay(texts: ReadonlyMap<string, string>): SourceFile[] {
    for (const file of this.#overlaid) if (!texts.has(file)) this.#load(file);
    this.#overlaid = new Set(texts.keys());
    return [...texts].map(([file, text]) => this.#put(file, text));
  }

  /** Loads all the files, and again each that has been written since. Returns whether any was. */
  refresh(): boolean {
    this.overlay(new Map());
    const files = this.#isWhole ? [...this.#stamps.keys()] : [...this.settings.files];
    const stale = files.filter((file) => this.#stamps.get(file) !== stampOf(file));
    for (const file of stale) this.#load(file);
    this.#isWhole = true;
    return stale.length > 0;
  }

  #load(file: string): void {
    const stamp = stampOf(file);
    this.#stamps.set(file, stamp);
    if (stamp === "") this.project.getSourceFile(file)?.forget();
    else this.#put(file, decode(readFileSync(file))?.text ?? "");
  }

  #put(file: string, text: string): SourceFile {
    const known = this.project.getSourceFile(file);
    return known?.getFullText() === text ? known : this.project.createSourceFile(file, text, { overwrite: true });
  }
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size} ${stats.ino}` : "";
}
