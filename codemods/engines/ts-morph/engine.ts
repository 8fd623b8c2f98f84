// Runs a step that needs types or several files at once.
import { posix } from "node:path";
import type { CompilerOptions, ManipulationSettings, Project, SourceFile } from "ts-morph";
import { StepError } from "../../errors.ts";
import { grouped } from "../../grouped.ts";
import type { Workspace } from "../../project/workspace.ts";
import type { TsMorphStep } from "../../recipe/recipe.ts";
import { carried } from "../../source/text/hunks.ts";
import { withLineFeeds } from "../../source/text/line-ends.ts";
import { defaultOptions, loadTsMorph } from "../../source/types/compiler.ts";
import type { Finding, ProjectEngine } from "../engine.ts";
import type { TsMorphApi } from "./api.ts";
import { fileSystemOver, type StepFileSystem } from "./file-system.ts";
import { loadStep } from "./load.ts";

const CODE = /\.[cm]?[jt]sx?$/;

/** One file through all its renames. A file that the step made has no `origin`. */
interface Tracked {
  origin?: string;
  file: SourceFile;
  marks: { finding: Finding; text: string }[];
}

export function tsMorphEngine(step: TsMorphStep): ProjectEngine {
  return async (workspace, paths) => {
    const isWanted = (text?: string): boolean =>
      text !== undefined && (step.needs?.some((word) => text.includes(word)) ?? true);
    const wanted = paths.filter((path) => CODE.test(path) && isWanted(workspace.read(path)));
    if (wanted.length === 0) return { residual: [] };

    const transform = await loadStep(step.file);
    const disk = fileSystemOver(workspace);
    const project = new (loadTsMorph().Project)({
      fileSystem: disk.host,
      compilerOptions: optionsOf(workspace, disk),
      manipulationSettings: habitsOf(
        wanted
          .slice(0, 20)
          .map((path) => workspace.read(path))
          .join("\n"),
      ),
    });
    const tracked = new Map<SourceFile, Tracked>();
    for (const origin of new Set([...wanted, ...workspace.paths().filter((path) => CODE.test(path))])) {
      const file = project.addSourceFileAtPathIfExists(`${disk.root}/${origin}`);
      if (file) tracked.set(file, { origin, file, marks: [] });
    }

    const files = wanted.map((path) => project.getSourceFileOrThrow(`${disk.root}/${path}`));
    await transform(apiOver(project, files, disk, tracked), step.options);
    project.saveSync();
    return { residual: commit(workspace, disk, [...tracked.values()]) };
  };
}

function optionsOf(workspace: Workspace, { host, root }: StepFileSystem): CompilerOptions {
  if (!workspace.exists("tsconfig.json")) return defaultOptions();
  const { options } = loadTsMorph().getCompilerOptionsFromTsConfig(`${root}/tsconfig.json`, { fileSystem: host });
  return { ...options, allowJs: true };
}

/** ts-morph has one style for the whole project, so it is taken from a sample of the files. */
function habitsOf(sample: string): Partial<ManipulationSettings> {
  const { IndentationText, QuoteKind } = loadTsMorph();
  const countOf = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const spaces =
    countOf(/^ {2}[^ *]/gm) > 0 || countOf(/^ {4}[^ *]/gm) === 0
      ? IndentationText.TwoSpaces
      : IndentationText.FourSpaces;
  return {
    indentationText: countOf(/^\t/gm) > countOf(/^ {2}/gm) ? IndentationText.Tab : spaces,
    quoteKind: countOf(/'.*?'/g) > countOf(/".*?"/g) ? QuoteKind.Single : QuoteKind.Double,
  };
}

function apiOver(
  project: Project,
  files: SourceFile[],
  { root }: StepFileSystem,
  tracked: Map<SourceFile, Tracked>,
): TsMorphApi {
  const track = (file: SourceFile): Tracked => tracked.get(file) ?? tracked.set(file, { file, marks: [] }).get(file)!;
  return {
    project,
    files,
    root,
    renameFile(file, path) {
      const entry = track(file);
      entry.file = project.createSourceFile(posix.resolve(root, path), file.getFullText());
      tracked.delete(file);
      tracked.set(entry.file, entry);
      file.delete();
      return entry.file;
    },
    markResidual(site, reason, { hint, blocking } = {}) {
      const { file, start, end } =
        "file" in site ? site : { file: site.getSourceFile(), start: site.getStart(), end: site.getEnd() };
      track(file).marks.push({ finding: { start, end, reason, hint, blocking }, text: file.getFullText() });
    },
  };
}

/** Renames come first, so that a file keeps its encoding, line ends and mode under its new name. */
function commit(
  workspace: Workspace,
  { pathOf, saved }: StepFileSystem,
  tracked: Tracked[],
): (Finding & { path: string })[] {
  const living = tracked.flatMap((entry) => {
    const path = entry.file.wasForgotten() ? undefined : pathOf(entry.file.getFilePath());
    return path === undefined ? [] : [{ ...entry, path }];
  });
  const origins = new Set(living.map(({ origin }) => origin));
  for (const { origin, path } of living) {
    if (origin === undefined || origin === path) continue;
    if (!workspace.exists(path)) workspace.move(origin, path);
    else if (!origins.has(path)) throw new StepError(`${origin} cannot become ${path}, which exists`);
  }
  for (const [path, text] of saved) {
    if (text === undefined) workspace.remove(path);
    else if (text !== workspace.read(path)) workspace.write(path, withLineFeeds(text));
  }
  return living.flatMap(({ path, marks }) =>
    [...grouped(marks, ({ text }) => text)].flatMap(([text, some]) =>
      carried(
        some.map(({ finding }) => ({ ...finding, path })),
        text,
        workspace.read(path) ?? "",
      ),
    ),
  );
}
