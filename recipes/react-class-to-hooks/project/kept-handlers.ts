// A function that is written in an attribute sees the props and state of its render. That is as good as `this`, unless
// the child keeps the first one that it gets.
import { Node, SyntaxKind, type JsxAttribute } from "ts-morph";
import { definitionsOf, type Class } from "./resolve.ts";

export function keptHandlers(parent: Class): { attribute: JsxAttribute; keeper: Node }[] {
  return parent.getDescendantsOfKind(SyntaxKind.JsxAttribute).flatMap((attribute) => {
    const tag = attribute.getParent().getParent();
    if (!passesReader(attribute, parent) || !(Node.isJsxOpeningElement(tag) || Node.isJsxSelfClosingElement(tag)))
      return [];
    const prop = attribute.getNameNode().getText();
    const keeper = definitionsOf(tag.getTagNameNode())
      .flatMap((child) => child.getDescendantsOfKind(SyntaxKind.Identifier))
      .find((name) => name.getText() === prop && keepsFirst(name));
    return keeper ? [{ attribute, keeper }] : [];
  });
}

/** Whether the attribute is a function that reads props, state or context, by itself or through other methods. */
function passesReader(attribute: JsxAttribute, parent: Class): boolean {
  // A method that is passed as it is stays the same function, and reads through a ref.
  if (/^\w+=\{[\w.]+\}$/.test(attribute.getText())) return false;
  const texts = new Set([attribute.getText()]);
  for (const text of texts) {
    for (const [, name] of text.matchAll(/this\.(\w+)/g)) texts.add(parent.getInstanceMember(name!)?.getText() ?? "");
  }
  if (!attribute.getText().includes("=>")) texts.delete(attribute.getText());
  return [...texts].some((text) => /this\.(?:props|state|context)\b/.test(text));
}

function keepsFirst(name: Node): boolean {
  const use = Node.isPropertyAccessExpression(name.getParent()) ? name.getParent()! : name;
  const isCalled = use.getParentIfKind(SyntaxKind.CallExpression)?.getExpression() === use;
  return name.getAncestors().some((outer) => {
    if (
      Node.isCallExpression(outer) &&
      /\buse(?:Effect|LayoutEffect|Memo|Callback)$/.test(outer.getExpression().getText())
    ) {
      const inputs = outer.getArguments()[1];
      return inputs !== undefined && !new RegExp(`\\b(?:${name.getText()}|props(?!\\.))\\b`).test(inputs.getText());
    }
    // A class that calls `this.props.name()` gets the current one.
    if (isCalled && use.getText().startsWith("this.")) return false;
    if (Node.isPropertyDeclaration(outer)) return !outer.isStatic() && !Node.isArrowFunction(outer.getInitializer());
    return (
      Node.isConstructorDeclaration(outer) ||
      (Node.isMethodDeclaration(outer) && outer.getName() === "componentDidMount")
    );
  });
}
