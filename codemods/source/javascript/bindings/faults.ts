// What breaks in code that still parses, when a `const` or `let` takes the place of a `var`, a parameter or a function.
import type { Program, ScopeFault } from "../../language.ts";
import { contains } from "../../text/edits.ts";
import { asJavaScript } from "../program.ts";
import { isFunction, memberOf, parentOf, type Name, type Node, type NodeOf } from "./nodes.ts";
import { isWrite } from "./roles.ts";
import { rangeOfName, type Binding, type Scopes } from "./scopes.ts";

export function newScopeFaults(before: Program, after: Program): ScopeFault[] {
  const grew = (keyword: RegExp): boolean => count(after, keyword) > count(before, keyword);
  if (![/\bconst\b/g, /\blet\b/g, /=>/g].some(grew)) return [];
  const [old, now] = [before, after].map((program) => asJavaScript(program).scopes()) as [Scopes, Scopes];
  const known = new Set(old.bindings.flatMap(misusesOf).map(({ reason }) => reason));
  return now.bindings.flatMap((binding) => [
    ...misusesOf(binding).filter(({ reason }) => !known.has(reason)),
    ...(old.globals.has(binding.name) || !declaratorOf(binding) ? [] : (now.globals.get(binding.name) ?? [])).map(
      (use) => faultAt(use, "is used outside the block that declares it"),
    ),
  ]);
}

function count({ text }: Program, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function misusesOf(binding: Binding): ScopeFault[] {
  const declarator = declaratorOf(binding);
  if (!declarator) return [];
  const declaration = parentOf(declarator) as NodeOf<"VariableDeclaration">;
  const holder = parentOf(declaration);
  const value = holder.type === "ForOfStatement" || holder.type === "ForInStatement" ? holder.right : declarator.init;
  const isEarly = (use: Name): boolean =>
    (use.start < declarator.start || Boolean(value && contains(value, use))) && runnerOf(use) === runnerOf(declarator);
  const isArrow = declaration.kind === "const" && declarator.init?.type === "ArrowFunctionExpression";
  return binding.references.flatMap((use) => [
    ...(declaration.kind === "const" && isWrite(use) ? [faultAt(use, "is a constant, and is assigned to")] : []),
    ...(isArrow && constructs(use) ? [faultAt(use, "is an arrow function, and is used as a constructor")] : []),
    ...(isEarly(use) ? [faultAt(use, "is used before it has a value")] : []),
  ]);
}

function constructs(use: Name): boolean {
  const parent = parentOf(use);
  return parent.type === "NewExpression" ? parent.callee === use : memberOf(parent)?.name === "prototype";
}

/** Only of a `const` or a `let`. */
function declaratorOf({ declarations: [name, other] }: Binding): NodeOf<"VariableDeclarator"> | undefined {
  let node = parentOf(name!);
  while (/Pattern$|^(?:Property|RestElement)$/.test(node.type)) node = parentOf(node);
  if (other || node.type !== "VariableDeclarator") return undefined;
  return (parentOf(node) as NodeOf<"VariableDeclaration">).kind === "var" ? undefined : node;
}

/** Code in a function or a class's field runs later, and a type or a list of exports does not run at all. */
const IS_APART =
  /^(?:Program|PropertyDefinition|ExportSpecifier|TSTypeQuery|TSPropertySignature|TypeofTypeAnnotation)$/;

function runnerOf(from: Node): Node {
  let node = from;
  while (!isFunction(node) && !IS_APART.test(node.type)) node = parentOf(node);
  return node;
}

function faultAt(use: Name, what: string): ScopeFault {
  return { ...rangeOfName(use), reason: `${use.name} ${what}` };
}
