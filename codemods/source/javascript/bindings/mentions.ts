// Every string in a file that names a module.
import type { Mention } from "../../language.ts";
import type { Range } from "../../text/edits.ts";
import { moduleOf } from "../modules/identity.ts";
import type { JavaScriptProgram } from "../program.ts";
import { isRequire, type ImportStatement } from "./import-statements.ts";
import { keyOf, memberOf, stringOf, type Node } from "./nodes.ts";

const MOCKS =
  /^(?:(?:jest|vi|vitest)\.(?:(?:do|un|doUn|dont|set|deepUn|unstable_(?:un)?)?[mM]ock(?:Module)?|(?:require|import)(?:Actual|Mock)|(?:create|gen)MockFromModule)|(?:t\.)?mock\.module|(?:t|tap)\.mock(?:Require|Import)?|td\.replace(?:Esm)?|mockery\.(?:de)?register(?:Mock|Allowable)|rewire|esmock(?:\.strict)?|proxyquire(?:\.load)?)$/;
const TAKES_STUBS = /^(?:proxyquire|esmock|(?:t|tap)\.mock(?:Require|Import)?$)/;
const RESOLVES = /^(?:require\.resolve(?:Weak)?|import\.meta\.resolve)$/;
const IN_COMMENT = /(\bimport\(\s*|@import\b[^"'@]*\bfrom\s*|^\/\/\/\s*<reference\s+types\s*=\s*)(["'])([^"'\n]+)\2/g;

type Found = Range & { kind: Mention["kind"] };

export function mentionsOf(program: JavaScriptProgram): Mention[] {
  const inCode = program.scopes().loaders.flatMap((node) => mentionsBy(program, node));
  const inComments = program.comments().flatMap(({ start, end }): Found[] => {
    const comment = program.text.slice(start, end);
    if (!comment.startsWith("/**") && !comment.startsWith("///")) return [];
    return Array.from(comment.matchAll(IN_COMMENT), (match) => {
      const at = start + match.index + match[1]!.length + 1;
      return { start: at, end: at + match[3]!.length, kind: "type" };
    });
  });
  const kinds = new Map(
    program.importStatements().map((statement) => [statement.literal.start + 1, kindOf(statement)]),
  );
  return [...inCode, ...inComments]
    .sort((a, b) => a.start - b.start)
    .map((found) => {
      const specifier = program.text.slice(found.start, found.end);
      return {
        ...found,
        kind: kinds.get(found.start) ?? found.kind,
        specifier,
        module: moduleOf(program.root, program.path, specifier),
      };
    });
}

/** A statement is an `import` only if its names are all that it takes from the module. */
function kindOf({ node, names }: ImportStatement): Mention["kind"] {
  if (node.type !== "VariableDeclarator") return names.length > 0 ? "import" : "effect";
  const taken = node.id.type === "ObjectPattern" ? node.id.properties.length : 1;
  return taken > 0 && names.length === taken ? "import" : "load";
}

function mentionsBy(program: JavaScriptProgram, node: Node): Found[] {
  const at = (literal: Node | null | undefined, kind: Mention["kind"]): Found[] =>
    literal && stringOf(literal) !== undefined ? [{ start: literal.start + 1, end: literal.end - 1, kind }] : [];
  switch (node.type) {
    case "ImportDeclaration":
      return at(node.source, "import");
    case "TSExternalModuleReference":
      return at(node.expression, "import");
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
      return at(node.source, "re-export");
    case "ImportExpression":
      return at(node.source, "load");
    case "TSImportType":
      return at(node.source, "type");
    case "TSModuleDeclaration":
      return at(node.id, "type");
    case "NewExpression": {
      const [path, base] = node.arguments;
      const isAsset = dottedName(node.callee) === "URL" && base && dottedName(base) === "import.meta.url";
      return isAsset ? at(path, "url") : [];
    }
    case "CallExpression": {
      const [first] = node.arguments;
      if (isRequire(node.callee, program.scopes())) return at(first, "load");
      const callee = dottedName(node.callee);
      const stubs = TAKES_STUBS.test(callee) ? stubbedPackages(node.arguments[1]) : [];
      return RESOLVES.test(callee) ? at(first, "resolve") : MOCKS.test(callee) ? [...at(first, "mock"), ...stubs] : [];
    }
    default:
      return [];
  }
}

/** The keys of a table of stubs. A relative one is left out, since loaders differ on what it is relative to. */
function stubbedPackages(table: Node | undefined): Found[] {
  return (table?.type === "ObjectExpression" ? table.properties : []).flatMap((entry): Found[] => {
    if (entry.type !== "Property" || entry.computed || entry.shorthand || !/^[\w@]/.test(keyOf(entry.key) ?? ""))
      return [];
    const quote = Number(entry.key.type !== "Identifier");
    return [{ start: entry.key.start + quote, end: entry.key.end - quote, kind: "mock" }];
  });
}

/** `a.b.c` as text. Calls along the way are passed over, as in `proxyquire.noCallThru().load`. */
function dottedName(callee: Node): string {
  const names: string[] = [];
  let node = callee;
  // Only short paths are of interest, and a long chain must not be walked from each of its links.
  for (let steps = 0; steps < 12; steps++) {
    const member = memberOf(node);
    if (member) names.unshift(member.name ?? "");
    const inner = member?.object ?? (node.type === "CallExpression" && (memberOf(node.callee)?.object ?? node.callee));
    if (!inner) break;
    node = inner;
  }
  const head = node.type === "MetaProperty" ? `${node.meta.name}.${node.property.name}` : keyOf(node);
  return [head, ...names].join(".");
}
