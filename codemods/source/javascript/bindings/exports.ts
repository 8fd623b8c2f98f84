// The names that a module offers, as an ES module or as CommonJS.
import { contains } from "../../text/edits.ts";
import { keyOf, memberOf, parentOf, unwrap, type Node } from "./nodes.ts";
import type { Scopes } from "./scopes.ts";

/** `export * from` counts as the name `*`, and `module.exports = value` as `default`. */
export function exportedNamesOf(scopes: Scopes): string[] {
  const declared = new Map<Node, string[]>();
  for (const { name, declarations } of scopes.top.bindings.values()) {
    for (const declaration of declarations) {
      let statement: Node = declaration;
      while (parentOf(statement) !== scopes.program) statement = parentOf(statement);
      if (contains(statement, declaration)) declared.set(statement, [...(declared.get(statement) ?? []), name]);
    }
  }
  const names = scopes.program.body.flatMap((statement): string[] => {
    switch (statement.type) {
      case "ExportNamedDeclaration":
        return [...(declared.get(statement) ?? []), ...statement.specifiers.map(({ exported }) => keyOf(exported)!)];
      case "ExportAllDeclaration":
        return [statement.exported ? keyOf(statement.exported)! : "*"];
      case "ExportDefaultDeclaration":
      case "TSExportAssignment":
        return ["default"];
      default:
        return [];
    }
  });
  const modules = (scopes.globals.get("module") ?? []).map(parentOf);
  const objects = [
    ...modules.filter((node) => memberOf(node)?.name === "exports"),
    ...(scopes.globals.get("exports") ?? []),
  ];
  return [...new Set([...names, ...objects.flatMap(assignedThrough)])];
}

function assignedThrough(exports: Node): string[] {
  const member = memberOf(parentOf(exports));
  const target = member ? parentOf(exports) : exports;
  const assignment = parentOf(target);
  if (assignment.type !== "AssignmentExpression" || assignment.left !== target) return [];
  if (member) return member.name === undefined ? [] : [member.name];
  const value = unwrap(assignment.right);
  if (value.type !== "ObjectExpression") return ["default"];
  return value.properties.flatMap((part) => (part.type === "Property" ? (keyOf(part.key, part.computed) ?? []) : "*"));
}
