// The compiler, seeing the project as tsc will. ts-morph's own program does not tell ES modules from CommonJS, and is not
// the one that its language service checks, so that each file would be checked twice.
import { ts, type Project } from "ts-morph";
import { edited, type Edit } from "./syntax.ts";

export interface Compiler {
  service: ts.LanguageService;
  checker(): ts.TypeChecker;
  sourceOf(path: string): ts.SourceFile;
  errorsIn(path: string): ts.Diagnostic[];
  write(path: string, text: string): void;
}

export type Editor = (source: ts.SourceFile, checker: ts.TypeChecker) => Edit[];

/** Where ts-morph keeps the declarations of the language and the DOM. */
const LIBRARIES = "/node_modules/typescript/lib";
const parsed = ts.createDocumentRegistry(true);

export function compilerOver(project: Project, paths: string[], options: ts.CompilerOptions): Compiler {
  const disk = project.getModuleResolutionHost();
  const ownText = (path: string): string | undefined => project.getSourceFile(path)?.getFullText();
  const readFile = (path: string): string | undefined =>
    ownText(path) ?? (disk.fileExists(path) ? disk.readFile(path) : undefined);
  const declarations = project.getSourceFiles().filter((file) => file.isDeclarationFile());
  const roots = [...paths, ...declarations.map((file) => file.getFilePath())];
  let version = 0;
  const host: ts.LanguageServiceHost = {
    ...disk,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => project.getFileSystem().getCurrentDirectory(),
    getCompilationSettings: () => options,
    getDefaultLibFileName: () => `${LIBRARIES}/${ts.getDefaultLibFileName(options)}`,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => roots,
    getScriptVersion: (path) => ownText(path) ?? "",
    getScriptSnapshot(path) {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  };
  const service = ts.createLanguageService(host, parsed);
  const checker = (): ts.TypeChecker => service.getProgram()!.getTypeChecker();

  function sourceOf(path: string): ts.SourceFile {
    // Making the checker is what gives the nodes their parents.
    checker();
    return service.getProgram()!.getSourceFile(path)!;
  }
  return {
    service,
    checker,
    sourceOf,
    errorsIn: (path) => [...service.getProgram()!.getSemanticDiagnostics(sourceOf(path))],
    write(path, text) {
      if (text === ownText(path)) return;
      project.createSourceFile(path, text, { overwrite: true });
      version++;
    },
  };
}

/** All the edits are worked out before any is made, so they cost one new program between them. */
export function editAll(compiler: Compiler, paths: string[], editor: Editor): void {
  const texts = paths.map((path) => {
    const source = compiler.sourceOf(path);
    return edited(source.text, editor(source, compiler.checker()));
  });
  for (const [i, path] of paths.entries()) compiler.write(path, texts[i]!);
}
