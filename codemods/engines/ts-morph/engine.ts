// Runs a step that needs types or several files at once.
import type { CompilerOptions, ManipulationSettings, SourceFile } from "ts-morph";
import type { Workspace } from "../../project/workspace.ts";
import type { TsMorphStep } from "../../recipe/recipe.ts";
import { SECONDS_A_FILE } from "../../limits.ts";
import { defaultOptions, loadTsMorph } from "../../source/types/compiler.ts";
import type { ProjectEngine } from "../engine.ts";
import type { TsMorphApi } from "./api.ts";
import { fileSystemOver, type StepFileSystem } from "./file-system.ts";
import { loadStep } from "./load.ts";
import { commit, renameFiles, residualOf, type Session, type Tracked } from "./session.ts";
import { withinSeconds } from "./time-limit.ts";

const CODE = /\.[cm]?[jt]sx?$/;
/** The compiler reads the whole project, however few files the step takes. */
const SECONDS_TO_LOAD = 120;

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
    const session: Session = { workspace, project, disk, tracked, moves: [] };
    const seconds = SECONDS_TO_LOAD + SECONDS_A_FILE * files.length;
    await withinSeconds(seconds, () => transform(apiOver(session, files), step.options));
    commit(session);
    return { residual: residualOf(session) };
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

function apiOver(session: Session, files: SourceFile[]): TsMorphApi {
  const { project, disk, tracked } = session;
  const track = (file: SourceFile): Tracked => tracked.get(file) ?? tracked.set(file, { file, marks: [] }).get(file)!;
  return {
    project,
    files,
    root: disk.root,
    renameFiles: (paths) => renameFiles(session, paths),
    markResidual(site, reason, { hint, blocking, together } = {}) {
      const { file, start, end } =
        "file" in site ? site : { file: site.getSourceFile(), start: site.getStart(), end: site.getEnd() };
      track(file).marks.push({ finding: { start, end, reason, hint, blocking, together }, text: file.getFullText() });
    },
  };
}
