// From a name anywhere in the project to what it stands for.
import { Node, SyntaxKind, type ClassDeclaration, type ClassExpression } from "ts-morph";

export type Class = ClassDeclaration | ClassExpression;

export function isComponentClass(node: Node): node is Class {
  return (
    (Node.isClassDeclaration(node) || Node.isClassExpression(node)) &&
    node.getExtends() !== undefined &&
    node.getInstanceMember("render") !== undefined &&
    /Component\b/.test(node.getExtends()!.getExpression().getText())
  );
}

/** Gives, for a name, those of the classes that it may be. */
export function classFinder(classes: Class[]): (name: Node) => Class[] {
  return (name) => {
    const found = definitionsOf(name);
    if (found.length > 0) return classes.filter((one) => found.includes(one));
    // An alias that only a bundler knows: the import's name and the end of its path have to do.
    const specifier = name.getSymbol()?.getDeclarations()[0]?.getFirstAncestorByKind(SyntaxKind.ImportDeclaration);
    if (!specifier || specifier.getModuleSpecifierSourceFile()) return [];
    const module = specifier.getModuleSpecifierValue().replace(/^[^/]*\//, "");
    return classes.filter((one) => {
      const path = one
        .getSourceFile()
        .getFilePath()
        .replace(/(?:\/index)?\.\w+$/, "");
      return path.endsWith(`/${module}`) || (one.getName() === name.getText() && path.includes(`/${module}/`));
    });
  };
}

/** Follows imports, re-exports, variables, `lazy`, and wrappers such as `connect(...)(Name)`, which may pass a ref on. */
export function definitionsOf(node: Node | undefined, seen = new Set<Node>()): Node[] {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  const follow = (next: Node | undefined): Node[] => definitionsOf(next, seen);

  if (Node.isClassDeclaration(node) || Node.isClassExpression(node) || Node.isFunctionDeclaration(node)) return [node];
  if (Node.isArrowFunction(node) || Node.isFunctionExpression(node)) return [node, ...follow(lazyExportOf(node))];
  if (Node.isCallExpression(node)) return node.getArguments().flatMap(follow);
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].flatMap(follow);
  if (Node.isBinaryExpression(node)) return [node.getLeft(), node.getRight()].flatMap(follow);
  if (Node.isVariableDeclaration(node) || Node.isPropertyAssignment(node)) return follow(node.getInitializer());
  if (Node.isExportAssignment(node) || Node.isAsExpression(node) || Node.isParenthesizedExpression(node))
    return follow(node.getExpression());
  if (Node.isElementAccessExpression(node)) return follow(node.getExpression());
  if (Node.isObjectLiteralExpression(node)) return node.getProperties().flatMap(follow);

  const symbol = Node.isShorthandPropertyAssignment(node) ? node.getValueSymbol() : node.getSymbol();
  const declarations = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
  // `Menu.Item = Item` declares by its left side.
  return declarations.flatMap((one) => follow(Node.isPropertyAccessExpression(one) ? one.getParent() : one));
}

function lazyExportOf(loader: Node): Node | undefined {
  const call = loader.getFirstDescendantByKind(SyntaxKind.ImportKeyword)?.getParentIfKind(SyntaxKind.CallExpression);
  return call?.getArguments()[0]?.getSymbol()?.getExport("default")?.getDeclarations()[0];
}
