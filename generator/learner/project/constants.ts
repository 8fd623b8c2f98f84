// The constants that are defined beside one that an example uses. They say what its siblings are called.
import { buildTree } from "../trees/build.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { homeOf, programOf } from "./modules.ts";

export interface Constant {
  name: string;
  value: Node;
}

/**
 * The constants of the module, enum, object or class that gives this imported name this value, in the order of their
 * file. Empty where the project says otherwise, or nothing.
 */
export function constantsBeside(name: Node, value: Node): Constant[] {
  const origin = originOf(role.isLabel(name) ? role.rootOf(name.parent!) : name);
  if (origin?.kind !== "import" || name.program.language.name !== "javascript") return [];
  const { root } = name.program;
  const owner = role.isLabel(name) ? originOf(name.parent!) : undefined;
  const program = programOf(root, homeOf(root, owner?.kind === "import" ? owner : origin).module);
  if (!program) return [];
  const exported = new Set(program.exportedNames());
  const definitions = definitionsIn(program).filter(
    ({ group, name: own }) => group.parent !== undefined || exported.size === 0 || exported.has(own),
  );
  const seen = definitions.find((constant) => constant.name === name.word && constant.value.hash === value.hash);
  return definitions.filter((constant) => constant.group === seen?.group && constant.value.kind === value.kind);
}

type Definition = Constant & { group: Node };

const definitions = new WeakMap<object, Definition[]>();

function definitionsIn(program: Node["program"]): Definition[] {
  if (!definitions.has(program)) {
    const tree = buildTree(program);
    const nodes = [...descendants(tree, (node) => !role.isFunction(node))];
    definitions.set(
      program,
      nodes.flatMap((node) => definitionAt(node, tree) ?? []),
    );
  }
  return definitions.get(program)!;
}

function definitionAt(node: Node, tree: Node): Definition | undefined {
  const isMember = role.isKeyed(node) || node.kind === "enum_assignment";
  if (!isMember && !role.isDeclarator(node) && node.kind !== "assignment_expression") return undefined;
  const last = node.children.at(-1)!;
  const value = last.kind === "as_expression" ? last.children[0]! : last;
  const name = role.nameOf(role.headOf(node)!);
  return name !== undefined && isValue(value) ? { name, value, group: isMember ? node.parent! : tree } : undefined;
}

export function isValue(node: Node): boolean {
  return node.kind === "string" || node.kind === "number";
}
