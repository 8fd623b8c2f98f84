// What belongs to the class and not to an instance: static members, and `Name.key = value` beside the class.
import type { ASTPath } from "jscodeshift";
import { ancestors, as, childOf, descendants, is, isFunction, keyOf, listOf, nameOf, parentOf } from "../tree.ts";
import { Obstacle } from "./obstacle.ts";

export interface Statics {
  /** The name by which the rest of the file knows the class. */
  name?: string;
  /** The statement that declares the class, if it has one to itself. */
  statement?: ASTPath;
  defaultProps?: Static;
  contextType?: Static;
  /** Static members that stay what they are, such as `propTypes`. */
  others: Static[];
}

export interface Static {
  name: string;
  declaration: ASTPath;
  value: ASTPath;
}

const READ_BY_REACT = /^(?:contextTypes|childContextTypes|getDerivedStateFrom\w+)$/;

export function readStatics(path: ASTPath, members: ASTPath[]): Statics {
  const { name, statement } = placeOf(path);
  const inside = members.flatMap(staticOf);
  const beside = name && statement ? siblingsOf(statement).flatMap((sibling) => assignmentTo(name, sibling)) : [];
  const legacy = beside.find((entry) => READ_BY_REACT.test(entry.name));
  if (legacy) throw new Obstacle(legacy.declaration, `React reads ${legacy.name} only from a class`);

  const only = (key: string): Static | undefined => {
    const [first, second] = [...inside, ...beside].filter((entry) => entry.name === key);
    if (second) throw new Obstacle(second.declaration, `${key} is given twice`);
    return first;
  };
  const others = inside.filter((entry) => entry.name !== "defaultProps" && entry.name !== "contextType");
  return { name, statement, defaultProps: only("defaultProps"), contextType: only("contextType"), others };
}

/** The entries of an object that is written in place, or is a constant beside the class. */
export function entriesOf(value: ASTPath, { statement }: Statics): ASTPath[] | undefined {
  if (is(value, "TSAsExpression", "TSSatisfiesExpression"))
    return entriesOf(childOf(value, "expression"), { statement, others: [] });
  if (is(value, "ObjectExpression")) return listOf(value, "properties");
  if (!statement || !is(value, "Identifier")) return undefined;
  const declarator = siblingsOf(statement)
    .map((sibling) => (is(sibling, "ExportNamedDeclaration") ? childOf(sibling, "declaration") : sibling))
    .filter((sibling) => as(sibling, "VariableDeclaration")?.value.kind === "const")
    .flatMap((sibling) => listOf(sibling, "declarations"))
    .find((candidate) => nameOf(childOf(candidate, "id")) === nameOf(value));
  return declarator && entriesOf(childOf(declarator, "init"), { others: [] });
}

function placeOf(path: ASTPath): Pick<Statics, "name" | "statement"> {
  const own = nameOf(childOf(path, "id"));
  const parent = parentOf(path);
  const withExport = (declaration: ASTPath): ASTPath =>
    is(parentOf(declaration), "ExportNamedDeclaration", "ExportDefaultDeclaration")
      ? parentOf(declaration)
      : declaration;
  if (is(path, "ClassDeclaration")) return { name: own, statement: withExport(path) };
  const name = is(parent, "VariableDeclarator") ? nameOf(childOf(parent, "id")) : undefined;
  return name && (own ?? name) === name ? { name, statement: withExport(ancestors(path)[1]!) } : {};
}

function siblingsOf(statement: ASTPath): ASTPath[] {
  return listOf(parentOf(statement), "body");
}

function staticOf(declaration: ASTPath): Static[] {
  const name = keyOf(declaration)!;
  const value = isFunction(declaration) ? declaration : childOf(declaration, "value");
  if (!value.value) return [];
  const needsClass = descendants(value).some((part) => is(part, "ThisExpression", "Super"));
  if (needsClass || /^(?:#|name$|length$)/.test(name) || as(declaration, "ClassMethod")?.value.kind === "get") {
    throw new Obstacle(declaration, `The static ${name} cannot be a property of a function`);
  }
  return [{ name, declaration, value }];
}

function assignmentTo(owner: string, declaration: ASTPath): Static[] {
  const assignment = childOf(declaration, "expression");
  if (!is(assignment, "AssignmentExpression") || nameOf(childOf(assignment, "left", "object")) !== owner) return [];
  return [{ name: keyOf(childOf(assignment, "left")) ?? "", declaration, value: childOf(assignment, "right") }];
}
