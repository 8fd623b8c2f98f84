// A JSX element and its props, with the few edits that converting a component takes.
import type { ASTNode, ASTPath, JSXAttribute, JSXElement, JSXExpressionContainer } from "jscodeshift";
import type { Place, TransformApi } from "../../codemods/engines/jscodeshift/api.ts";

export type Expression = JSXExpressionContainer["expression"];
export type Children = NonNullable<JSXElement["children"]>;

const FLUENT = "@fluentui/react-components";

export class Unconvertible extends Error {
  readonly place: Place;

  constructor(place: Place, reason: string) {
    super(reason);
    this.place = place;
  }
}

/** The export of Base Web that a name stands for, however it was imported. */
export function baseWebNameOf(name: ASTNode, { originOf }: TransformApi): string | undefined {
  const origin = originOf(name);
  return origin?.kind === "import" && /^baseui(\/[\w-]+)?$/.test(origin.module) ? origin.export : undefined;
}

export interface Prop {
  name: string;
  value: Expression;
  refuse: (reason: string) => never;
  /** With no value, the prop keeps the one that it has. */
  become: (name: string, value?: Expression) => void;
  remove: () => void;
}

export class Element {
  readonly path: ASTPath<JSXElement>;
  readonly api: TransformApi;

  constructor(path: ASTPath<JSXElement>, api: TransformApi) {
    this.path = path;
    this.api = api;
  }

  refuse(reason: string): never {
    throw new Unconvertible(this.path.node.openingElement, reason);
  }

  props(): Prop[] {
    return this.#attributes().map((attribute) =>
      attribute.type === "JSXAttribute" ? this.#propOf(attribute) : this.refuse("gets props by a spread"),
    );
  }

  prop(name: string): Prop | undefined {
    const attribute = this.#attributes().find((each) => each.type === "JSXAttribute" && each.name.name === name);
    return attribute && this.#propOf(attribute as JSXAttribute);
  }

  /** Adds a prop that the element lacks, where the two libraries' defaults differ. */
  ensure(name: string, value: string | Expression): void {
    if (this.prop(name)) return;
    const expression = typeof value === "string" ? this.api.j.stringLiteral(value) : value;
    this.path.node.openingElement.attributes = [...this.#attributes(), this.attribute(name, expression)];
  }

  /** The children that render something. */
  content(): Children {
    return (this.path.node.children ?? []).filter((child) => child.type !== "JSXText" || child.value.trim() !== "");
  }

  /** The tags around this one, the nearest first: Base Web's by their export, and plain ones by their name. */
  ancestors(): string[] {
    const names: string[] = [];
    for (let path = this.path.parent as ASTPath | null; path; path = path.parent as ASTPath | null) {
      if (path.node.type !== "JSXElement" || path.node === this.path.node) continue;
      const { name } = path.node.openingElement;
      const isPlain = name.type === "JSXIdentifier" && /^[a-z]/.test(name.name);
      names.push(isPlain ? name.name : (baseWebNameOf(name, this.api) ?? ""));
    }
    return names;
  }

  /** Puts a Fluent component between this element and its children. */
  wrapChildren(component: string, attributes: JSXAttribute[] = []): void {
    const { j } = this.api;
    const { node } = this.path;
    const name = this.fluentName(component);
    const children = node.children ?? [];
    const wrapper = j.jsxElement(
      j.jsxOpeningElement(j.jsxIdentifier(name), attributes),
      j.jsxClosingElement(j.jsxIdentifier(name)),
      children,
    );
    const isBroken = children[0]?.type === "JSXText" && children[0].value.includes("\n");
    node.children = isBroken ? [j.jsxText("\n"), wrapper, j.jsxText("\n")] : [wrapper];
  }

  fluentName(name: string): string {
    return this.api.nameFor(this.path, { module: FLUENT, export: name });
  }

  attribute(name: string, value: Expression): JSXAttribute {
    const { j } = this.api;
    if (value.type === "BooleanLiteral" && value.value) return j.jsxAttribute(j.jsxIdentifier(name));
    const isPlainText = value.type === "StringLiteral" && !/["&\\\n]/.test(value.value);
    return j.jsxAttribute(j.jsxIdentifier(name), isPlainText ? value : j.jsxExpressionContainer(value));
  }

  #attributes(): NonNullable<JSXElement["attributes"]> {
    return this.path.node.openingElement.attributes ?? [];
  }

  #propOf(attribute: JSXAttribute): Prop {
    const { j } = this.api;
    const { openingElement } = this.path.node;
    const given = attribute.value ?? j.booleanLiteral(true);
    return {
      name: typeof attribute.name.name === "string" ? attribute.name.name : "",
      value: given.type === "JSXExpressionContainer" ? given.expression : given,
      refuse: (reason) => {
        throw new Unconvertible(attribute, reason);
      },
      become: (name, value) => {
        if (attribute.name.name !== name) attribute.name = j.jsxIdentifier(name);
        if (value) attribute.value = this.attribute(name, value).value;
      },
      remove: () => {
        openingElement.attributes = this.#attributes().filter((each) => each !== attribute);
      },
    };
  }
}
