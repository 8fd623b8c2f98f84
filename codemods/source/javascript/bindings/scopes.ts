// Which declaration each name in a file refers to.
import type { Range } from "../../text/edits.ts";
import { firstAtOrAfter } from "../../text/positions.ts";
import { isFunction, parentOf, walk, type Name, type Node, type NodeOf } from "./nodes.ts";
import { continuesPattern, declaredMeaning, referredMeaning, VALUE, type Meaning } from "./roles.ts";

export interface Scopes {
  program: NodeOf<"Program">;
  top: Scope;
  /** In the order of their declarations. */
  bindings: Binding[];
  /** Every name that declares or refers, by its start. */
  names: Map<number, Occurrence>;
  /** References to names that the file does not declare. */
  globals: Map<string, Name[]>;
  /** Calls, `new`s, imports, exports and the other nodes that can name a module, in order. */
  loaders: Node[];
  /** Where JSX elements and fragments open. */
  jsx: Node[];
}

export interface Scope extends Range {
  parent?: Scope;
  children: Scope[];
  bindings: Map<string, Binding>;
  holdsVars: boolean;
}

export interface Binding {
  name: string;
  scope: Scope;
  meaning: Meaning;
  /** More than one for overloads, merged interfaces and repeated `var`s. */
  declarations: Name[];
  references: Name[];
}

export interface Occurrence {
  node: Name;
  /** Undefined for a global. */
  binding?: Binding;
}

interface Context {
  scope: Scope;
  /** Inside a pattern: the scope that its names go into. */
  declaring?: Scope;
}

const OPENS_SCOPE =
  /^(?:BlockStatement|For(?:In|Of)?Statement|SwitchStatement|CatchClause|Class(?:Declaration|Expression)|TS(?:MappedType|ConditionalType|IndexSignature|InterfaceDeclaration|TypeAliasDeclaration)|TypeAlias)$/;
const HOLDS_VARS = /^(?:StaticBlock|TSModuleBlock)$/;
const LOADS =
  /^(?:Import(?:Declaration|Expression)|Export(?:Named|All)Declaration|TS(?:ImportType|ExternalModuleReference|ModuleDeclaration))$/;

export function scopesOf(statements: Node[], length: number): Scopes {
  const program = { type: "Program", body: statements, start: 0, end: length } as NodeOf<"Program">;
  const top: Scope = { start: 0, end: length, children: [], bindings: new Map(), holdsVars: true };
  const scopes: Scopes = { program, top, bindings: [], names: new Map(), globals: new Map(), loaders: [], jsx: [] };
  const references: { node: Name; scope: Scope; meaning: Meaning }[] = [];

  walk<Context>(program, { scope: top }, (node, key, outer) => {
    if (node === program) return outer;
    const context = enter(node, key, outer);
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      const declared = context.declaring ? VALUE : declaredMeaning(parentOf(node), key);
      const meaning = declared ? undefined : referredMeaning(node, key);
      if (declared) declare(scopes, node, context.declaring ?? homeOf(node, context.scope), declared);
      if (meaning) references.push({ node, scope: context.scope, meaning });
    } else if (node.type === "CallExpression" || node.type === "NewExpression") {
      if (node.arguments[0]?.type.endsWith("Literal")) scopes.loaders.push(node);
    } else if (node.type === "JSXOpeningElement" || node.type === "JSXOpeningFragment") scopes.jsx.push(node);
    else if (LOADS.test(node.type)) scopes.loaders.push(node);
    return context;
  });

  for (const { node, scope, meaning } of references.sort((a, b) => a.node.start - b.node.start)) {
    const binding = lookUp(scope, node.name, meaning);
    if (!binding && !scopes.globals.has(node.name)) scopes.globals.set(node.name, []);
    (binding?.references ?? scopes.globals.get(node.name)!).push(node);
    scopes.names.set(node.start, { node, binding });
  }
  scopes.bindings.sort((a, b) => a.declarations[0]!.start - b.declarations[0]!.start);
  scopes.loaders.sort((a, b) => a.start - b.start);
  return scopes;
}

/** The binding that a name would refer to if it were written at this offset. */
export function bindingAt(scopes: Scopes, name: string, offset: number, meaning = ~0): Binding | undefined {
  let scope = scopes.top;
  for (let inner = childAt(scope, offset); inner; inner = childAt(scope, offset)) scope = inner;
  return lookUp(scope, name, meaning);
}

function lookUp(from: Scope, name: string, meaning: Meaning): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const binding = scope.bindings.get(name);
    if (binding && binding.meaning & meaning) return binding;
  }
  return undefined;
}

const sorted = new WeakSet<Scope>();

/** An edit at the very start of a function replaces it, so that offset is outside. */
function childAt(scope: Scope, offset: number): Scope | undefined {
  const { children } = scope;
  if (!sorted.has(scope)) children.sort((a, b) => a.start - b.start);
  sorted.add(scope);
  const child = children[firstAtOrAfter(children, offset) - 1];
  return child && offset < child.end ? child : undefined;
}

function enter(node: Node, key: string, outer: Context): Context {
  const parent = parentOf(node);
  // `switch (x)` reads `x` before its block begins, and a parameter's decorator runs outside the function.
  const isOutside = key === "discriminant" || (key === "decorators" && outer.declaring !== undefined);
  const scope = isOutside ? outer.scope.parent! : outer.scope;
  if (parent.type === "VariableDeclarator" && key === "id") {
    const isVar = (parentOf(parent) as NodeOf<"VariableDeclaration">).kind === "var";
    return { scope, declaring: isVar ? varScope(scope) : scope };
  }
  const isParameter = key === "param" || (key === "params" && !/TypeParameter|TypeAnnotation/.test(parent.type));
  if (isParameter) return { scope, declaring: scope };
  if (outer.declaring && continuesPattern(parent, key)) return outer;
  if (node.type === "Identifier") return outer.declaring || isOutside ? { scope } : outer;

  const hasParameters = "params" in node && !node.type.includes("TypeParameter");
  const holdsVars = hasParameters || HOLDS_VARS.test(node.type) || (key === "body" && isFunction(parent));
  if (!holdsVars && !OPENS_SCOPE.test(node.type)) return outer.declaring || isOutside ? { scope } : outer;
  // The body of `x => y` is inside the function from its first character.
  if (key === "body" && !hasParameters && !OPENS_SCOPE.test(node.type) && !HOLDS_VARS.test(node.type)) return outer;
  const inner = { start: node.start, end: node.end, parent: scope, children: [], bindings: new Map(), holdsVars };
  scope.children.push(inner);
  return { scope: inner };
}

function varScope(from: Scope): Scope {
  let scope = from;
  while (!scope.holdsVars) scope = scope.parent!;
  return scope;
}

/** A declaration that opens a scope has its own name outside it. */
function homeOf(name: Name, scope: Scope): Scope {
  const parent = parentOf(name);
  const opensScope = scope.parent !== undefined && scope.start === parent.start && scope.end === parent.end;
  return opensScope && /Declaration$|^TSDeclareFunction$|^TypeAlias$/.test(parent.type) ? scope.parent! : scope;
}

function declare(scopes: Scopes, node: Name, scope: Scope, meaning: Meaning): void {
  let binding = scope.bindings.get(node.name);
  if (!binding) {
    binding = { name: node.name, scope, meaning: 0, declarations: [], references: [] };
    scope.bindings.set(node.name, binding);
    scopes.bindings.push(binding);
  }
  binding.meaning |= meaning;
  binding.declarations.push(node);
  if (node.start < binding.declarations[0]!.start) binding.declarations.reverse();
  scopes.names.set(node.start, { node, binding });
}

/** The name alone: an identifier's node also spans its type annotation. */
export function rangeOfName({ start, name }: Name): Range {
  return { start, end: start + name.length };
}
