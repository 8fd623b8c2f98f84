// What each file loads, and how. Vitest compiles and mocks what is imported, and leaves `require` to Node.
import { ts, type Project, type SourceFile } from "ts-morph";

export interface Link {
  from: SourceFile;
  specifier: ts.StringLiteralLike;
  /** The same for every way of naming a module: the path of a project's file, or else a package's name. */
  id: string;
  /** The project's own file, if it is one. */
  to?: SourceFile;
  isRequire: boolean;
}

export type LinksOf = (file: SourceFile) => Link[];

export function linkReader(project: Project): LinksOf {
  const known = new Map<SourceFile, Link[]>();
  return (from) => {
    if (!known.has(from)) {
      const links = nodesIn(from.compilerNode).flatMap((node) => {
        const how = ts.isStringLiteralLike(node) && howLoaded(node);
        if (!how) return [];
        const id = idOf(from, node.text);
        return [
          {
            from,
            specifier: node,
            id,
            to: id.startsWith("/") ? project.getSourceFile(id) : undefined,
            isRequire: how === "require",
          },
        ];
      });
      known.set(from, links);
    }
    return known.get(from)!;
  };
}

/** Every link that leads on from a file. What a mock stands in for is not loaded. */
export function linksBelow(file: SourceFile, mocked: Set<string>, linksOf: LinksOf): Link[] {
  const files = new Set([file]);
  for (const one of files) for (const { id, to } of linksOf(one)) if (to && !mocked.has(id)) files.add(to);
  return [...files].flatMap(linksOf);
}

export function idOf(from: SourceFile, specifier: string): string {
  const project = from.getProject();
  const disk = project.getModuleResolutionHost();
  const isOwnCode = (path: string): boolean => !/\/node_modules\/|\.d\.ts$/.test(path) && disk.fileExists(path);
  const options = { ...project.getCompilerOptions(), moduleResolution: ts.ModuleResolutionKind.Bundler };
  const { resolvedModule } = ts.resolveModuleName(specifier, from.getFilePath(), options, {
    ...disk,
    fileExists: isOwnCode,
  });
  return resolvedModule?.resolvedFileName ?? specifier.replace(/^node:/, "");
}

/** Whether it takes a compiler to load the file. Jest's own import does not count. */
export function isModule(file: SourceFile): boolean {
  return (
    /\.(?:[cm]?tsx?|jsx|mjs)$/.test(file.getFilePath()) ||
    file.compilerNode.statements.some((statement) =>
      /^(?:import|export)\b(?![^]*@jest\/globals|\s*\()/.test(statement.getText()),
    )
  );
}

export function nodesIn(node: ts.Node, nodes: ts.Node[] = []): ts.Node[] {
  nodes.push(node);
  node.forEachChild((child) => void nodesIn(child, nodes));
  return nodes;
}

function howLoaded({ parent }: ts.StringLiteralLike): "import" | "require" | undefined {
  if (ts.isImportDeclaration(parent)) return parent.importClause?.isTypeOnly ? undefined : "import";
  if (ts.isExportDeclaration(parent)) return parent.isTypeOnly ? undefined : "import";
  if (ts.isExternalModuleReference(parent)) return "require";
  const callee = ts.isCallExpression(parent) ? parent.expression.getText() : undefined;
  return callee === "import" || callee === "require" ? callee : undefined;
}
