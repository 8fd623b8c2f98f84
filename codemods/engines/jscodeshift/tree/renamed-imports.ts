import { childOf, forEachChild, itemsOf, originalOf, type Node } from "./node.ts";

/**
 * A transform that renames only the imported side of `import { a }` gets `import { b }` from recast, where the tree
 * says `import { b as a }`. Published transforms count on either, so the uses decide: the alias stays if `a` has any.
 */
export function settleRenamedImports(file: Node): void {
  const program = file.program as Node;
  const halfRenamed = itemsOf(program, "body")
    .flatMap((statement) => (statement.type === "ImportDeclaration" ? itemsOf(statement, "specifiers") : []))
    .filter((specifier) => {
      const old = originalOf(specifier);
      const [imported, local] = [childOf(specifier, "imported")?.name, childOf(specifier, "local")?.name];
      const wasPlain = old && childOf(old, "imported")?.start === childOf(old, "local")?.start;
      return wasPlain && local === childOf(old, "local")?.name && imported !== local && imported !== "default";
    });
  if (halfRenamed.length === 0) return;

  const used = new Set<unknown>();
  (function collect(node: Node): void {
    if (node.type.endsWith("Identifier")) used.add(String(node.name).split(".")[0]);
    forEachChild(node, (child, field) => {
      const isLabel =
        !node.computed &&
        (field === "key" || field === "property" || (field === "name" && node.type === "JSXAttribute"));
      if (!isLabel && child.type !== "ImportDeclaration") collect(child);
    });
  })(program);
  for (const specifier of halfRenamed) {
    const local = specifier.local as Node;
    if (!used.has(local.name)) local.name = (specifier.imported as Node).name;
  }
}
