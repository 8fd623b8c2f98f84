// Fields become refs, and methods become functions.
import type { ASTPath } from "jscodeshift";
import { typeOf, type Member } from "../read/component.ts";
import { Obstacle } from "../read/obstacle.ts";
import { isCalledAtOnce } from "../read/at-once.ts";
import { callersOf } from "../read/timing.ts";
import { PER_RENDER, type Use } from "../read/uses.ts";
import {
  calledName,
  capitalized,
  childOf,
  doesWork,
  is,
  isAccess,
  isCall,
  isCalled,
  isFunction,
  isWritten,
  keyOf,
  listOf,
  nameOf,
  parentOf,
} from "../tree.ts";
import {
  arrowOf,
  commented,
  constant,
  dotted,
  isTag,
  nodeAt,
  replaceWithName,
  type Context,
  type Expression,
  type Statement,
  type Type,
} from "./context.ts";

export function planField(context: Context, member: Member): () => Statement[] {
  const { j, names, callReact, edits, isTypeScript } = context;
  const { value, declaration } = member;
  const sites = usesOf(context, member).map(({ path }) => path);
  if (!value && sites.length === 0) return () => [];
  const isConstant = value !== undefined && !sites.some(isWritten);
  const isRefObject = isConstant && isCall(value) && calledName(value) === "createRef";
  const isMadeOnce = value !== undefined && !isRefObject && (doesWork(value) || (isConstant && !isPlainValue(value)));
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
  const { j, component, names, callReact, edits, dependencies } = context;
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

  const reads = component.uses.filter(
    (use) => PER_RENDER.includes(use.name) && callersOf(use.member, component).includes(member),
  );
  const remounts = sites.find((site) => isTag(site) || attributeOf(site) === "ref");
  if (member.kind === "method" && remounts && reads.length > 0) {
    const reason = `${member.name} is a ref or a component, and as a closure it would be a new one in each render`;
    throw new Obstacle(remounts, reason, "Make it a component of its own, or give the element a useRef object.");
  }
  const keepsIdentity = member.kind === "method" && uses.some(showsIdentity);

  return () => {
    const arrow = arrowOf(j, member.value!);
    const inputs = [...new Set(reads.flatMap((use) => dependencies.get(use)!))].map((code) => dotted(j, code));
    const value: Expression = keepsIdentity ? callReact("useCallback", [arrow, j.arrayExpression(inputs)]) : arrow;
    const type = context.isTypeScript && !isFunction(member.declaration) ? typeOf(member.declaration) : undefined;
    return [commented(constant(j, name, value, type && nodeAt(type)), member.declaration)];
  };
}

function usesOf({ component }: Context, member: Member): Use[] {
  return component.uses.filter(({ name }) => name === member.name);
}

function isBound(site: ASTPath): boolean {
  const access = parentOf(site);
  return (
    isAccess(access) && keyOf(access) === "bind" && is(childOf(parentOf(access), "arguments", 0), "ThisExpression")
  );
}

function attributeOf(site: ASTPath): string | undefined {
  const attribute = parentOf(parentOf(site));
  return is(attribute, "JSXAttribute") ? nameOf(childOf(attribute, "name")) : undefined;
}

/** Whether anything could tell that the function is a new one in each render, as a method was not. */
function showsIdentity({ path, member }: Use): boolean {
  if (isCalled(path) || isCalledAtOnce(path) || isBound(path)) return false;
  // These two share one closure.
  if (member.name === "componentDidMount" || member.name === "componentWillUnmount") return false;
  const attribute = attributeOf(path);
  if (attribute === undefined || attribute === "ref") return true;
  return !/^[a-z]/.test(nameOf(childOf(parentOf(parentOf(parentOf(path))), "name")) ?? "");
}
