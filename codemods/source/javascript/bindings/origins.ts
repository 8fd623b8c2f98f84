// What a name, or a path of names, stands for.
import type { Export, Origin } from "../../language.ts";
import type { Range } from "../../text/edits.ts";
import { defaultIsWhole, isSameModule, moduleOf, namedModule } from "../modules/identity.ts";
import type { JavaScriptProgram } from "../program.ts";
import { loadedBy, type ImportStatement } from "./import-statements.ts";
import { keyOf, memberOf, parentOf, stringOf, unwrap, wrapped, type Node } from "./nodes.ts";
import { isWrite } from "./roles.ts";
import { rangeOfName, type Binding } from "./scopes.ts";

interface Reached extends Export {
  form: ImportStatement["form"];
}

/** `const a = b.c` is followed through this many variables at most, which also ends a cycle. */
const MOST_STEPS = 8;

export function originOf(program: JavaScriptProgram, range: Range): Origin | undefined {
  const node = pathAt(program, range);
  if (!node) return undefined;
  const reached = follow(program, node, MOST_STEPS);
  if (reached) return { kind: "import", module: reached.module, export: reached.export };
  const head = program.scopes().names.get(range.start);
  if (!head) return undefined;
  if (!head.binding) return { kind: "global" };
  return head.node === node ? { kind: "local", declaration: rangeOfName(head.binding.declarations[0]!) } : undefined;
}

export function refersTo(
  program: JavaScriptProgram,
  range: Range,
  wanted: { module: string; export?: string },
): boolean {
  const node = pathAt(program, range);
  const reached = node && follow(program, node, MOST_STEPS);
  if (!reached || !isSameModule(reached.module, namedModule(program.root, program.path, wanted.module))) return false;
  if (wanted.export === undefined || wanted.export === reached.export) return true;
  // One package is `import a`, `import * as a` and `require("a")` to different people.
  const isWhole = (name: string): boolean => name === "*" || name === "default";
  return isWhole(wanted.export) && isWhole(reached.export) && defaultIsWhole(program.root, reached.module);
}

/** The name or path of names that fills the range. */
function pathAt(program: JavaScriptProgram, range: Range): Node | undefined {
  const { names } = program.scopes();
  const head = names.get(range.start)?.node;
  if (head && rangeOfName(head).end === range.end) return head;
  let node: Node | undefined = head;
  const call = head && parentOf(head);
  if (call?.type === "CallExpression" && loadedBy(call, program.scopes())) node = call;
  while (node && node.end < range.end) {
    const object = wrapped(node);
    node = memberOf(parentOf(object))?.object === object ? parentOf(object) : undefined;
  }
  return node?.end === range.end ? node : undefined;
}

function follow(program: JavaScriptProgram, expression: Node, steps: number): Reached | undefined {
  if (steps === 0) return undefined;
  const node = unwrap(expression);
  const literal = loadedBy(node, program.scopes());
  if (literal) {
    const module = moduleOf(program.root, program.path, stringOf(literal)!);
    return { module, export: "*", form: node.type === "AwaitExpression" ? "dynamic" : "require" };
  }
  const member = memberOf(node);
  if (member) return exportIn(program, follow(program, member.object, steps - 1), member.name);
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return undefined;
  const binding = program.scopes().names.get(node.start)?.binding;
  if (!binding) return undefined;
  const imported = program.importedBindings().get(binding);
  if (!imported) return followVariable(program, binding, steps);
  const { specifier, form } = imported.statement;
  return { module: moduleOf(program.root, program.path, specifier), export: imported.name.export, form };
}

/** `const { get } = http` and `const get = http.get` import as surely as `require` does. */
function followVariable(program: JavaScriptProgram, binding: Binding, steps: number): Reached | undefined {
  if (binding.declarations.length > 1) return undefined;
  const holder = parentOf(binding.declarations[0]!);
  const declarator = holder.type === "Property" ? parentOf(parentOf(holder)) : holder;
  if (declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const init = unwrap(declarator.init);
  if (holder.type !== "Property" && !memberOf(init)) return undefined;
  const value = follow(program, init, steps - 1);
  if (!value || isReassigned(binding)) return undefined;
  return holder.type === "Property" ? exportIn(program, value, keyOf(holder.key, holder.computed)) : value;
}

const reassigned = new WeakMap<Binding, boolean>();

export function isReassigned(binding: Binding): boolean {
  if (!reassigned.has(binding)) reassigned.set(binding, binding.references.some(isWrite));
  return reassigned.get(binding)!;
}

function exportIn(program: JavaScriptProgram, object: Reached | undefined, name?: string): Reached | undefined {
  if (!object || name === undefined) return undefined;
  const isModule =
    object.export === "*" || (object.export === "default" && defaultIsWhole(program.root, object.module));
  return isModule ? { ...object, export: name } : undefined;
}
