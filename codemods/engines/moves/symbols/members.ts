// Questions to the type checker about the members of classes, interfaces, enums and objects.
import { ts } from "ts-morph";

/** Those of its instances, and its own: of a class, an interface, an enum or an object. */
export function membersOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol[] {
  const symbol = checker.getSymbolAtLocation(name);
  if (!symbol) return [];
  const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbolAtLocation(symbol, name)];
  return types.flatMap((type) => type.getProperties());
}

/** Whether the class, interface or object in which this name is declared has a member called `to` already. */
export function hasRival(checker: ts.TypeChecker, name: ts.Node, to: string): boolean {
  const member = name.parent;
  if (ts.isPropertyAccessExpression(member)) {
    return checker
      .getTypeAtLocation(member.expression)
      .getNonNullableType()
      .getProperties()
      .some((other) => other.name === to);
  }
  const holder = ts.isParameter(member) ? member.parent.parent : member.parent;
  if (ts.isEnumDeclaration(holder)) return holder.members.some((other) => other.name.getText() === to);
  if (
    !ts.isClassLike(holder) &&
    !ts.isInterfaceDeclaration(holder) &&
    !ts.isTypeLiteralNode(holder) &&
    !ts.isObjectLiteralExpression(holder)
  )
    return false;
  const instance = checker.getTypeAtLocation(holder);
  const isStatic = ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static;
  const type = isStatic ? checker.getTypeOfSymbolAtLocation(instance.symbol, holder) : instance;
  return type.getProperties().some((other) => other.name === to);
}

/** The declarations that a member overrides or implements. */
export function inheritedBy(checker: ts.TypeChecker, name: ts.Node): ts.Declaration[] {
  const holder = name.parent.parent;
  const clauses = ts.isClassLike(holder) || ts.isInterfaceDeclaration(holder) ? (holder.heritageClauses ?? []) : [];
  return clauses.flatMap(({ types }) =>
    types.flatMap((base) => checker.getTypeAtLocation(base).getProperty(name.getText())?.declarations ?? []),
  );
}

/** Whether another type declares a member of this name, and can stand in for the renamed one's type, or that for it. */
export function hasSameShape(checker: ts.TypeChecker, name: ts.Node, renamed: ts.Node): boolean {
  const [a, b] = [name, renamed].map((one) => {
    const holder = one.parent?.parent;
    const isType =
      holder &&
      (ts.isClassLike(holder) ||
        ts.isInterfaceDeclaration(holder) ||
        ts.isTypeLiteralNode(holder) ||
        ts.isObjectLiteralExpression(holder));
    return isType && ts.getNameOfDeclaration(one.parent as ts.Declaration) === one
      ? checker.getTypeAtLocation(holder)
      : undefined;
  });
  return a !== undefined && b !== undefined && (checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a));
}

/** A property of a value that the compiler knows nothing of. */
export function isUntyped(checker: ts.TypeChecker, name: ts.Node): boolean {
  const { parent } = name;
  const isRead = parent && ts.isPropertyAccessExpression(parent) && parent.name === name;
  const isTaken = parent && ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  if (!isRead && !isTaken) return false;
  return (
    (checker.getTypeAtLocation(isRead ? parent.expression : parent.parent).flags &
      (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !==
    0
  );
}

export function nodeAt(file: ts.SourceFile, offset: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined = node.forEachChild((one) =>
      one.getStart(file) <= offset && offset < one.end ? one : undefined,
    );
    if (!child) return node;
    node = child;
  }
}
