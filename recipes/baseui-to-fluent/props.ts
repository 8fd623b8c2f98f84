// The ways in which one prop is converted.
import type { ASTPath, MemberExpression } from "jscodeshift";
import { type Element, type Expression, type Prop, baseWebNameOf } from "./element.ts";

export type Conversion = (prop: Prop, element: Element) => void;

export const kept: Conversion = () => {};

export function renamed(name: string): Conversion {
  return (prop) => prop.become(name);
}

/** One of a few values, each written as a string, as a constant such as `KIND.primary`, or as a choice between such. */
export function choice(name: string, values: Record<string, string>): Conversion {
  return (prop, element) => {
    const { api } = element;
    const convert = (value: Expression): Expression => {
      if (value.type === "ConditionalExpression") {
        return api.j.conditionalExpression(
          value.test,
          convert(value.consequent) as typeof value.test,
          convert(value.alternate) as typeof value.test,
        );
      }
      const key = keyOf(value, element);
      if (key && Object.hasOwn(values, key)) return api.j.stringLiteral(values[key]!);
      return element.refuse(
        key ? `has the ${prop.name} ${key}, which Fluent lacks` : `has a ${prop.name} that is worked out as it runs`,
      );
    };
    prop.become(name, convert(prop.value));
  };
}

export const size = choice("size", { mini: "small", compact: "small", default: "medium", large: "large" });

/** A prop that may go where it only says what Fluent does anyway. */
export function needless(...values: string[]): Conversion {
  return (prop, element) => {
    if (!values.includes(keyOf(prop.value, element) ?? "")) element.refuse(`has a ${prop.name} that Fluent lacks`);
    prop.remove();
  };
}

/** A literal, or the name of one of Base Web's constants. */
export function keyOf(value: Expression, { api }: Element): string | undefined {
  if (value.type === "StringLiteral" || value.type === "BooleanLiteral") return String(value.value);
  const isConstant = value.type === "MemberExpression" && !value.computed && baseWebNameOf(value.object, api);
  return isConstant ? nameOf(value) : undefined;
}

/** Base Web takes content or a function that renders it. Fluent's slots take content. */
export function slot(name: string): Conversion {
  return (prop, element) => {
    const { value } = prop;
    if (value.type === "ArrowFunctionExpression" && value.params.length === 0 && value.body.type !== "BlockStatement") {
      return prop.become(name, value.body);
    }
    const mayBeComponent = value.type === "Identifier" && /^([A-Z][a-z]|render)/.test(value.name);
    if (mayBeComponent || value.type.includes("Function")) element.refuse(`has a function as its ${prop.name}`);
    prop.become(name);
  };
}

/** Fluent's `onChange` fires on the group and not on the input, and has the value in its second argument. */
export const valueFromData: Conversion = (prop, element) => {
  const { j } = element.api;
  const handler = prop.value;
  if (handler.type !== "ArrowFunctionExpression") return element.refuse("has an onChange that is defined elsewhere");
  const [event] = handler.params;
  if (!event) return;
  if (event.type !== "Identifier") return element.refuse("has an onChange that takes its event apart");

  const body = j(handler);
  const reads = body
    .find(j.Identifier, { name: event.name })
    .filter(({ node, name }) => node !== event && name !== "property");
  const values = reads.paths().map((read) => (read.parent as ASTPath).parent as ASTPath<MemberExpression>);
  const isValue = ({ node }: ASTPath<MemberExpression>): boolean =>
    node.type === "MemberExpression" &&
    /^(target|currentTarget)\.value$/.test(`${nameOf(node.object)}.${nameOf(node)}`);
  if (!values.every(isValue) || body.find(j.Identifier, { name: "data" }).size() > 0) {
    element.refuse("has an onChange that uses more of its event than the value");
  }
  element.edit(() => {
    for (const value of values) value.replace(j.memberExpression(j.identifier("data"), j.identifier("value")));
    handler.params = [j.identifier("_event"), j.identifier("data")];
  });
};

function nameOf(node: Expression): string | undefined {
  return node.type === "MemberExpression" && node.property.type === "Identifier" ? node.property.name : undefined;
}

/** `onClose={close}` becomes `onOpenChange={() => close()}`. With no trigger of its own, a dialog only asks to close. */
export const closeRequest: Conversion = (prop, element) => {
  const { j } = element.api;
  const { value } = prop;
  if (value.type === "ArrowFunctionExpression" && value.params.length === 0) return prop.become("onOpenChange");
  if (value.type !== "Identifier" && value.type !== "MemberExpression")
    return element.refuse("has an onClose that asks how it was closed");
  prop.become("onOpenChange", j.arrowFunctionExpression([], j.optionalCallExpression(value, [])));
};

/** A checkbox or radio button has its text as children in Base Web, and as `label` in Fluent. */
export function childrenAsLabel(element: Element): void {
  const { j } = element.api;
  const children = element.path.node.children ?? [];
  const [first] = element.content();
  if (!first) return;
  if (children.filter((child) => child.type !== "JSXText" || child.value.trim() !== "").length > 1) {
    element.ensure("label", j.jsxFragment(j.jsxOpeningFragment(), j.jsxClosingFragment(), children));
  } else if (first.type === "JSXText") element.ensure("label", first.value.trim().replace(/\s*\n\s*/g, " "));
  else element.ensure("label", (first.type === "JSXExpressionContainer" ? first.expression : first) as Expression);
  element.setChildren(() => []);
}

/** For parts that only work within their own library's whole. */
export function needsAround(element: Element, whole: string): void {
  const around = element.ancestors().find(({ name }) => name === whole);
  if (!around) element.refuse(`has its ${whole} in another component`);
  if (around.stays) element.refuse(`is part of a ${whole} that has to stay`);
}

/** And for that whole. */
export function needsWithin(element: Element, parts: RegExp): void {
  const within = element.descendants().filter(({ name }) => parts.test(name));
  const staying = within.find(({ stays }) => stays);
  if (within.length === 0) element.refuse("has its parts in another component");
  if (staying) element.refuse(`holds a ${staying.name} that has to stay`);
}
