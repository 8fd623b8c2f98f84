// The TypeScript compiler, and the settings that apply to a file.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as TsMorph from "ts-morph";
import { packageFile } from "../../package-file.ts";
import { isFile } from "../../project/paths.ts";
import { once } from "../once.ts";

/** It takes over half a second to load, so nothing imports it before it is needed. */
export const loadTsMorph = once(() => createRequire(packageFile("package.json"))("ts-morph") as typeof TsMorph);

export interface TypeSettings {
  /** The tsconfig file, or nothing for the defaults. */
  configFile?: string;
  options: TsMorph.CompilerOptions;
  /** The absolute paths of the files that it takes, with `/`. */
  files: ReadonlySet<string>;
  references: string[];
}

/** For code that no tsconfig covers. */
export function defaultOptions(): TsMorph.CompilerOptions {
  const { ts } = loadTsMorph();
  return {
    allowJs: true,
    strict: true,
    esModuleInterop: true,
    experimentalDecorators: true,
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ESNext,
  };
}

/** The nearest tsconfig that takes the file, itself or through its references. Failing that, the nearest of all. */
export function settingsFinder(root: string): (file: string) => TypeSettings {
  const known = new Map<string, TypeSettings>();
  const read = (configFile: string): TypeSettings => {
    if (!known.has(configFile)) known.set(configFile, readSettings(configFile));
    return known.get(configFile)!;
  };
  const defaults = once((): TypeSettings => ({ options: defaultOptions(), files: new Set(), references: [] }));

  return (file) => {
    const candidates = new Set<string>();
    for (let folder = dirname(file); folder.length >= root.length; folder = dirname(folder)) {
      if (isFile(join(folder, "tsconfig.json"))) candidates.add(join(folder, "tsconfig.json"));
      for (const candidate of candidates) {
        if (read(candidate).files.has(file)) return read(candidate);
        for (const reference of read(candidate).references) candidates.add(reference);
      }
      if (folder === dirname(folder)) break;
    }
    return [...candidates].map(read).find(({ files }) => files.size > 0) ?? defaults();
  };
}

function readSettings(configFile: string): TypeSettings {
  const { ts } = loadTsMorph();
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const parsed = ts.getParsedCommandLineOfConfigFile(configFile, { noEmit: true }, host);
  return {
    configFile,
    options: parsed?.options ?? defaultOptions(),
    files: new Set(parsed?.fileNames),
    references: (parsed?.projectReferences ?? [])
      .map((reference) => ts.resolveProjectReferencePath(reference))
      .filter(isFile),
  };
}
