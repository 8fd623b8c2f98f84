// Fields become refs, and methods become functions.
import type { ASTPath } from "jscodeshift";
import { typeOf, type Member } from "../read/component.ts";
import { mustBeLazy } from "../read/first-values.ts";
import { isBound, keepsIdentity } from "../read/identity.ts";
import type { Use } from "../read/uses.ts";
import {
  arrowOf,
  calledName,
  capitalized,
  childOf,
  isCall,
  isCalled,
  isFunction,
  isWritten,
  listOf,
  nodeAt,
  parentOf,
} from "../tree.ts";
import { commented, constant, isTag, replaceWithName, type Context, type Statement, type Type } from "./context.ts";

export function planField(context: Context, member: Member): () => Statement[] {
  const { j, names, callReact, edits, isTypeScript } = context;
  const { value, declaration } = member;
  const sites = usesOf(context, member).map(({ path }) => path);
  if (!value && sites.length === 0) return () => [];
  const isConstant = value !== undefined && !sites.some(isWritten);
  const isRefObject = isConstant && isCall(value) && calledName(value) === "createRef";
  const isMadeOnce = value !== undefined && !isRefObject && (mustBeLazy(value) || (isConstant && !isPlainValue(value)));
  const isDirect = isRefObject || (isMadeOnce && isConstant && !sites.some(isTag));

  const stem = member.name.replace(/^[#_]+(?=\D)/, "");
  const name = names.take(
    isDirect ? [stem, `${stem}${isRefObject ? "Ref" : "Value"}`] : [`${stem.replace(/Ref$/, "")}Ref`],
    sites,
  );
  for (const site of sites) edits.push(() => replaceWithName(j, site, isDirect ? name : `${name}.current`));
  const declared = isTypeScript ? typeOf(declaration) : undefined;

  function hook(): Statement {
    const type = declared && nodeAt<Type>(declared);
    if (isRefObject) {
      const [element] = [
        ...listOf(value, "typeParameters", "params"),
        ...(declared ? listOf(declared, "typeParameters", "params") : []),
      ];
      return constant(
        j,
        name,
        callReact("useRef", [j.nullLiteral()], element && isTypeScript ? nodeAt(element) : undefined),
      );
    }
    const isOptional = Boolean(childOf(declaration, "optional").value);
    const held = type && isOptional ? j.tsUnionType([type, j.tsUndefinedKeyword()]) : type;
    if (!value) {
      const nothing = j.identifier("undefined");
      return constant(
        j,
        name,
        callReact("useRef", [type && !isOptional ? j.tsNonNullExpression(nothing) : nothing], held),
      );
    }
    if (!isMadeOnce) return constant(j, name, callReact("useRef", [nodeAt(value)], held));
    if (isDirect)
      return constant(j, [name], callReact("useState", [j.arrowFunctionExpression([], nodeAt(value))], held));
    const current = held ? j.tsAsExpression(nodeAt(value), held) : nodeAt(value);
    const box = j.objectExpression([j.objectProperty(j.identifier("current"), current)]);
    return constant(j, [name], callReact("useState", [j.arrowFunctionExpression([], box)]));
  }
  return () => [commented(hook(), declaration === sites[0] ? undefined : declaration)];
}

function isPlainValue(value: ASTPath): boolean {
  return value.value.type.endsWith("Literal");
}

export function planMethod(context: Context, member: Member): () => Statement[] {
  const { j, component, names, callReact, edits } = context;
  const uses = usesOf(context, member);
  const sites = uses.map(({ path }) => path);
  const stem = member.name.replace("#", "");
  const candidates =
    member.kind === "getter"
      ? [`get${capitalized(stem)}`]
      : [stem, `${sites.every(isCalled) ? "do" : "handle"}${capitalized(stem.replace(/^(?:on|handle)(?=[A-Z])/, ""))}`];
  const name = names.take(sites.some(isTag) ? candidates.map(capitalized) : candidates, sites);
  for (const site of sites) {
    edits.push(() => {
      if (member.kind === "getter") return void site.replace(j.callExpression(j.identifier(name), []));
      if (isBound(site)) childOf(parentOf(parentOf(site)), "arguments", 0).replace(j.nullLiteral());
      replaceWithName(j, site, name);
    });
  }

  const isStable = keepsIdentity(member, component);
  return () => {
    const arrow = arrowOf(j, member.value!);
    const value = isStable ? callReact("useCallback", [arrow, j.arrayExpression([])]) : arrow;
    const type = context.isTypeScript && !isFunction(member.declaration) ? typeOf(member.declaration) : undefined;
    return [commented(constant(j, name, value, type && nodeAt(type)), member.declaration)];
  };
}

function usesOf({ component }: Context, member: Member): Use[] {
  return component.uses.filter(({ name }) => name === member.name);
}
