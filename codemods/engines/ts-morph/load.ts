// Loads a ts-morph step. Its own files may be CommonJS, ES modules or TypeScript, and `ts-morph` is our copy.
import { Console } from "node:console";
import { createRequire } from "node:module";
import { basename, dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { InputError, messageOf } from "../../errors.ts";
import { loadTsMorph } from "../../source/types/compiler.ts";
import type { TsMorphTransform } from "./api.ts";

export async function loadStep(file: string): Promise<TsMorphTransform> {
  const module: { exports: { default?: unknown } } = { exports: {} };
  try {
    const scope = {
      module,
      exports: module.exports,
      require: (request: string): unknown => (request === "ts-morph" ? loadTsMorph() : createRequire(file)(request)),
      __filename: file,
      __dirname: dirname(file),
      // What a step prints must not mix with a report or a patch on standard output.
      console: new Console(process.stderr),
    };
    compileFunction(await bundled(file), Object.keys(scope), { filename: file })(...Object.values(scope));
  } catch (error) {
    throw new InputError(`${basename(file)} cannot be loaded: ${messageOf(error)}`);
  }
  const step = module.exports.default ?? module.exports;
  if (typeof step === "function") return step as TsMorphTransform;
  throw new InputError(
    `${basename(file)} exports no function. Make ({ project, files }, options) => {} its default export.`,
  );
}

async function bundled(file: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
    target: "node20",
    write: false,
    tsconfigRaw: {},
    define: { "import.meta.url": JSON.stringify(pathToFileURL(file).href) },
    supported: { "dynamic-import": false },
    logLevel: "silent",
  });
  return outputFiles[0]!.text;
}
