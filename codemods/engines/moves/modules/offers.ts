// Where a file gives each of its exports a name, as an ES module or as CommonJS.
import { keyOf, memberOf, parentOf, unwrap, type Node } from "../../../source/javascript/bindings/nodes.ts";
import { rangeOfName, type Binding } from "../../../source/javascript/bindings/scopes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Range } from "../../../source/text/edits.ts";

export interface Offer {
  name: string;
  /**
   * `declaration` is `export const a`; `specifier` is in `export { a }`, with or without `from`; `default` is
   * `export default a`; `property` is in `module.exports = { a }`; `assignment` is `exports.a = a`.
   */
  form: "declaration" | "specifier" | "default" | "property" | "assignment";
  /** The specifier, property or assignment; otherwise the statement. */
  node: Node;
  /** The exported name as written. */
  key: Range;
  /** The top-level binding that is exported, unless it is an expression or comes from another module. */
  binding?: Binding;
}

export function offersOf(program: JavaScriptProgram): Offer[] {
  const scopes = program.scopes();
  const bindingOf = (node: Node): Binding | undefined => {
    const inner = unwrap(node);
    return inner.type === "Identifier" ? scopes.names.get(inner.start)?.binding : undefined;
  };
  const declared = [...scopes.top.bindings.values()].flatMap((binding) =>
    binding.declarations.flatMap((name): Offer | [] => {
      const node = statementOf(name);
      const key = rangeOfName(name);
      if (node.type === "ExportNamedDeclaration")
        return { name: binding.name, form: "declaration", node, key, binding };
      return node.type === "ExportDefaultDeclaration"
        ? { name: "default", form: "declaration", node, key, binding }
        : [];
    }),
  );
  const listed = scopes.program.body.flatMap((node): Offer[] => {
    if (node.type === "ExportDefaultDeclaration" && !declared.some((offer) => offer.node === node)) {
      return [{ name: "default", form: "default", node, key: node, binding: bindingOf(node.declaration) }];
    }
    if (node.type === "ExportAllDeclaration" && node.exported) {
      return [{ name: keyOf(node.exported)!, form: "specifier", node, key: keyRange(node.exported) }];
    }
    if (node.type !== "ExportNamedDeclaration") return [];
    return node.specifiers.map((specifier) => ({
      name: keyOf(specifier.exported)!,
      form: "specifier",
      node: specifier,
      key: keyRange(specifier.exported),
      binding: node.source ? undefined : bindingOf(specifier.local),
    }));
  });
  const assigned = exportsObjectsOf(program).flatMap((object): Offer[] => {
    const member = memberOf(parentOf(object));
    const node = assignmentTo(member ? parentOf(object) : object);
    if (!node) return [];
    if (member?.name)
      return [
        { name: member.name, form: "assignment", node, key: memberKey(node.left), binding: bindingOf(node.right) },
      ];
    const value = unwrap(node.right);
    if (member) return [];
    if (value.type !== "ObjectExpression")
      return [{ name: "default", form: "assignment", node, key: node.left, binding: bindingOf(value) }];
    return value.properties.flatMap((property): Offer | [] => {
      const name = property.type === "Property" ? keyOf(property.key, property.computed) : undefined;
      if (property.type !== "Property" || name === undefined) return [];
      return {
        name,
        form: "property",
        node: property,
        key: keyRange(property.key),
        binding: bindingOf(property.value),
      };
    });
  });
  return [...declared, ...listed, ...assigned];
}

/** Each `module.exports` and `exports` in a file. */
export function exportsObjectsOf(program: JavaScriptProgram): Node[] {
  const { globals } = program.scopes();
  const modules = (globals.get("module") ?? []).map(parentOf).filter((node) => memberOf(node)?.name === "exports");
  return [...modules, ...(globals.get("exports") ?? [])];
}

/** Whether this expression is assigned to `module.exports`. */
export function isExportsValue(program: JavaScriptProgram, node: Node): boolean {
  const parent = parentOf(node);
  return (
    parent.type === "AssignmentExpression" && parent.right === node && exportsObjectsOf(program).includes(parent.left)
  );
}

export function isCommonJs(program: JavaScriptProgram): boolean {
  if (program.scopes().program.body.some(({ type }) => /^(Import|Export)\w*Declaration$/.test(type))) return false;
  return (
    program.path.endsWith(".cjs") || exportsObjectsOf(program).length > 0 || program.scopes().globals.has("require")
  );
}

/** The top-level statement that holds a node. */
export function statementOf(node: Node): Node {
  let statement = node;
  while (parentOf(statement).type !== "Program") statement = parentOf(statement);
  return statement;
}

/** A key's name, without any quotes. */
export function keyRange(key: Node): Range {
  if (key.type === "Identifier" || key.type === "JSXIdentifier") return rangeOfName(key);
  return { start: key.start + 1, end: key.end - 1 };
}

/** The `b` of `a.b` or `a["b"]`. */
export function memberKey(member: Node): Range {
  if (member.type === "MemberExpression") return keyRange(member.property);
  return { start: member.end - memberOf(member)!.name!.length, end: member.end };
}

function assignmentTo(target: Node): Extract<Node, { type: "AssignmentExpression" }> | undefined {
  const parent = parentOf(target);
  return parent.type === "AssignmentExpression" && parent.left === target ? parent : undefined;
}
