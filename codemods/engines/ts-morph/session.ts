// Keeps a step's ts-morph project and the workspace in agreement.
import { posix } from "node:path";
import type { Project, SourceFile } from "ts-morph";
import { StepError } from "../../errors.ts";
import { grouped } from "../../grouped.ts";
import type { Workspace } from "../../project/workspace.ts";
import { carried } from "../../source/text/hunks.ts";
import { withLineFeeds } from "../../source/text/line-ends.ts";
import type { Finding, ProjectStepResult } from "../engine.ts";
import type { MoveOutcome } from "../moves/move.ts";
import { movePaths } from "../moves/paths/move-paths.ts";
import type { StepFileSystem } from "./file-system.ts";

export interface Session {
  workspace: Workspace;
  project: Project;
  disk: StepFileSystem;
  tracked: Map<SourceFile, Tracked>;
  moves: MoveOutcome[];
}

/** One file through all its renames. `origin` is its path in the workspace, which a file that the step made lacks. */
export interface Tracked {
  origin?: string;
  file: SourceFile;
  marks: { finding: Finding; text: string }[];
}

/** Writes the project to the workspace. Renames come first, so that a file keeps its encoding, line ends and mode. */
export function commit(session: Session): void {
  const { workspace, project, disk } = session;
  project.saveSync();
  const living = livingFiles(session);
  const origins = new Set(living.map(([, { origin }]) => origin));
  for (const [path, entry] of living) {
    const { origin } = entry;
    entry.origin = path;
    if (origin === undefined || origin === path) continue;
    if (!workspace.exists(path)) workspace.move(origin, path);
    else if (!origins.has(path)) throw new StepError(`${origin} cannot become ${path}, which exists`);
  }
  for (const [path, text] of disk.saved) {
    if (text === undefined) workspace.remove(path);
    else if (text !== workspace.read(path)) workspace.write(path, withLineFeeds(text));
  }
  disk.saved.clear();
}

/** The moves are made in the workspace, and the project then reads what they changed. */
export function renameFiles(session: Session, paths: ReadonlyMap<SourceFile, string>): SourceFile[] {
  const { workspace, project, disk, tracked } = session;
  if (paths.size === 0) return [];
  commit(session);
  const fromRoot = (path: string): string => posix.relative(disk.root, posix.resolve(disk.root, path));
  const moves = [...paths].map(([file, to]) => ({ file, from: fromRoot(file.getFilePath()), to: fromRoot(to) }));
  session.moves.push(movePaths(workspace, moves));

  const renamed = moves.map(({ file, to }) => {
    const moved = project.addSourceFileAtPath(`${disk.root}/${to}`);
    tracked.set(moved, { origin: to, file: moved, marks: tracked.get(file)?.marks ?? [] });
    tracked.delete(file);
    file.forget();
    return moved;
  });
  for (const file of project.getSourceFiles()) file.refreshFromFileSystemSync();
  return renamed;
}

/** The step's marks, and text that may still mean a file that was renamed. */
export function residualOf(session: Session): ProjectStepResult["residual"] {
  const marked = livingFiles(session).flatMap(([path, { marks }]) =>
    [...grouped(marks, ({ text }) => text)].flatMap(([text, some]) =>
      carried(
        some.map(({ finding }) => ({ ...finding, path })),
        text,
        session.workspace.read(path) ?? "",
      ),
    ),
  );
  return [...marked, ...session.moves.flatMap((outcome) => outcome.leftovers())];
}

function livingFiles({ tracked, disk }: Session): [path: string, entry: Tracked][] {
  return [...tracked.values()].flatMap((entry): [string, Tracked][] => {
    const path = entry.file.wasForgotten() ? undefined : disk.pathOf(entry.file.getFilePath());
    return path === undefined ? [] : [[path, entry]];
  });
}
