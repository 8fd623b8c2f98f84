// A JSX element and its props, with the few edits that converting a component takes. They are only noted, until it is
// known that the component moves.
import type { ASTNode, ASTPath, JSXAttribute, JSXElement, JSXExpressionContainer } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";

export type Expression = Exclude<JSXExpressionContainer["expression"], { type: "JSXEmptyExpression" }>;
export type Children = NonNullable<JSXElement["children"]>;

/** Code that imports something is made only when it is written. */
type Value = string | Expression | (() => Expression);

const FLUENT = "@fluentui/react-components";

export class Unconvertible extends Error {}

/** The export of Base Web that a name stands for, however it was imported. */
export function baseWebNameOf(name: ASTNode, { originOf }: TransformApi): string | undefined {
  const origin = originOf(name);
  return origin?.kind === "import" && /^baseui(\/[\w-]+)?$/.test(origin.module) ? origin.export : undefined;
}

export interface Prop {
  name: string;
  value: Expression;
  /** With no value, the prop keeps the one that it has. */
  become: (name: string, value?: Value) => void;
  remove: () => void;
}

export class Element {
  readonly path: ASTPath<JSXElement>;
  readonly api: TransformApi;
  /** Base Web's export or a plain tag, and empty for any other component. */
  readonly name: string;
  readonly #staying: ReadonlySet<string>;
  readonly #edits: (() => void)[] = [];

  /** `staying` holds the components that this file is known to keep on Base Web. */
  constructor(path: ASTPath<JSXElement>, api: TransformApi, staying: ReadonlySet<string>) {
    const { name } = path.node.openingElement;
    this.path = path;
    this.api = api;
    this.name =
      name.type === "JSXIdentifier" && /^[a-z]/.test(name.name) ? name.name : (baseWebNameOf(name, api) ?? "");
    this.#staying = staying;
  }

  get stays(): boolean {
    return this.#staying.has(this.name);
  }

  refuse(reason: string): never {
    throw new Unconvertible(reason);
  }

  edit(change: () => void): void {
    this.#edits.push(change);
  }

  write(): void {
    for (const change of this.#edits) change();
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

  /** The children that render something. */
  content(): Children {
    return (this.path.node.children ?? []).filter((child) =>
      child.type === "JSXText"
        ? child.value.trim() !== ""
        : child.type !== "JSXExpressionContainer" || child.expression.type !== "JSXEmptyExpression",
    );
  }

  /** The elements around this one, the nearest first. */
  ancestors(): Element[] {
    const found: Element[] = [];
    for (let path = this.path.parent as ASTPath | null; path; path = path.parent as ASTPath | null) {
      if (path.node.type === "JSXElement" && path.node !== this.path.node) found.push(this.#other(path));
    }
    return found;
  }

  descendants(): Element[] {
    const { j } = this.api;
    return j(this.path)
      .find(j.JSXElement)
      .paths()
      .map((path) => this.#other(path));
  }

  /** Adds a prop unless the element has it by then, where the two libraries' defaults differ. */
  ensure(name: string, value: Value): void {
    this.edit(() => {
      if (!this.prop(name))
        this.path.node.openingElement.attributes = [...this.#attributes(), this.attribute(name, value)];
    });
  }

  /** For an element that does not become the component that the import map gives. */
  rename(tag: string): void {
    this.edit(() => {
      const { openingElement, closingElement } = this.path.node;
      const name = /^[a-z]/.test(tag) ? tag : this.fluentName(tag);
      for (const each of [openingElement, closingElement]) if (each) each.name = this.api.j.jsxIdentifier(name);
    });
  }

  setChildren(make: (children: Children) => Children): void {
    this.edit(() => {
      const { node } = this.path;
      node.children = make(node.children ?? []);
      const isEmpty = node.children.length === 0;
      node.openingElement.selfClosing = isEmpty;
      node.closingElement = isEmpty
        ? null
        : (node.closingElement ?? this.api.j.jsxClosingElement(node.openingElement.name));
    });
  }

  /** Puts a Fluent component between this element and its children. */
  wrapChildren(component: string): void {
    this.setChildren((children) => {
      const { j } = this.api;
      const wrapper = this.fluentElement(component, {}, children);
      const isBroken = children[0]?.type === "JSXText" && children[0].value.includes("\n");
      return isBroken ? [j.jsxText("\n"), wrapper, j.jsxText("\n")] : [wrapper];
    });
  }

  fluentName(name: string): string {
    const { j } = this.api;
    // Base Web's namesake may still hold the name.
    const isTaken = j(this.path).closest(j.Program).find(j.ImportSpecifier, { local: { name } }).size() > 0;
    return this.api.nameFor(this.path, { module: FLUENT, export: name, local: isTaken ? `Fluent${name}` : name });
  }

  fluentElement(component: string, props: Record<string, Value>, children: Children = []): JSXElement {
    const { j } = this.api;
    const name = this.fluentName(component);
    const attributes = Object.entries(props).map(([key, value]) => this.attribute(key, value));
    const opening = j.jsxOpeningElement(j.jsxIdentifier(name), attributes, children.length === 0);
    return j.jsxElement(opening, children.length > 0 ? j.jsxClosingElement(j.jsxIdentifier(name)) : null, children);
  }

  attribute(name: string, given: Value): JSXAttribute {
    const { j } = this.api;
    const value = typeof given === "string" ? j.stringLiteral(given) : typeof given === "function" ? given() : given;
    if (value.type === "BooleanLiteral" && value.value) return j.jsxAttribute(j.jsxIdentifier(name));
    const isPlainText = value.type === "StringLiteral" && !/["&\\\n]/.test(value.value);
    return j.jsxAttribute(j.jsxIdentifier(name), isPlainText ? value : j.jsxExpressionContainer(value));
  }

  #other(path: ASTPath): Element {
    return new Element(path as ASTPath<JSXElement>, this.api, this.#staying);
  }

  #attributes(): NonNullable<JSXElement["attributes"]> {
    return this.path.node.openingElement.attributes ?? [];
  }

  #propOf(attribute: JSXAttribute): Prop {
    const { j } = this.api;
    const given = attribute.value ?? j.booleanLiteral(true);
    return {
      name: typeof attribute.name.name === "string" ? attribute.name.name : "",
      value: (given.type === "JSXExpressionContainer" ? given.expression : given) as Expression,
      become: (name, value) =>
        this.edit(() => {
          if (attribute.name.name !== name) attribute.name = j.jsxIdentifier(name);
          if (value) attribute.value = this.attribute(name, value).value;
        }),
      remove: () =>
        this.edit(() => {
          this.path.node.openingElement.attributes = this.#attributes().filter((each) => each !== attribute);
        }),
    };
  }
}
