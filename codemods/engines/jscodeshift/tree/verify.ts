// Reads the spliced text back and compares it with the transform's tree. It shares no code with the printer.
import { hasSameFlags, isSameValue } from "./changes.ts";
import { isAbsent, isNode, itemsOf, kindOf, originalOf, type Node, type ParsedFile } from "./node.ts";
import { normalize } from "./normalize.ts";

export class SpliceError extends Error {
  override name = "SpliceError";
}

/** Whether a node is as it was parsed, and was read back from the very same text. */
type IsCopy = (wanted: Node, got: Node) => boolean;

/** Throws unless the text means what the tree means. Text that does not parse is refused later, by the checks. */
export function verify(tree: Node, text: string, file: ParsedFile, changed: ReadonlySet<Node>): void {
  let reread: Node;
  try {
    reread = file.parse(text);
  } catch {
    return;
  }
  const isCopy: IsCopy = (wanted, got) => {
    const isIntact = !changed.has(wanted) && got.type === wanted.type && wanted.original?.type === wanted.type;
    const original = isIntact && got.start !== undefined && originalOf(wanted);
    return original
      ? original.file.text.slice(original.start, original.end) === text.slice(got.start as number, got.end as number)
      : false;
  };
  const trail = difference(tree, reread, isCopy);
  if (!trail) return;
  const original = trail.map(originalOf).find((node) => node?.file === file);
  const line = file.text.slice(0, original?.start).split("\n").length;
  throw new SpliceError(
    `the transform's ${trail[0]!.type} near line ${line} cannot be written so that it keeps its meaning`,
  );
}

/** The first node of `wanted` that `got` does not match, followed by the nodes around it. */
function difference(wanted: Node, got: Node, isCopy: IsCopy): Node[] | undefined {
  if (isCopy(wanted, got)) return undefined;
  const [a, b] = [normalize(wanted), normalize(got)];
  const trail =
    a.type === b.type && hasSameFlags(a, b) && isSameValue(a.text, b.text) ? childDifference(a, b, isCopy) : [];
  if (!trail || (trail.length === 0 ? holdsRawCode(a) : isRaw(a))) return undefined;
  return [...trail, wanted];
}

function childDifference(wanted: Node, got: Node, isCopy: IsCopy): Node[] | undefined {
  if (wanted.type === "Token") return undefined;
  for (const field of kindOf(wanted).children) {
    const [a, b] = [wanted[field], got[field]];
    if (isAbsent(a) && isAbsent(b)) continue;
    const [these, those] = [listOf(wanted, field), listOf(got, field)];
    if (these.length !== those.length) return [];
    for (const [i, item] of these.entries()) {
      const other = those[i];
      const trail =
        isNode(item) && isNode(other) ? difference(item, other, isCopy) : isSameValue(item, other) ? undefined : [];
      if (trail) return trail;
    }
  }
  return undefined;
}

function listOf(node: Node, field: string): unknown[] {
  if (!Array.isArray(node[field])) return isAbsent(node[field]) ? [] : [node[field]];
  return itemsOf(node, field).filter((item) => !/^(?:EmptyStatement|Comment\w+|Line|Block)$/.test(item?.type ?? ""));
}

/** Transforms pass off code as a name, a string or JSX text. What that code means is not in the tree to compare. */
function holdsRawCode(node: Node): boolean {
  return (
    isRaw(node) ||
    (node.type !== "Token" && kindOf(node).children.some((field) => listOf(node, field).some(isRawChild)))
  );
}

function isRawChild(value: unknown): boolean {
  return typeof value === "string" || (isNode(value) && isRaw(normalize(value)));
}

/** Raw code in a chain such as `a.b().c` leaves the shape of the whole chain open. */
function isRaw(node: Node): boolean {
  const links =
    node.type === "ExpressionStatement"
      ? [node.expression]
      : [node.callee, node.object, !node.computed && node.property];
  return node.isRaw === true || links.some(isRawChild);
}
