// The shells of all other nodes come from recast's printer, which is made to print a marker for each child.
import { isNode, itemsOf, kindOf, type Node } from "../../tree/node.ts";
import type { Slot } from "../context.ts";
import { layoutOf } from "../lists/layout.ts";
import type { Style } from "../style.ts";
import type { Part } from "./parts.ts";
import type { Hole } from "./shell.ts";

/** recast's path: nodes, with the field or index that leads to each between them. */
interface FastPath {
  stack: unknown[];
}

// Loaded by `require`, since two of their exports are replaced below.
const { Printer } = require("recast/lib/printer") as {
  Printer: new (options: object) => { print: (path: FastPath) => { code: string } };
};
const { default: FastPath } = require("recast/lib/fast-path") as { default: new (node: Node) => FastPath };
const { fromString } = require("recast/lib/lines") as { fromString: (text: string) => unknown };
const patcher = require("recast/lib/patcher") as { getReprinter: (path: FastPath) => (() => unknown) | undefined };
const comments = require("recast/lib/comments") as {
  printComments: (path: FastPath, print: (path: FastPath) => unknown) => unknown;
};

const MARKER = "\uFDD1";
const printer = new Printer({
  tabWidth: 1,
  useTabs: true,
  reuseWhitespace: false,
  wrapColumn: Infinity,
  lineTerminator: "\n",
});

export function recastParts({ node, field, parent }: Slot, style: Style): Part[] {
  // With a parent to look at, recast would add parentheses to an expression, and those are decided elsewhere.
  const isInContext = parent !== undefined && !/Expression$|Literal$|^Spread|Assertion$/.test(node.type);
  const path = new FastPath(isInContext ? parent.node : standIn(node));
  if (isInContext) path.stack.push(field, standIn(node));

  const holes: Hole[] = [];
  const [{ getReprinter }, { printComments }] = [patcher, comments];
  comments.printComments = (at, print) => print(at);
  patcher.getReprinter = ({ stack }) => {
    const names = stack.slice(path.stack.length).filter((_, i) => i % 2 === 0) as (string | number)[];
    const child = stack.at(-1);
    if (names.length === 0 || !isNode(child)) return undefined;
    holes.push(holeAt(node, names, child));
    const marker = `${MARKER}${holes.length - 1}${MARKER}`;
    return () => fromString(marker);
  };
  try {
    const text = printer.print(path).code.replaceAll("\t", style.unit).replace(/;$/, style.semicolon);
    return text.split(MARKER).map((piece, i) => (i % 2 === 0 ? piece : holes[Number(piece)]));
  } finally {
    [patcher.getReprinter, comments.printComments] = [getReprinter, printComments];
  }
}

/** The node with each list cut to one item, whose marker then stands for the whole list. */
function standIn(node: Node): Node {
  const copy: Node = { ...node, extra: undefined, loc: undefined };
  for (const field of kindOf(node).children) {
    if (Array.isArray(node[field]) && layoutOf(node, field)) copy[field] = itemsOf(node, field).slice(0, 1);
  }
  return copy;
}

function holeAt(node: Node, names: (string | number)[], child: Node): Hole {
  const field = names.findLast((name) => typeof name === "string")!;
  const layout = typeof names[1] === "number" ? layoutOf(node, field) : undefined;
  return layout
    ? { key: field, field, items: itemsOf(node, field), layout }
    : { key: names.join("."), field, node: child };
}
