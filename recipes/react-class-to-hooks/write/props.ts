// The function's parameter. React 19 ignores a function's defaultProps, so the defaults move into the function.
import type { ASTPath, JSCodeshift } from "jscodeshift";
import { Obstacle } from "../read/obstacle.ts";
import { ancestors, childOf, descendants, is, keyOf, listOf, nameOf, nodeAt } from "../tree.ts";
import { constant, dotted, genericType, type Context, type Expression, type Statement, type Type } from "./context.ts";
import type { Defaults } from "./defaults.ts";
import { keyReadOf, readAsObject, readAsVariables, sitesOf, type KeyRead } from "./keys.ts";
import type { Current } from "./latest.ts";

type Parameter = Parameters<JSCodeshift["arrowFunctionExpression"]>[0][number];

export interface Props {
  current: Current;
  write: () => { params: Parameter[]; statements: Statement[] };
}

export function planProps(context: Context, defaults: Defaults, needsObject: boolean): Props {
  const { j, component, names } = context;
  const uses = component.uses.filter(({ name }) => name === "props");
  if (context.isTypeScript && !component.propsType && uses[0]) {
    throw new Obstacle(uses[0].path, "The props have no type", "Give the class a type for its props first.");
  }
  const reads = uses.flatMap((use) => keyReadOf(use) ?? []);
  const keys = [...new Set(reads.flatMap((read) => read.keys))];
  const isFree = (key: string): boolean => names.isFree(key, sitesOf(key, reads).sites, sitesOf(key, reads).going);
  if (!needsObject && reads.length === uses.length && keys.every(isFree))
    return asVariables(context, defaults, keys, reads);

  const name = readAsObject(context, "props", ["props", "allProps"]);
  const given = defaults.keys.length > 0 ? names.take(["givenProps"]) : name;
  const filledIn = (key: string): ReturnType<JSCodeshift["objectProperty"]> => {
    const isName = /^[\w$]+$/.test(key);
    const literal = (): Expression => (isName ? j.identifier(key) : j.stringLiteral(key));
    const value = (): Expression => j.memberExpression(j.identifier(given), literal(), !isName);
    const isMissing = j.binaryExpression("===", value(), j.identifier("undefined"));
    return j.objectProperty(literal(), j.conditionalExpression(isMissing, defaults.valueOf(key), value()));
  };
  const merged = (): Expression =>
    j.objectExpression([j.spreadElement(dotted(j, given)), ...defaults.keys.map(filledIn)]);
  return {
    current: name,
    write: () => ({
      params: [typed(context, defaults, j.identifier(given))],
      statements: given === name ? [] : [constant(j, name, merged())],
    }),
  };
}

function asVariables(context: Context, defaults: Defaults, keys: string[], reads: KeyRead[]): Props {
  const { j, component, names } = context;
  for (const key of keys) names.take([key], sitesOf(key, reads).sites, sitesOf(key, reads).going);
  const current = new Map(keys.map((key) => [key, key]));
  readAsVariables(context, reads, current);
  const entryOf = (key: string): ReturnType<JSCodeshift["objectProperty"]> => {
    const value = defaults.keys.includes(key)
      ? j.assignmentPattern(j.identifier(key), defaults.valueOf(key))
      : j.identifier(key);
    return j.objectProperty.from({ key: j.identifier(key), value, shorthand: true });
  };
  const write: Props["write"] = () => {
    if (keys.length === 0 && !takesProps(component.propsType)) return { params: [], statements: [] };
    const parameter = keys.length > 0 ? j.objectPattern(keys.map(entryOf)) : j.identifier("_props");
    return { params: [typed(context, defaults, parameter)], statements: [] };
  };
  return { current, write };
}

function takesProps(type: ASTPath | undefined): boolean {
  return type !== undefined && !(is(type, "TSTypeLiteral") && listOf(type, "members").length === 0);
}

function typed({ j, component, isTypeScript }: Context, defaults: Defaults, parameter: Parameter): Parameter {
  const { propsType } = component;
  if (!propsType) return parameter;
  if (!isTypeScript) return Object.assign(parameter, { typeAnnotation: j.typeAnnotation(nodeAt(propsType)) });

  // Callers could leave out a prop that has a default, even where its type says that it is required.
  const optional = optionalKeysOf(propsType);
  const required = defaults.keys.filter((key) => !optional.includes(key));
  const union = (): Type => {
    const literals = required.map((key) => j.tsLiteralType(j.stringLiteral(key)));
    return literals.length === 1 ? literals[0]! : j.tsUnionType(literals);
  };
  const whole = nodeAt<Type>(propsType);
  const type =
    required.length === 0 || is(propsType, "TSAnyKeyword")
      ? whole
      : j.tsIntersectionType([genericType(j, "Omit", whole, union()), genericType(j, "Partial", whole)]);
  return Object.assign(parameter, { typeAnnotation: j.tsTypeAnnotation(type) });
}

function optionalKeysOf(type: ASTPath): string[] {
  const name = nameOf(childOf(type, "typeName"));
  const isDeclaration = (path: ASTPath): boolean =>
    is(path, "TSInterfaceDeclaration", "TSTypeAliasDeclaration") && nameOf(childOf(path, "id")) === name;
  const declaration = name ? descendants(ancestors(type).at(-1)!).find(isDeclaration) : type;
  const isEntry = (path: ASTPath): boolean => is(path, "TSPropertySignature", "TSMethodSignature");
  const entries = declaration ? descendants(declaration, isEntry).filter(isEntry) : [];
  return entries.filter((entry) => childOf(entry, "optional").value).flatMap((entry) => keyOf(entry) ?? []);
}
