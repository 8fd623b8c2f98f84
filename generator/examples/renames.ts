// A file that was renamed while it was migrated is still an example of the migration, though not of the renaming.
import type { Source } from "../../codemods/source/language.ts";
import { languageOf, limitProblem, parse } from "../../codemods/source/languages.ts";

/** Pairing is quadratic, and a work tree with more new or deleted files than this holds no hand-made renames. */
const MOST_FILES = 100;

/** A new file has no `from`, and a deleted one no `to`. */
export interface FileChange {
  from?: string;
  to?: string;
}

type Reader = (path: string) => string | undefined;

/** Git sees a rename only once it is staged. This joins a deleted file to the new one that has most of its lines. */
export function pairRenames(changes: FileChange[], textBefore: Reader, textAfter: Reader): FileChange[] {
  const deleted = changes.filter(({ from, to }) => to === undefined && languageOf(from!));
  const added = changes.filter(({ from, to }) => from === undefined && languageOf(to!));
  if (deleted.length === 0 || added.length === 0 || deleted.length + added.length > MOST_FILES) return changes;

  const unclaimed = new Map(added.map((change) => [change, linesOf(textAfter(change.to!))]));
  const origins = new Map<FileChange, FileChange>();
  for (const gone of deleted) {
    const lines = linesOf(textBefore(gone.from!));
    const [best] = [...unclaimed]
      .map(([change, others]) => ({ change, share: sharedPart(lines, others) }))
      .sort((a, b) => b.share - a.share);
    if (!best || best.share < 0.5) continue;
    origins.set(best.change, gone);
    unclaimed.delete(best.change);
  }
  const moved = new Set(origins.values());
  return changes
    .filter((change) => !moved.has(change))
    .map((change) => ({ from: origins.get(change)?.from, ...change }));
}

/** The old text with its relative imports spelled as the new place needs, so that only the migration is left. */
export function asIfMoved(old: Source, moved: Source, root: string): string {
  if (!languageOf(old.path) || limitProblem(old) || limitProblem(moved)) return old.text;
  const [before, after] = [parse(old, root), parse(moved, root)];
  if (before.syntaxProblem() || after.syntaxProblem()) return old.text;

  const spellings = new Map(after.imports().map(({ module, specifier }) => [module, specifier]));
  const respelled = new Map(before.imports().map(({ module, specifier }) => [specifier, spellings.get(module)]));
  return old.text.replace(/(?<=["'])\.[^"'\n]*(?=["'])/g, (specifier) => respelled.get(specifier) ?? specifier);
}

function linesOf(text = ""): Set<string> {
  return new Set(text.match(/\S.*/g));
}

function sharedPart(a: Set<string>, b: Set<string>): number {
  return [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size, 1);
}
