// Turns a transform's files into CommonJS, whether they are ES modules, TypeScript or Flow.
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type * as Esbuild from "esbuild";
import { messageOf } from "../../errors.ts";
import { packageFile } from "../../package-file.ts";

/** A confined transform has no loader but our `require`, so its `import()` calls have to become that too. */
type ImportCalls = "kept" | "required";

/**
 * Nothing is run. A file that does not compile becomes one that throws, so it matters only if it is imported.
 * `import.meta` becomes `module.meta`, which the loader supplies.
 */
export function toCommonJs(path: string, text: string, importCalls: ImportCalls): string {
  const code = text.replace(/^\uFEFF/, "").replace(/^#!/, "//");
  if (path.endsWith(".json")) return `module.exports = JSON.parse(${JSON.stringify(code)});`;
  const isTyped = /\.[cm]?tsx?$/.test(path);
  if (!isTyped && (importCalls === "kept" || !/\bimport\s*\(/.test(code)) && isCommonJs(code)) return code;
  try {
    return withEsbuild(code, isTyped ? (path.endsWith("x") ? "tsx" : "ts") : "js", importCalls);
  } catch (error) {
    return (isTyped ? undefined : withoutFlow(code, error, importCalls)) ?? thrower(path, error);
  }
}

function isCommonJs(code: string): boolean {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}

function withEsbuild(code: string, loader: Esbuild.Loader, importCalls: ImportCalls): string {
  const { transformSync } = createRequire(packageFile("package.json"))("esbuild") as typeof Esbuild;
  const compiled = transformSync(code, {
    loader,
    format: "cjs",
    target: "node20",
    define: { "import.meta": "module.meta" },
    supported: { "dynamic-import": importCalls === "kept" },
    logLevel: "silent",
  });
  return compiled.code;
}

/** jscodeshift lets a JavaScript transform have Flow types. Its own copy of Babel strips them. */
function withoutFlow(code: string, error: unknown, importCalls: ImportCalls): string | undefined {
  if (/top-level await/i.test(messageOf(error))) return undefined;
  try {
    const load = createRequire(createRequire(packageFile("package.json")).resolve("jscodeshift"));
    const babel = load("@babel/core") as { transformSync: (code: string, options: object) => { code: string } };
    const options = { configFile: false, babelrc: false, presets: [load("@babel/preset-flow") as unknown] };
    return withEsbuild(babel.transformSync(code, options).code, "js", importCalls);
  } catch {
    return undefined;
  }
}

function thrower(path: string, error: unknown): string {
  const first = (error as Partial<Esbuild.TransformFailure>).errors?.[0];
  const message = first ? `${path}:${first.location?.line ?? 1}: ${first.text}` : `${path}: ${messageOf(error)}`;
  return `throw new SyntaxError(${JSON.stringify(message)});`;
}
