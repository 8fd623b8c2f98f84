// How one file gets at an export of another.
import {
  keyOf,
  memberOf,
  parentOf,
  stringOf,
  wrapped,
  type Name,
  type Node,
  type NodeOf,
} from "../../../source/javascript/bindings/nodes.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Mention } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import { augmentations, factoryKeys, linksInComment } from "./indirect-links.ts";
import { exportsObjectsOf, isExportsValue, keyRange, memberKey } from "./offers.ts";

/** The names that lead from a module to the export: `["parse"]`, or `["dates", "parse"]` past `export * as dates`. */
export type Keys = readonly string[];

export type Link =
  /** `import { a }`, `import a`, or `const { a } =` */
  | { kind: "binding"; key: Range; node: Node; local: Name }
  | { kind: "re-export"; key: Range; node: NodeOf<"ExportSpecifier"> }
  /** `module.a`, which `node` is the whole of. */
  | { kind: "member"; key: Range; node: Node }
  /** The name anywhere else that surely means the export: JSDoc, a mock's factory, `spyOn(module, "a")`. */
  | { kind: "key"; key: Range; isShorthand?: boolean }
  /** The file offers it again, among all the module's exports, by these keys. */
  | { kind: "passed-on"; key: Range; node: Node; keys: Keys }
  /** The module as a whole goes somewhere that cannot be followed. */
  | { kind: "escape"; key: Range };

const GIVES_MODULE = /(?:^require|requireActual|importActual|^rewire|^proxyquire.*|^esmock)$/s;

/** `defaultIsWhole` is true of CommonJS, whose default import holds all its exports. */
export function linksAt(program: JavaScriptProgram, mention: Mention, keys: Keys, defaultIsWhole: boolean): Link[] {
  const [first, ...rest] = keys;
  const loader = program.scopes().loaders.findLast((node) => node.start < mention.start && mention.end < node.end);
  if (program.comments().some(({ start, end }) => start < mention.start && mention.end < end))
    return linksInComment(program, mention, keys);
  if (defaultIsWhole && first === "default" && mention.kind === "import" && loader?.type === "CallExpression")
    return [wholeValueLink(loader)];
  switch (loader?.type) {
    case "ImportDeclaration":
      return loader.specifiers.flatMap((node): Link[] => {
        const isWhole =
          node.type === "ImportNamespaceSpecifier" ||
          (node.type === "ImportDefaultSpecifier" && defaultIsWhole && first !== "default");
        if (isWhole) return throughVariable(program, node.local, keys);
        if ((node.type === "ImportSpecifier" ? keyOf(node.imported) : "default") !== first) return [];
        if (rest.length > 0) return throughVariable(program, node.local, rest);
        return [
          {
            kind: "binding",
            key: keyRange(node.type === "ImportSpecifier" ? node.imported : node.local),
            node,
            local: node.local,
          },
        ];
      });
    case "ExportNamedDeclaration":
      return loader.specifiers
        .filter(({ local }) => keyOf(local) === first)
        .map((node): Link =>
          rest.length > 0
            ? passedOn(node, [keyOf(node.exported)!, ...rest])
            : { kind: "re-export", key: keyRange(node.local), node },
        );
    case "ExportAllDeclaration":
      if (loader.exported) return [passedOn(loader, [keyOf(loader.exported)!, ...keys])];
      return first === "default" ? [] : [passedOn(loader, keys)];
    case "TSExternalModuleReference":
      return throughVariable(program, (parentOf(loader) as NodeOf<"TSImportEqualsDeclaration">).id, keys);
    case "TSImportType": {
      const spelled = keys.join(".");
      const { start = 0, end = 0 } = loader.qualifier ?? {};
      const isIt = `${program.text.slice(start, end)}.`.startsWith(`${spelled}.`);
      return isIt
        ? [{ kind: "key", key: { start: start + spelled.length - keys.at(-1)!.length, end: start + spelled.length } }]
        : [];
    }
    case "TSModuleDeclaration":
      return rest.length === 0 ? augmentations(program, loader, first!) : [];
    case "ImportExpression":
      return throughValue(program, loader, keys, true);
    case "CallExpression": {
      const callee = program.text.slice(loader.callee.start, loader.callee.end);
      if (GIVES_MODULE.test(callee)) return throughValue(program, loader, keys, /importActual|esmock/.test(callee));
      return mention.kind === "mock" && rest.length === 0 ? factoryKeys(loader.arguments[1], first!) : [];
    }
    default:
      return [];
  }
}

/** Where a CommonJS file reads one of its own exports: the whole of each `exports.name`. */
export function ownUses(program: JavaScriptProgram, name: string): Node[] {
  const isAssigned = (node: Node): boolean =>
    parentOf(node).type === "AssignmentExpression" && parentOf(node).start === node.start;
  return exportsObjectsOf(program)
    .flatMap((object) => throughValue(program, object, [name]))
    .flatMap((link) => (link.kind === "member" && !isAssigned(link.node) ? link.node : []));
}

/** What becomes of an expression whose value is the module, or a promise of it. */
function throughValue(program: JavaScriptProgram, expression: Node, keys: Keys, isPromise = false): Link[] {
  const value = wrapped(expression);
  const parent = parentOf(value);
  const member = memberOf(parent);
  const escape: Link[] = [{ kind: "escape", key: value }];
  if (parent.type === "ExpressionStatement" || parent.type === "TSTypeQuery") return [];
  if (isPromise) {
    if (parent.type === "AwaitExpression") return throughValue(program, parent, keys);
    const call = parentOf(parent);
    const callback = member?.name === "then" && call.type === "CallExpression" ? call.arguments[0] : undefined;
    // A lazy route or component, which is what most of these are, takes the default export alone.
    if (!callback || !("params" in callback))
      return keys[0] === "default" || program.text.includes(keys[0]!) ? escape : [];
    return callback.params[0] ? throughPattern(program, callback.params[0], keys) : [];
  }
  if (member?.object === value && member.name !== undefined) {
    if (member.name !== keys[0]) return [];
    return keys.length > 1
      ? throughValue(program, parent, keys.slice(1))
      : [{ kind: "member", key: memberKey(parent), node: parent }];
  }
  if (parent.type === "VariableDeclarator") {
    const isExported = parentOf(parentOf(parent)).type === "ExportNamedDeclaration" && parent.id.type === "Identifier";
    return [
      ...throughPattern(program, parent.id, keys),
      ...(isExported ? [passedOn(parent, [keyOf(parent.id)!, ...keys])] : []),
    ];
  }
  if (parent.type === "ExportSpecifier") return [passedOn(parent, [keyOf(parent.exported)!, ...keys])];
  if (isExportsValue(program, value)) return [passedOn(value, keys)];
  if (parent.type === "SpreadElement" && isExportsValue(program, parentOf(parent))) return [passedOn(parent, keys)];
  if (parent.type === "Property" && !parent.computed && isExportsValue(program, parentOf(parent))) {
    return [passedOn(parent, [keyOf(parent.key) ?? "", ...keys])];
  }
  const isSpy =
    parent.type === "CallExpression" && /^(spyOn|spy|stub|method)$/.test(memberOf(parent.callee)?.name ?? "");
  const spied = isSpy && keys.length === 1 ? parent.arguments[1] : undefined;
  if (!spied || stringOf(spied) === undefined) return escape;
  return stringOf(spied) === keys[0] ? [{ kind: "key", key: keyRange(spied) }] : [];
}

function throughPattern(program: JavaScriptProgram, pattern: Node, keys: Keys): Link[] {
  if (pattern.type === "Identifier") return throughVariable(program, pattern, keys);
  if (pattern.type !== "ObjectPattern") return [{ kind: "escape", key: pattern }];
  return pattern.properties.flatMap((node): Link[] => {
    if (node.type !== "Property" || keyOf(node.key, node.computed) === undefined)
      return [{ kind: "escape", key: node }];
    if (keyOf(node.key, node.computed) !== keys[0]) return [];
    const local = node.value.type === "AssignmentPattern" ? node.value.left : node.value;
    if (keys.length > 1) return throughPattern(program, local, keys.slice(1));
    const key = keyRange(node.key);
    return [local.type === "Identifier" ? { kind: "binding", key, node, local } : { kind: "key", key }];
  });
}

function throughVariable(program: JavaScriptProgram, name: Name, keys: Keys): Link[] {
  const { references = [], declarations = [] } = program.scopes().names.get(name.start)?.binding ?? {};
  // `var a = require("a"), a = a` would never end.
  if (declarations.length > 1) return [{ kind: "escape", key: name }];
  return references.flatMap((reference) => throughValue(program, reference, keys));
}

/** What `require` gives for `module.exports = value` is the export itself. */
function wholeValueLink(call: Node): Link {
  const node = parentOf(call);
  if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier")
    return { kind: "member", key: call, node: call };
  return { kind: "binding", key: keyRange(node.id), node, local: node.id };
}

function passedOn(node: Node, keys: Keys): Link {
  return { kind: "passed-on", key: node, node, keys };
}
