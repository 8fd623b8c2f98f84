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
  return (prop, { api }) => {
    const convert = (value: Expression): Expression => {
      if (value.type === "ConditionalExpression") {
        return api.j.conditionalExpression(
          value.test,
          convert(value.consequent) as typeof value.test,
          convert(value.alternate) as typeof value.test,
        );
      }
      const isConstant = value.type === "MemberExpression" && !value.computed && baseWebNameOf(value.object, api);
      const key =
        isConstant && value.property.type === "Identifier"
          ? value.property.name
          : value.type === "StringLiteral" && value.value;
      if (key && Object.hasOwn(values, key)) return api.j.stringLiteral(values[key]!);
      return prop.refuse(
        key ? `has the ${prop.name} ${key}, which Fluent lacks` : `has a ${prop.name} that is worked out as it runs`,
      );
    };
    prop.become(name, convert(prop.value));
  };
}

/** Base Web takes content or a function that renders it. Fluent's slots take content. */
export function slot(name: string): Conversion {
  return (prop) => {
    const { value } = prop;
    if (value.type === "ArrowFunctionExpression" && value.params.length === 0 && value.body.type !== "BlockStatement") {
      return prop.become(name, value.body);
    }
    const mayBeComponent = value.type === "Identifier" && /^([A-Z][a-z]|render)/.test(value.name);
    if (mayBeComponent || value.type.includes("Function")) prop.refuse(`has a function as its ${prop.name}`);
    prop.become(name);
  };
}

/** Fluent's `onChange` fires on the group and not on the input, and has the value in its second argument. */
export const valueFromData: Conversion = (prop, { api: { j } }) => {
  const handler = prop.value;
  if (handler.type !== "ArrowFunctionExpression") return prop.refuse("has an onChange that is defined elsewhere");
  const [event] = handler.params;
  if (!event) return;
  if (event.type !== "Identifier") return prop.refuse("has an onChange that takes its event apart");

  const body = j(handler);
  const reads = body
    .find(j.Identifier, { name: event.name })
    .filter(({ node, name }) => node !== event && name !== "property");
  const values = reads.paths().map((read) => (read.parent as ASTPath).parent as ASTPath<MemberExpression>);
  const isValue = ({ node }: ASTPath<MemberExpression>): boolean =>
    node.type === "MemberExpression" &&
    /^(target|currentTarget)\.value$/.test(`${nameOf(node.object)}.${nameOf(node)}`);
  if (!values.every(isValue) || body.find(j.Identifier, { name: "data" }).size() > 0) {
    prop.refuse("has an onChange that uses more of its event than the value");
  }
  for (const value of values) value.replace(j.memberExpression(j.identifier("data"), j.identifier("value")));
  handler.params = [j.identifier("_event"), j.identifier("data")];
};

function nameOf(node: Expression): string | undefined {
  return node.type === "MemberExpression" && node.property.type === "Identifier" ? node.property.name : undefined;
}

/** `onClose={close}` becomes `onOpenChange={() => close()}`. With no trigger of its own, a dialog only asks to close. */
export const closeRequest: Conversion = (prop, { api: { j } }) => {
  const { value } = prop;
  if (value.type === "ArrowFunctionExpression" && value.params.length === 0) return prop.become("onOpenChange");
  if (value.type !== "Identifier" && value.type !== "MemberExpression")
    return prop.refuse("has an onClose that asks how it was closed");
  prop.become("onOpenChange", j.arrowFunctionExpression([], j.optionalCallExpression(value, [])));
};

/** A checkbox or radio button has its text as children in Base Web, and as `label` in Fluent. */
export function childrenAsLabel(element: Element): void {
  const { j } = element.api;
  const { node } = element.path;
  const [first, ...more] = element.content();
  if (!first) return;
  const whole = j.jsxFragment(j.jsxOpeningFragment(), j.jsxClosingFragment(), node.children ?? []);
  if (more.length > 0) element.ensure("label", whole);
  else if (first.type === "JSXText") element.ensure("label", first.value.trim().replace(/\s*\n\s*/g, " "));
  else element.ensure("label", first.type === "JSXExpressionContainer" ? first.expression : (first as Expression));
  node.children = [];
  node.closingElement = null;
  node.openingElement.selfClosing = true;
}
