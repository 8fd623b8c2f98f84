// The values of defaultProps. An object or a function was the same one in every render, and has to stay so.
import type { ASTPath } from "jscodeshift";
import { Obstacle } from "../read/obstacle.ts";
import { entriesOf } from "../read/statics.ts";
import {
  arrowOf,
  capitalized,
  childOf,
  is,
  isAccess,
  isFunction,
  isPrimitive,
  keyOf,
  nameOf,
  nodeAt,
} from "../tree.ts";
import { constant, genericType, typeOfKey, type Context, type Expression, type Statement } from "./context.ts";

export interface Defaults {
  keys: string[];
  valueOf: (key: string) => Expression;
  /** The constants that `valueOf` has come to need outside the function. */
  constants: Statement[];
}

/** `newConstant` gives a name that the file does not have yet. */
export function planDefaults(context: Context, newConstant: (name: string) => string): Defaults {
  const { j, component, names, isTypeScript } = context;
  const { defaultProps, statement } = component.statics;
  const entries = defaultProps ? entriesOf(defaultProps.value, component.statics) : [];
  if (defaultProps && (!statement || !entries?.every((entry) => keyOf(entry)))) {
    const hint = "Give each default in the function's parameter, as in { size = 1 }.";
    throw new Obstacle(defaultProps.declaration, "The keys of defaultProps cannot be read from the code", hint);
  }
  const values = new Map(entries!.map((entry) => [keyOf(entry)!, isFunction(entry) ? entry : childOf(entry, "value")]));
  const constants: Statement[] = [];

  const isPlainName = (path: ASTPath): boolean =>
    isAccess(path)
      ? Boolean(keyOf(path)) && isPlainName(childOf(path, "object"))
      : is(path, "Identifier") && !names.mentions(nameOf(path)!);

  function valueOf(key: string): Expression {
    const value = values.get(key)!;
    const holder = defaultProps!.value;
    const isHeld = is(holder, "Identifier");
    if (!isHeld && (isPrimitive(value) || isPlainName(value))) return nodeAt(value);
    const isName = /^[\w$]+$/.test(key);
    const held = j.memberExpression(
      j.identifier(nameOf(holder) ?? "_"),
      isName ? j.identifier(key) : j.stringLiteral(key),
      !isName,
    );
    if (isHeld && isPlainName(holder)) return held;

    const name = newConstant(`default${capitalized(key.replace(/\W/g, ""))}`);
    const { propsType, path } = component;
    const isTyped = isTypeScript && propsType && !childOf(path, "typeParameters").value;
    const type = isTyped ? genericType(j, "NonNullable", typeOfKey(j, propsType, key)) : undefined;
    constants.push(constant(j, name, isHeld ? held : isFunction(value) ? arrowOf(j, value) : nodeAt(value), type));
    return j.identifier(name);
  }
  return { keys: [...values.keys()], valueOf, constants };
}
