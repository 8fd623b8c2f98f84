// Whether working a value out does nothing else. Reading a property is taken to be harmless.
import { loadedBy } from "../bindings/import-statements.ts";
import { isFunction, keyOf, memberOf, unwrap, type Node } from "../bindings/nodes.ts";
import type { JavaScriptProgram } from "../program.ts";

const PURE_GLOBALS =
  /^(?:Map|Set|WeakMap|WeakSet|RegExp|Date|\w*Error|\w*Array|String|Number|Boolean|BigInt|Symbol(?:\.for)?|Math\.\w+|Date\.now|Array\.(?:isArray|of)|JSON\.stringify|Object\.(?:keys|values|entries|create))$/;

export function isPure(program: JavaScriptProgram, value: Node): boolean {
  const pending: (Node | null | undefined)[] = [value];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) continue;
    const parts = evaluatedParts(program, unwrap(node));
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}

/** What is worked out along with the node. Undefined if the node itself may have an effect. */
function evaluatedParts(program: JavaScriptProgram, node: Node): (Node | null | undefined)[] | undefined {
  if (isFunction(node) || loadedBy(node, program.scopes())) return [];
  if ("decorators" in node && node.decorators?.length) return undefined;
  switch (node.type) {
    case "Literal":
    case "Identifier":
    case "ThisExpression":
    case "MetaProperty":
    case "PrivateIdentifier":
    case "JSXText":
    case "JSXEmptyExpression":
    case "TSIndexSignature":
      return [];
    case "TemplateLiteral":
    case "SequenceExpression":
      return node.expressions;
    case "ArrayExpression":
      return node.elements;
    case "ObjectExpression":
      return node.properties;
    case "Property":
      return [node.key, node.value];
    case "SpreadElement":
    case "JSXSpreadAttribute":
      return [node.argument];
    case "UnaryExpression":
      return node.operator === "delete" ? undefined : [node.argument];
    case "BinaryExpression":
    case "LogicalExpression":
      return [node.left, node.right];
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate];
    case "MemberExpression":
      return [node.object, node.property];
    case "JSXElement":
      return [...node.openingElement.attributes, ...node.children];
    case "JSXFragment":
      return node.children;
    case "JSXAttribute":
      return [node.value];
    case "JSXExpressionContainer":
      return [node.expression];
    case "ClassDeclaration":
    case "ClassExpression":
      return [node.superClass, ...node.body.body];
    case "MethodDefinition":
    case "PropertyDefinition":
    case "TSAbstractMethodDefinition":
    case "TSAbstractPropertyDefinition":
      return [node.key, node.static ? node.value : undefined];
    case "TSEnumDeclaration":
      return node.body.members.map(({ initializer }) => initializer);
    case "CallExpression":
    case "NewExpression":
      return pureCallParts(program, node);
    default:
      return undefined;
  }
}

function pureCallParts(
  program: JavaScriptProgram,
  call: Node & { callee: Node; arguments: Node[] },
): Node[] | undefined {
  if (/[#@]__PURE__\s*\*\/\s*$/.test(program.text.slice(Math.max(0, call.start - 30), call.start)))
    return call.arguments;
  const member = memberOf(call.callee);
  if (member?.name === "bind") return [member.object, ...call.arguments];
  const head = member?.object ?? call.callee;
  if (head.type !== "Identifier" || program.scopes().names.get(head.start)?.binding) return undefined;
  const name = member ? `${keyOf(head)}.${member.name}` : head.name;
  const freezesOwn = name === "Object.freeze" && /^(?:Object|Array)Expression$/.test(call.arguments[0]?.type ?? "");
  return PURE_GLOBALS.test(name) || freezesOwn ? call.arguments : undefined;
}
