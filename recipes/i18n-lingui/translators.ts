// Where `t` comes from. A component or hook gets it from useLingui, and so renders again when the language changes.
// Other functions use the global one.
import type { ASTNode, ASTPath, BlockStatement, JSCodeshift } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import { dottedName, lineage, type Expression } from "./syntax.ts";
import { decline, MODULE_LEVEL } from "./wording.ts";

export interface Translators {
  /** The name of `t` at a site. Where there can be none, the site is marked instead. */
  at: (site: ASTPath) => string | undefined;
  /** Adds the calls of useLingui that `at` has promised. */
  declare: () => void;
}

export const CORE = "@lingui/core/macro";
export const REACT = "@lingui/react/macro";

export function translatorsOf(api: TransformApi, { usesHooks }: { usesHooks: boolean }): Translators {
  const { j, nameFor } = api;
  const names = new Map<ASTPath, string>();
  const promised: ASTPath[] = [];

  function at(site: ASTPath): string | undefined {
    const around = lineage(site);
    const functions = around.filter(({ value }, i) => j.Function.check(value) && around[i - 1]?.name === "body");
    const component = functions.find((path) => usesHooks && isComponent(j, path));
    if (functions.length === 0) return decline(site, MODULE_LEVEL, api);
    if (!component) return nameFor(site, { module: CORE, export: "t" });
    if (component.get("async").value) {
      const hint = "Get the request's i18n instance, and use i18n._(msg`...`).";
      return decline(site, { reason: "An async component cannot call useLingui", hint }, api);
    }
    if (!names.has(component)) {
      const declared = declaredName(component, api);
      if (!declared) promised.push(component);
      names.set(component, declared ?? freeName(j, component));
    }
    const name = names.get(component)!;
    for (const { value } of around.slice(0, around.indexOf(component))) addDependency(j, value, name);
    return name;
  }

  function declare(): void {
    for (const component of promised) {
      const name = names.get(component)!;
      const entry = j.objectProperty.from({
        key: j.identifier("t"),
        value: j.identifier(name),
        shorthand: name === "t",
      });
      const hook = j.callExpression(j.identifier(nameFor(component, { module: REACT, export: "useLingui" })), []);
      const declaration = j.variableDeclaration("const", [j.variableDeclarator(j.objectPattern([entry]), hook)]);
      const owner = component.value as { body: BlockStatement | Expression; expression?: boolean };
      if (owner.body.type === "BlockStatement") owner.body.body.unshift(declaration);
      else
        Object.assign(owner, {
          expression: false,
          body: j.blockStatement([declaration, j.returnStatement(owner.body)]),
        });
    }
  }
  return { at, declare };
}

/** Named as a component or a hook, and not called as a plain function, where a hook might not be allowed. */
function isComponent(j: JSCodeshift, path: ASTPath): boolean {
  if (path.value.type.endsWith("Method")) return false;
  let holder = path.parent as ASTPath;
  const isWrapper = (node: ASTNode): boolean =>
    node.type === "CallExpression" && /(?:^|\.)(?:memo|forwardRef|observer)$/.test(dottedName(node.callee) ?? "");
  if (isWrapper(holder.value)) return true;
  if (holder.value.type === "TSAsExpression") holder = holder.parent as ASTPath;
  const name =
    dottedName(path.get("id").value as ASTNode) ??
    (holder.value.type === "VariableDeclarator" ? dottedName(holder.value.id) : undefined);
  if (!name)
    return holder.value.type === "ExportDefaultDeclaration" && path.get("params", 0).value?.type === "ObjectPattern";
  if (/^use[A-Z]/.test(name)) return true;
  const calls = j(lineage(path).at(-1)!).find(j.CallExpression, { callee: { name } });
  return /^[A-Z]/.test(name) && path.get("params").value.length <= 2 && calls.size() === 0;
}

/** The `t` of a `const { t } = useLingui()` that opens the function, unless something within hides it. */
function declaredName(component: ASTPath, { j, originOf }: TransformApi): string | undefined {
  const body = component.get("body").value as ASTNode;
  const declarators = (body.type === "BlockStatement" ? body.body : []).flatMap((one) =>
    one.type === "VariableDeclaration" ? one.declarations : [],
  );
  for (const declarator of declarators) {
    if (declarator.type !== "VariableDeclarator" || declarator.init?.type !== "CallExpression") continue;
    const origin = originOf(declarator.init.callee);
    if (origin?.kind !== "import" || origin.module !== REACT || declarator.id.type !== "ObjectPattern") continue;
    const entry = declarator.id.properties.find((one) => one.type === "ObjectProperty" && dottedName(one.key) === "t");
    const name = entry?.type === "ObjectProperty" ? dottedName(entry.value) : undefined;
    const isHidden = j(component)
      .find(j.Function)
      .some((inner) => inner.node.params.some((one) => dottedName(one) === name));
    if (name && !isHidden) return name;
  }
  return undefined;
}

function freeName(j: JSCodeshift, component: ASTPath): string {
  const isUsed = (name: string): boolean =>
    j(component)
      .find(j.Identifier, { name })
      .some((path) => path.name !== "property");
  let name = isUsed("t") ? "translate" : "t";
  while (isUsed(name)) name = `_${name}`;
  return name;
}

/** What is memoized has to follow the language. An effect is left alone: it should not run again for that. */
function addDependency(j: JSCodeshift, node: ASTNode, name: string): void {
  if (node.type !== "CallExpression" || !/(?:^|\.)use(?:Memo|Callback)$/.test(dottedName(node.callee) ?? "")) return;
  const list = node.arguments[1];
  if (list?.type !== "ArrayExpression" || list.elements.some((one) => dottedName(one) === name)) return;
  list.elements.push(j.identifier(name));
}
