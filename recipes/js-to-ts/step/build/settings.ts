// How the project will be compiled: by its own tsconfig.json, or by one that is written for it.
import type { TsMorphApi } from "likewise-codemod";
import { posix } from "node:path";
import { ts, type SourceFile } from "ts-morph";
import { jsonText, readJson } from "./json.ts";
import { newTsconfig } from "./tsconfig.ts";

export interface Settings {
  /** What the project's tsc goes by. */
  own: ts.CompilerOptions;
  /** What the recipe goes by. It is the same object where the two find the same errors. */
  strict: ts.CompilerOptions;
  /** The folders that tsconfig.json includes, where it lists any. */
  included?: string[];
  /** Whether this run wrote tsconfig.json. */
  isNew: boolean;
}

export function settingsOf(api: TsMorphApi, scripts: SourceFile[]): Settings {
  const { project, root } = api;
  const path = `${root}/tsconfig.json`;
  const made = project.getFileSystem().fileExistsSync(path) ? undefined : newTsconfig(api, scripts);
  if (made) project.createSourceFile(path, jsonText(made));
  const config = made ?? readJson<{ include?: string[] }>(project, path);
  if (!config) {
    const own = { ...project.getCompilerOptions(), types: ["*"] };
    return { own, strict: own, isNew: false };
  }

  const host = { ...project.getModuleResolutionHost(), useCaseSensitiveFileNames: true, readDirectory: () => [] };
  const { options, raw } = ts.parseJsonConfigFileContent(config, host, root, undefined, path);
  const installed = readJson<{ version: string }>(project, `${root}/node_modules/typescript/package.json`);
  const isOlder = !installed || parseInt(installed.version) < 6;
  const own = { ...(isOlder && { strict: false, types: ["*"], noUncheckedSideEffectImports: false }), ...options };
  const isStrict = own.strict !== false && own.noImplicitAny !== false && own.strictNullChecks !== false;
  const strict = { ...own, strict: true, noImplicitAny: true, strictNullChecks: true, allowJs: true };

  const isCommonJs = (own.module ?? ts.ModuleKind.CommonJS) === ts.ModuleKind.CommonJS;
  if (scripts.length > 0 && isOlder && isCommonJs && !own.esModuleInterop) {
    api.markResidual(project.addSourceFileAtPath(path), "the new imports need esModuleInterop", {
      hint: 'Add "esModuleInterop": true to compilerOptions.',
    });
  }
  const included = (raw as { include?: string[] }).include?.map((glob) =>
    posix.join(root, glob.replace(/(?:^|\/)[^/]*(?:\*.*|\.\w+)$/, "")),
  );
  return { own, strict: isStrict && own.allowJs ? own : strict, included, isNew: Boolean(made) };
}
