// The valid syntax that tree-sitter's grammars lack, and text of the same length that they can read.
import { contains, type Edit, type Range } from "../../text/edits.ts";
import { overlapFinder } from "../../text/range-index.ts";
import { parentOf, walk, type Node } from "../bindings/nodes.ts";

/** Masks that hide nothing which a rule could be after. */
export function finerMasks(code: string, statements: readonly Node[]): Edit[] {
  const masks: Edit[] = [];
  for (const statement of statements) {
    walk(statement, undefined, (node) => void masks.push(...masksOf(code, node)));
  }
  return masks;
}

function masksOf(code: string, node: Node): Edit[] {
  /** Masks the pattern's matches in the node, or in a part of it. */
  const hide = (pattern: RegExp, text = "", { start, end }: Range = node): Edit[] =>
    Array.from(code.slice(start, end).matchAll(pattern), ({ 0: found, index }) => ({
      start: start + index,
      end: start + index + found.length,
      text: text.repeat(found.length),
    }));
  switch (node.type as string) {
    case "TSTypeParameter":
      return hide(/(?<=^(?:const\s+)?)(?:(?:in|out)\s+)+(?!extends\b)(?=[\w$])/g);
    case "Variance":
    case "InferredPredicate":
    case "DeclaredPredicate":
      return [{ start: node.start, end: node.end, text: "" }];
    case "TypeParameter":
      return hide(/(?<=^[+-]?[\w$]+\s*):[^]*/g);
    case "JSXText":
      return hide(/&(?!#?\w+;)/g, "_");
    case "JSXAttribute":
      return "value" in node && (node.value as Node | null)?.type === "Literal" ? hide(/&(?!#?\w+;)/g, "_") : [];
    case "ImportDeclaration":
      return hide(/(?<=^import\s+)(?:defer|source)(?=\s+(?!from\s*["'])[\w$*])|(?<=["']\s*)assert\s*\{[^}]*\}/g);
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return "source" in node && node.source
        ? hide(/(?<=^export\s+)type(?=\s*\*)|(?<=["']\s*)(?:with|assert)\s*\{[^}]*\}/g)
        : [];
    case "ExportDefaultSpecifier":
      return [{ start: node.start, end: node.end, text: "*" }];
    case "AccessorProperty":
      return hide(/(?<=^(?:\w+\s+)+)accessor(?=\s)/g);
    case "ClassDeclaration":
      return hide(/^abstract(?=\s+class\s*(?:\{|extends\b))/g, "", { start: node.start, end: node.start + 40 });
    case "Identifier":
      return "name" in node && /^(?:using|await|abstract|accessor)$/.test(node.name as string) ? hide(/^\w/g, "_") : [];
    case "TSNamedTupleMember":
      return hide(/^\w/g, "_");
    case "TSCallSignatureDeclaration":
      return signatureMask(code, node);
    case "TaggedTemplateExpression":
      return "typeArguments" in node && node.typeArguments ? hide(/[^]+/g, "", node.typeArguments) : [];
    case "ForOfStatement":
      return "left" in node ? hide(/^(?:await\s+)?using(?=\s)/g, "", node.left) : [];
    default:
      return [];
  }
}

/** With only a line break before it, `<T>(a: T): T` is read as more of the signature above. */
function signatureMask(code: string, node: Node): Edit[] {
  const holder = parentOf(node);
  const members: Node[] =
    holder.type === "TSInterfaceBody" ? holder.body : holder.type === "TSTypeLiteral" ? holder.members : [];
  const above = members[members.indexOf(node) - 1];
  const isOpen =
    above && code[node.start] === "<" && !/[;,]/.test(code[above.end - 1]!) && /\s/.test(code[node.start - 1]!);
  return isOpen ? [{ start: node.start - 1, end: node.start, text: ";" }] : [];
}

const TYPE =
  /^TS(?!TypeAssertion|TypeAnnotation|TypeParameter|TypeAlias)(?:\w*Type(?:Reference|Literal|Query|Operator|Predicate)?)$|.TypeAnnotation$(?<!TSTypeAnnotation)/;
const TYPE_STATEMENT =
  /^(?:TS(?:Interface|TypeAlias)Declaration|TypeAlias|OpaqueType|InterfaceDeclaration|Declare[A-Z]\w+)$/;

/** Hides types, and declarations of types, at the errors. */
export function typeMasks(
  code: string,
  statements: readonly Node[],
  errors: Range[],
  size: "smallest" | "largest",
): Edit[] {
  const errorAt = overlapFinder(errors.map(({ start, end }) => ({ start: start - 1, end: end + 1 })));
  const found: Edit[] = [];
  for (const statement of statements.filter((node) => errorAt(node))) {
    walk(statement, undefined, (node) => {
      const isType = TYPE.test(node.type);
      if (
        (!isType && !TYPE_STATEMENT.test(node.type) && !("declare" in node && node.declare && node === statement)) ||
        !errorAt(node)
      )
        return;
      const { start, end } =
        node !== statement && parentOf(node).type.startsWith("Export") && !isType ? parentOf(node) : node;
      // A lone name is never the trouble, and may be what an earlier mask left.
      if (!/^[\w$.]*\s*$/.test(code.slice(start, end))) found.push({ start, end, text: isType ? "_" : "" });
    });
  }
  if (size === "largest") return found;
  found.sort((a, b) => a.start - b.start || b.end - a.end);
  return found.filter((outer, i) => !found[i + 1] || !contains(outer, found[i + 1]!));
}
