// Which type errors an edit brings. Those that were there before do not count, wherever the edit has pushed them.
import { relative, sep } from "node:path";
import type { SourceFile } from "ts-morph";
import { grouped } from "../../grouped.ts";
import type { Source } from "../language.ts";
import type { Range } from "../text/edits.ts";
import { carried } from "../text/hunks.ts";
import { locator, type Position } from "../text/positions.ts";
import { loadTsMorph } from "./compiler.ts";
import type { WarmProject } from "./warm-project.ts";

export interface TypeProblem extends Position {
  path: string;
  message: string;
}

interface Diagnostic extends Range {
  code: number;
  message: string;
}

interface Diagnosis {
  text: string;
  diagnostics: Diagnostic[];
}

export function errorFinder(
  root: string,
  fileOf: (path: string) => string,
  projectOf: (file: string) => WarmProject,
): (changed: readonly Source[], within?: readonly string[]) => TypeProblem[] {
  const baselines = new Map<WarmProject, Map<string, Diagnosis>>();

  function errorsIn(warm: WarmProject, texts: Map<string, string>, only?: string[]): TypeProblem[] {
    if (warm.refresh() || !baselines.has(warm)) baselines.set(warm, new Map());
    const baseline = baselines.get(warm)!;
    const affected = only ?? affectedBy(warm, [...texts.keys()]);
    warm.overlay(texts);
    const faulty = affected
      .map((file) => [file, diagnose(warm, file)] as const)
      .filter(([, now]) => now.diagnostics.length > 0);

    // Only a file that has errors now is checked as it was, which spares a sound project one check of the two.
    warm.overlay(new Map());
    return faulty.flatMap(([file, now]) => {
      if (!baseline.has(file)) baseline.set(file, diagnose(warm, file));
      const locate = locator(now.text);
      const path = relative(root, file).replaceAll(sep, "/");
      return addedErrors(baseline.get(file)!, now).map(({ start, message }) => ({ path, ...locate(start), message }));
    });
  }

  return (changed, within) => {
    const texts = new Map(
      changed.filter(({ path }) => /\.[cm]?[jt]sx?$/.test(path)).map(({ path, text }) => [fileOf(path), text]),
    );
    return [...grouped([...texts.keys()], projectOf)].flatMap(([warm, own]) => {
      const { configFile, options } = warm.settings;
      const isChecked = (file: string): boolean => /tsx?$/.test(file) || Boolean(options.allowJs ?? options.checkJs);
      const isSeen = (file: string): boolean =>
        (own.includes(file) && isChecked(file)) || Boolean(warm.project.getSourceFile(file));
      return configFile
        ? errorsIn(warm, new Map([...texts].filter(([file]) => isSeen(file))), within?.map(fileOf))
        : [];
    });
  };
}

/** The files and all that import them, however indirectly. What a script declares is global, and reaches every file. */
function affectedBy({ project, settings }: WarmProject, files: string[]): string[] {
  const { ts } = loadTsMorph();
  const reached = new Set<SourceFile>(files.flatMap((file) => project.getSourceFile(file) ?? []));
  const isGlobal = (file: SourceFile): boolean =>
    !ts.isExternalModule(file.compilerNode) || /\bdeclare global\b/.test(file.getFullText());
  if ([...reached].some(isGlobal) || files.length > settings.files.size / 4)
    return [...new Set([...files, ...settings.files])];
  for (const file of reached) for (const importer of file.getReferencingSourceFiles()) reached.add(importer);
  return [...new Set([...files, ...[...reached].map((file) => file.getFilePath())])];
}

function diagnose({ project }: WarmProject, path: string): Diagnosis {
  const { ts } = loadTsMorph();
  const program = project.getProgram().compilerObject;
  const file = program.getSourceFile(path);
  if (!file) return { text: "", diagnostics: [] };
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, length = 0, code, messageText }) => ({
      code,
      start,
      end: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n").split("\n")[0]!,
    }));
  return { text: file.text, diagnostics };
}

/** An old error accounts for one new one: at best the same on the same line, else the same elsewhere in the file. */
export function addedErrors(before: Diagnosis, after: Diagnosis): Diagnostic[] {
  const locate = locator(after.text);
  const keys = [
    ({ start, message }: Diagnostic) => `${locate(start).line} ${message}`,
    // The compiler lists a union's members in the order in which it met them, which any edit may change.
    ({ start, code, message }: Diagnostic) => `${locate(start).line} ${code} ${message.match(/\w+/g)?.sort().join()}`,
    ({ message }: Diagnostic) => message,
  ];
  let [old, fresh] = [carried(before.diagnostics, before.text, after.text), after.diagnostics];
  for (const keyOf of keys) {
    const unclaimed = grouped(old, keyOf);
    fresh = fresh.filter((diagnostic) => !unclaimed.get(keyOf(diagnostic))?.pop());
    old = [...unclaimed.values()].flat();
  }
  return fresh;
}
