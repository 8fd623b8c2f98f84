// Which declarations could be taken out with nothing else changing.
import { commentsIn } from "../../editing/cut.ts";
import { firstAtOrAfter } from "../../text/positions.ts";
import { loadedBy } from "../bindings/import-statements.ts";
import { holdsStatements, parentOf, unwrap, type Name, type Node, type NodeOf } from "../bindings/nodes.ts";
import type { Binding } from "../bindings/scopes.ts";
import type { JavaScriptProgram } from "../program.ts";
import { isPure } from "./purity.ts";

const ALWAYS_PURE =
  /^(?:FunctionDeclaration|TS(?:DeclareFunction|InterfaceDeclaration|TypeAliasDeclaration)|TypeAlias)$/;

/** The specifiers, properties, declarators or statements that declare a binding, if all of them can go. */
export function removableParts(program: JavaScriptProgram, binding: Binding): Node[] | undefined {
  const scopes = program.scopes();
  const isTop = binding.scope === scopes.top;
  if (isTop && program.hiddenUses().has(binding.name)) return undefined;
  const imported = program.importedBindings().get(binding);
  if (imported && imported.name.node.type !== "Property") return [imported.name.node];
  // Other scripts can see what a script declares, and `eval` can see everything.
  if (!imported && ((isTop && !isModule(program)) || scopes.globals.has("eval"))) return undefined;
  const parts = binding.declarations.map((name) => partOf(program, name));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

export function isRemovableDeclarator(program: JavaScriptProgram, node: Node): node is NodeOf<"VariableDeclarator"> {
  if (node.type !== "VariableDeclarator") return false;
  const statement = parentOf(node) as NodeOf<"VariableDeclaration">;
  if (!holdsStatements(parentOf(statement)) || statement.kind.endsWith("using")) return false;
  if (node.init && loadedBy(unwrap(node.init), program.scopes())) return true;
  return !isDocumented(program, statement, node) && (!node.init || isPure(program, node.init));
}

function partOf(program: JavaScriptProgram, name: Name): Node | undefined {
  const parent = parentOf(name);
  if (parent.type === "VariableDeclarator") return isRemovableDeclarator(program, parent) ? parent : undefined;
  const property = parent.type === "AssignmentPattern" && isPure(program, parent.right) ? parentOf(parent) : parent;
  if (property.type === "Property") {
    const pattern = parentOf(property) as NodeOf<"ObjectPattern">;
    const isExported = parentOf(parentOf(parentOf(pattern)) ?? pattern)?.type === "ExportNamedDeclaration";
    // Without its name, a property would fall into `...rest`.
    const hasRest = pattern.properties.at(-1)!.type === "RestElement";
    const isOwn = /^(?:VariableDeclarator|AssignmentPattern)$|Function/.test(parentOf(pattern).type);
    const isExportedVariable = isExported && parentOf(pattern).type === "VariableDeclarator";
    return isOwn && !hasRest && !isExportedVariable && !property.computed ? property : undefined;
  }
  const isOwnName = "id" in parent && parent.id === name && holdsStatements(parentOf(parent));
  if (!isOwnName || isDocumented(program, parent, parent)) return undefined;
  return ALWAYS_PURE.test(parent.type) || isPure(program, parent) ? parent : undefined;
}

/** No comment may be lost, and these would make no sense without their code, or would describe the next declaration. */
function isDocumented(program: JavaScriptProgram, statement: Node, part: Node): boolean {
  const inside = commentsIn(program, part).map(({ start, end }) => program.text.slice(start, end));
  if (inside.some((comment) => !comment.includes("__PURE__"))) return true;
  const above = program.comments()[firstAtOrAfter(program.comments(), statement.start) - 1];
  if (!above || !program.text.startsWith("/**", above.start)) return false;
  return /^[ \t]*\n?[ \t]*$/.test(program.text.slice(above.end, statement.start));
}

function isModule(program: JavaScriptProgram): boolean {
  const { globals, program: root } = program.scopes();
  return (
    program.code().component !== undefined ||
    /\.[cm][jt]s$/.test(program.path) ||
    ["require", "module", "exports"].some((name) => globals.has(name)) ||
    root.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type))
  );
}
