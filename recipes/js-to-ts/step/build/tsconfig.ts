// A package that has no tsconfig.json gets one, so that `tsc` is all that it takes to check and build it.
import type { TsMorphApi } from "likewise-codemod";
import { ts, type SourceFile } from "ts-morph";
import { nodesIn } from "../syntax.ts";
import { readJson } from "./json.ts";

interface Manifest {
  type?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Types that declare globals, which no import brings in. */
const GLOBAL_TYPES = ["node", "mocha", "jest", "jasmine"];
const BROWSER = /\b(?:window|document|navigator|localStorage)\.\w/;

export function newTsconfig({ project, root }: TsMorphApi, scripts: SourceFile[]): object | undefined {
  const manifest = readJson<Manifest>(project, `${root}/package.json`);
  if (!manifest || scripts.length === 0) return undefined;
  const packages = { ...manifest.dependencies, ...manifest.devDependencies };
  const types = GLOBAL_TYPES.filter(
    (name) =>
      `@types/${name}` in packages ||
      ((name === "node" || name in packages) && readJson(project, `${root}/node_modules/@types/${name}/package.json`)),
  );
  const inherited = readJson<{ compilerOptions?: ts.CompilerOptions }>(project, `${root}/jsconfig.json`);
  const { baseUrl, paths } = inherited?.compilerOptions ?? {};
  const hasJsx = scripts.some(({ compilerNode }) => nodesIn(compilerNode).some(ts.isJsxOpeningLikeElement));
  const isBundled = hasJsx || scripts.some((file) => needsBundler(file, manifest));
  const isForNode = !isBundled && types.includes("node") && !scripts.some((file) => BROWSER.test(file.getFullText()));
  return {
    compilerOptions: {
      target: "es2022",
      lib: isForNode ? ["es2022"] : undefined,
      ...(isBundled
        ? { module: "preserve", moduleDetection: "force", jsx: hasJsx ? "react-jsx" : undefined, noEmit: true }
        : { module: "nodenext", rootDir: ".", outDir: "dist" }),
      strict: true,
      allowJs: true,
      resolveJsonModule: true,
      skipLibCheck: true,
      types: types.length > 0 ? types : undefined,
      baseUrl,
      paths,
    },
    exclude: ["**/node_modules", "dist", "build", "coverage"],
  };
}

/** Whether Node could not load the file as it stands. */
function needsBundler(file: SourceFile, { type }: Manifest): boolean {
  const imports = file.compilerNode.statements.filter(ts.isImportDeclaration);
  if (type !== "module" && !file.getFilePath().endsWith(".mjs"))
    return /^(?:import|export)\s/m.test(file.getFullText()) && ts.isExternalModule(file.compilerNode);
  return imports.some(({ moduleSpecifier }) => /^.\.(?!.*\.(?:[cm]?js|json).$)/.test(moduleSpecifier.getText()));
}
