// Who loads whom, and what they do with it.
import { ts, type Project } from "ts-morph";
import { isWritten, nodesIn, variablesIn } from "../syntax.ts";
import { isEager, isRequire } from "./commonjs.ts";

export interface Link {
  from: string;
  to: string;
  /** A `require` call, or the specifier of an import. */
  node: ts.Node;
  /** The module is used as one object that can be changed, which named exports are not. */
  needsObject: boolean;
}

const PATCHES = /\b(?:stub|spy|spyOn|mock|method|replace|assign|defineProperty)$/;

export function linksOf(project: Project): Link[] {
  return project.getSourceFiles().flatMap(({ compilerNode: source }) => {
    const variables = variablesIn(source);
    return nodesIn(source).flatMap((node): Link[] => {
      const specifier = isRequire(node) ? node.arguments[0] : isImportSpecifier(node) ? node : undefined;
      const to = specifier && resolve(project, source.fileName, specifier.text);
      if (!to) return [];
      const { parent } = node;
      const local = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? parent.name.text : "";
      const isDefault = ts.isImportDeclaration(parent) && parent.importClause?.name !== undefined;
      return [
        {
          from: source.fileName,
          to,
          node,
          needsObject: isDefault || [node, ...(variables.get(local) ?? [])].some(isPatched),
        },
      ];
    });
  });
}

/** The project's own file that a specifier leads to, the way Node finds it: declarations beside it do not count. */
export function resolve(project: Project, from: string, specifier: string): string | undefined {
  const real = project.getModuleResolutionHost();
  const host = {
    ...real,
    fileExists: (path: string) => !/\.d\.[cm]?ts$|\/node_modules\//.test(path) && real.fileExists(path),
  };
  const options = {
    ...project.getCompilerOptions(),
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
  };
  const find = (request: string): string | undefined =>
    ts.resolveModuleName(request, from, options, host).resolvedModule?.resolvedFileName;
  return find(specifier) ?? (/\.\w+$/.test(specifier) ? undefined : find(`${specifier}.json`));
}

/** Whether a file is loaded again, directly or not, by what it loads through this link. */
export function isInCycle(link: Link, outgoing: Map<string, Link[]>): boolean {
  const reached = new Set([link.to]);
  for (const path of reached) {
    for (const { to, node } of outgoing.get(path) ?? []) if (!isRequire(node) || isEager(node)) reached.add(to);
  }
  return reached.has(link.from);
}

function isImportSpecifier(node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.expression.kind === ts.SyntaxKind.ImportKeyword;
  return ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent);
}

/** `lib.get = fake`, or `sinon.stub(lib, "get")`. */
export function isPatched(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isCallExpression(parent)) return parent.arguments[0] === use && PATCHES.test(parent.expression.getText());
  const isMember = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isMember && parent.expression === use && isWritten(parent);
}
