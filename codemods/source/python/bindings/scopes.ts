// Which declaration each name in a Python file refers to. Assigning to a name anywhere in a scope declares it there.
import type { SgNode } from "@ast-grep/napi";
import { kindOf, partsOf, rangeOf } from "../../grammars.ts";
import { contains, type Range } from "../../text/edits.ts";
import { firstAtOrAfter } from "../../text/positions.ts";
import { IMPORT_KINDS, importStatementOf, type ImportedName, type ImportStatement } from "./import-statements.ts";

export interface Scopes {
  top: Scope;
  bindings: Binding[];
  /** Every name that declares or refers, by its start. A global or built-in has no binding. */
  names: Map<number, { name: Name; binding?: Binding }>;
  globals: Map<string, Name[]>;
  imports: ImportStatement[];
}

export interface Scope extends Range {
  kind: "module" | "class" | "function" | "comprehension";
  parent?: Scope;
  children: Scope[];
  bindings: Map<string, Binding>;
  /** Names that `global` or `nonlocal` sends elsewhere. */
  outer: Map<string, string>;
}

export interface Name extends Range {
  text: string;
  node?: SgNode;
  imported?: ImportedName;
}

export interface Binding {
  name: string;
  scope: Scope;
  declarations: Name[];
  references: Name[];
}

const anyOf = (kinds: string[]): { any: { kind: string }[] } => ({ any: kinds.map((kind) => ({ kind })) });
const COMPREHENSIONS = ["list_comprehension", "set_comprehension", "dictionary_comprehension", "generator_expression"];
const DEFINITIONS = ["function_definition", "class_definition", "lambda"];
/** The field that holds the names which each kind of node binds. */
const TARGETS: Record<string, string> = {
  assignment: "left",
  augmented_assignment: "left",
  for_statement: "left",
  for_in_clause: "left",
  named_expression: "name",
  as_pattern: "alias",
  function_definition: "name",
  class_definition: "name",
};
const VARIABLE = {
  kind: "identifier",
  not: {
    any: [
      { inside: { kind: "attribute", field: "attribute" } },
      { inside: { kind: "keyword_argument", field: "name" } },
      { inside: { kind: "aliased_import" } },
      { inside: { kind: "dotted_name" }, follows: { regex: String.raw`^\.$` } },
      { inside: { kind: "dotted_name", inside: anyOf([...IMPORT_KINDS, "aliased_import", "relative_import"]) } },
      { inside: { kind: "keyword_pattern" }, precedes: { regex: "^=$" } },
    ],
  },
};

export function scopesOf(tree: SgNode, length: number): Scopes {
  const top = newScope("module", { start: 0, end: length });
  const scopes: Scopes = { top, bindings: [], names: new Map(), globals: new Map(), imports: [] };
  const all = (kinds: string[]): SgNode[] => tree.findAll({ rule: anyOf(kinds) });

  const declared = openScopes(top, all([...DEFINITIONS, ...COMPREHENSIONS]));
  for (const node of all(["global_statement", "nonlocal_statement"])) {
    for (const name of partsOf(node)) scopeAt(top, rangeOf(node).start).outer.set(name.text(), kindOf(node));
  }
  for (const node of all([...Object.keys(TARGETS), "case_pattern", "keyword_pattern", "splat_pattern"])) {
    for (const name of boundBy(node)) {
      let scope = scopeAt(top, name.start);
      while (scope.kind === "comprehension" && kindOf(node) === "named_expression") scope = scope.parent!;
      declared.push({ name, scope });
    }
  }
  scopes.imports = all(IMPORT_KINDS).map(importStatementOf);
  for (const imported of scopes.imports.flatMap(({ names }) => names)) {
    const { start, name } = imported.local;
    const text = name.split(".")[0]!;
    declared.push({ name: { start, end: start + text.length, text, imported }, scope: scopeAt(top, start) });
  }
  for (const { name, scope } of declared.sort((a, b) => a.name.start - b.name.start)) declare(scopes, name, scope);

  for (const name of tree.findAll({ rule: VARIABLE }).map(nameOf)) {
    if (scopes.names.has(name.start)) continue;
    const binding = bindingAt(scopes, name.text, name.start);
    if (!binding && !scopes.globals.has(name.text)) scopes.globals.set(name.text, []);
    (binding?.references ?? scopes.globals.get(name.text)!).push(name);
    scopes.names.set(name.start, { name, binding });
  }
  return scopes;
}

/** The binding that a name would refer to at this offset. Methods do not see their class's names. */
export function bindingAt({ top }: Scopes, name: string, offset: number): Binding | undefined {
  const own = scopeAt(top, offset);
  for (let scope: Scope | undefined = own; scope; scope = scope.parent) {
    if (scope.outer.get(name) === "global_statement") return top.bindings.get(name);
    const binding = scope.bindings.get(name);
    // In a class, `date = date` reads the outer name.
    const isHidden = scope.kind === "class" && (scope !== own || !binding || isWithinFirst(binding, offset));
    if (binding && !isHidden) return binding;
  }
  return undefined;
}

function isWithinFirst({ declarations: [first] }: Binding, offset: number): boolean {
  return offset < (first!.node ? rangeOf(first!.node.parent()!).end : first!.end);
}

export function scopeAt(top: Scope, offset: number): Scope {
  let scope = top;
  for (;;) {
    const child = scope.children[firstAtOrAfter(scope.children, offset + 1) - 1];
    if (!child || offset >= child.end) return scope;
    scope = child;
  }
}

/** Returns the parameters. A function's scope is its body alone, since defaults and annotations are worked out outside. */
function openScopes(top: Scope, nodes: SgNode[]): { name: Name; scope: Scope }[] {
  const opened = nodes
    .map((node) => {
      const isDefinition = DEFINITIONS.includes(kindOf(node));
      const kind = !isDefinition ? "comprehension" : kindOf(node) === "class_definition" ? "class" : "function";
      const { start, end } = rangeOf((isDefinition && node.field("body")) || node);
      return { node, scope: newScope(kind, { start: start + Number(!isDefinition), end }) };
    })
    .sort((a, b) => a.scope.start - b.scope.start || b.scope.end - a.scope.end);
  const open = [top];
  return opened.flatMap(({ node, scope }) => {
    while (open.length > 1 && !contains(open.at(-1)!, scope)) open.pop();
    scope.parent = open.at(-1)!;
    scope.parent.children.push(scope);
    open.push(scope);
    const list = node.field("parameters");
    const parameters = (list ? partsOf(list) : []).map(
      (one) => one.field("name") ?? (one.is("typed_parameter") ? one.child(0)! : one),
    );
    return parameters.flatMap(namesIn).map((name) => ({ name, scope }));
  });
}

function newScope(kind: Scope["kind"], range: Range): Scope {
  return { ...range, kind, children: [], bindings: new Map(), outer: new Map() };
}

function boundBy(node: SgNode): Name[] {
  const field = TARGETS[kindOf(node)];
  const target = field === undefined ? undefined : node.field(field);
  if (target) return namesIn(target);
  // In a `case`, a lone name captures, and a dotted one is a constant.
  const last = partsOf(node).at(-1);
  const isCapture = last && /^(?:dotted_name|identifier)$/.test(kindOf(last)) && !last.text().includes(".");
  return isCapture && !(node.is("keyword_pattern") && partsOf(node).length < 2) ? [nameOf(last)] : [];
}

function namesIn(target: SgNode): Name[] {
  if (kindOf(target) === "identifier") return [nameOf(target)];
  return /pattern|^(?:tuple|list|list_splat|parenthesized_expression)$/.test(kindOf(target))
    ? partsOf(target).flatMap(namesIn)
    : [];
}

function nameOf(node: SgNode): Name {
  return { ...rangeOf(node), text: node.text(), node };
}

function declare(scopes: Scopes, name: Name, written: Scope): void {
  const sentTo = written.outer.get(name.text);
  // A `nonlocal` name is resolved with the references, once the function around it has declared it.
  if (sentTo === "nonlocal_statement") return;
  const scope = sentTo ? scopes.top : written;
  let binding = scope.bindings.get(name.text);
  if (!binding) {
    binding = { name: name.text, scope, declarations: [], references: [] };
    scope.bindings.set(name.text, binding);
    scopes.bindings.push(binding);
  }
  binding.declarations.push(name);
  scopes.names.set(name.start, { name, binding });
}
