import { posix } from "node:path";
import type { Workspace } from "../../../project/workspace.ts";
import type { Files } from "../../../source/javascript/modules/resolve.ts";
import { applyEdits } from "../../../source/text/edits.ts";
import { isJavaScript, soundProgram } from "../codebase.ts";
import { remembered, resolverFor } from "../modules/resolver.ts";
import type { MoveOutcome } from "../move.ts";
import { pathLeftovers } from "./leftovers.ts";
import { isManifest, manifestEdits } from "./manifests.ts";
import { pathNames } from "./path-names.ts";
import { referenceEdits } from "./references.ts";
import { planRelocation, type PathMove, type Relocation } from "./relocation.ts";
import type { Shift } from "./respell.ts";

/**
 * Moves any number of files and folders at once, with every reference, in one pass over the project.
 * Only files that move, or that quote the name of one that does, are parsed.
 */
export function movePaths(workspace: Workspace, moves: readonly PathMove[]): MoveOutcome {
  const relocation = planRelocation(workspace, moves);
  const paths = workspace.paths();
  const filesBefore = remembering(workspace);
  const edited = new Map<string, string>();
  for (const path of paths.filter(isManifest)) {
    const text = workspace.read(path) ?? "";
    const edits = manifestEdits({ path, text }, relocation, filesBefore);
    if (edits.length > 0) edited.set(path, applyEdits(text, edits));
  }

  const before = resolverFor(workspace.root, filesBefore);
  const shift: Shift = {
    relocation,
    before,
    after: resolverFor(workspace.root, filesAfter(filesBefore, relocation, edited)),
  };
  const names = pathNames(relocation, before);
  const warnings = companionWarnings(relocation, filesBefore);
  const suspects = new Set<string>();
  for (const path of paths) {
    const text = workspace.skim(path);
    const isMoved = relocation.files.has(path);
    if (text === undefined || !(isMoved || names.mayBeIn(path, text))) continue;
    suspects.add(path);
    if (!isJavaScript(path) || !(isMoved || names.areQuotedIn(path, text))) continue;
    const program = soundProgram(workspace.root, path, workspace.read(path)!);
    const edits = program ? referenceEdits(shift, program) : [];
    if (!program) warnings.push(`${path} does not parse, so no path in it was updated.`);
    if (edits.length > 0) edited.set(path, applyEdits(program!.text, edits));
  }

  for (const [path, text] of edited) workspace.write(path, text);
  for (const [from, to] of relocation.files) workspace.move(from, to);
  return { warnings, leftovers: () => pathLeftovers(workspace, shift, suspects) };
}

/** Resolution asks after the same few paths again and again. */
function remembering(workspace: Workspace): Files {
  const exists = remembered((path) => workspace.exists(path));
  return { exists, read: (path) => (exists(path) ? workspace.read(path) : undefined) };
}

function filesAfter(before: Files, relocation: Relocation, edited: Map<string, string>): Files {
  const origins = new Map([...relocation.files].map(([from, to]) => [to, from]));
  const exists = (path: string): boolean => origins.has(path) || (!relocation.files.has(path) && before.exists(path));
  const originOf = (path: string): string => origins.get(path) ?? path;
  return {
    exists,
    read: (path) => (exists(path) ? (edited.get(originOf(path)) ?? before.read(originOf(path))) : undefined),
  };
}

/** Files that tools find by their place beside another, and that nothing imports. */
function companionWarnings(relocation: Relocation, files: Files): string[] {
  return [...relocation.files].flatMap(([path, to]) => {
    const { dir, name, base } = posix.parse(path);
    if (!isJavaScript(path) || to.startsWith(posix.join(dir, `${name}.`))) return [];
    const manifest = base === "index.js" ? files.read(posix.join(dir, "package.json")) : undefined;
    if (manifest && !/"(?:main|exports)"/.test(manifest) && relocation.placeOf(dir) === dir) {
      return `${path} was its package's entry by default. Set "main" in ${posix.join(dir, "package.json")}.`;
    }
    return [`${name}.d.ts`, `__mocks__/${base}`, `__snapshots__/${base}.snap`]
      .map((companion) => posix.join(dir, companion))
      .filter((companion) => files.exists(companion) && !relocation.files.has(companion))
      .map((companion) => `${companion} goes with ${path}, and was not moved.`);
  });
}
