// Places that name an export without importing it.
import { isFunction, keyOf, unwrap, type Node } from "../../../source/javascript/bindings/nodes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Mention } from "../../../source/language.ts";
import { contains } from "../../../source/text/edits.ts";
import type { Keys, Link } from "./links.ts";
import { keyRange } from "./offers.ts";

/** `declare module "./a" { interface Name {} }`. A block that adds to other exports too cannot follow this one. */
export function augmentations(program: JavaScriptProgram, block: Node, name: string): Link[] {
  const inside = program
    .scopes()
    .bindings.filter(({ scope }) => contains(block, scope) && scope.parent === program.scopes().top);
  const binding = inside.find((one) => one.name === name);
  if (!binding) return [];
  if (inside.length > 1) return [{ kind: "escape", key: binding.declarations[0]! }];
  return [...binding.declarations, ...binding.references].map((one) => ({ kind: "key", key: keyRange(one) }));
}

/** The key in `vi.mock("./a", () => ({ name }))`. */
export function factoryKeys(factory: Node | undefined, name: string): Link[] {
  const body = factory && isFunction(factory) && "body" in factory ? (factory.body as Node) : undefined;
  const last = body?.type === "BlockStatement" ? body.body.at(-1) : undefined;
  const result = last?.type === "ReturnStatement" ? last.argument : body;
  const object = result && unwrap(result);
  if (object?.type !== "ObjectExpression") return [];
  return object.properties.flatMap((node): Link | [] =>
    node.type === "Property" && keyOf(node.key, node.computed) === name
      ? { kind: "key", key: keyRange(node.key), isShorthand: node.shorthand }
      : [],
  );
}

/** `import("./a").Name` and `@import { Name } from "./a"`. */
export function linksInComment({ text }: JavaScriptProgram, mention: Mention, keys: Keys): Link[] {
  const name = keys.at(-1)!;
  const at = (start: number): Link[] => [{ kind: "key", key: { start, end: start + name.length } }];
  const after = /^["']\s*\)\.([\w$.]+)/.exec(text.slice(mention.end, mention.end + 200));
  if (after) {
    const opening = after[0].length - after[1]!.length + keys.join(".").length - name.length;
    return `${after[1]}.`.startsWith(`${keys.join(".")}.`) ? at(mention.end + opening) : [];
  }
  const tag = text.lastIndexOf("@import", mention.start);
  const list = /^@import[^{"']*\{[^}]*\}\s*from\s*["']$/.exec(text.slice(tag, mention.start))?.[0] ?? "";
  const entry = [...list.matchAll(/(?<=[{,][\s*]*)[\w$]+/g)].find(([word]) => word === name);
  return entry && keys.length === 1 ? at(tag + entry.index) : [];
}
