// The edits that take declarations and imports out.
import { cut } from "../../editing/cut.ts";
import { removeItems } from "../../editing/lists.ts";
import type { Edit, Range } from "../../text/edits.ts";
import { parentOf, type Node, type NodeOf } from "../bindings/nodes.ts";
import type { JavaScriptProgram } from "../program.ts";
import { isRemovableDeclarator } from "./removable.ts";

/** `parts` are specifiers, properties, declarators, list entries or statements. What they leave empty goes too. */
export function dropEdits(program: JavaScriptProgram, parts: readonly Node[]): Edit[] {
  const gone = emptied(program, parts);
  const outermost = [...gone]
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .reduce<Node[]>((kept, node) => {
      if (node.start >= (kept.at(-1)?.end ?? 0)) kept.push(node);
      return kept;
    }, []);
  const lists = new Set(outermost.map(parentOf).filter((parent) => itemsOf(parent) !== undefined));
  const statements = outermost.filter((node) => !lists.has(parentOf(node)));
  const isGone = (item: Range): boolean => gone.has(item as Node);
  return [
    ...[...lists].flatMap((list) =>
      list.type === "ImportDeclaration"
        ? fromImport(program, list, isGone)
        : removeItems(program, itemsOf(list)!, isGone),
    ),
    ...cutStatements(program, statements),
  ];
}

/** The parts, with each list's owner where nothing else is in the list. */
export function emptied(program: JavaScriptProgram, parts: readonly Node[]): Set<Node> {
  const gone = new Set(parts);
  const isEmptied = (list: Node): boolean => itemsOf(list)?.every((item) => gone.has(item)) ?? false;
  const lists = (type: RegExp): Node[] =>
    [...new Set([...gone].map(parentOf))].filter((list) => type.test(list.type) && isEmptied(list));
  for (const pattern of lists(/^ObjectPattern$/)) {
    if (isRemovableDeclarator(program, parentOf(pattern))) gone.add(parentOf(pattern));
    // `const {} = useThing()` helps nobody; the names stay for a person to judge.
    else for (const item of itemsOf(pattern)!) gone.delete(item);
  }
  for (const list of lists(/^(?:Import|Variable)Declaration$/)) gone.add(list);
  return gone;
}

function itemsOf(node: Node): Node[] | undefined {
  if (node.type === "ImportDeclaration") return node.specifiers;
  if (node.type === "ObjectPattern") return node.properties;
  if (node.type === "VariableDeclaration") return node.declarations;
  return node.type === "ArrayExpression" ? node.elements.filter((element) => element !== null) : undefined;
}

function fromImport(
  program: JavaScriptProgram,
  node: NodeOf<"ImportDeclaration">,
  isGone: (item: Range) => boolean,
): Edit[] {
  const named = node.specifiers.filter(({ type }) => type === "ImportSpecifier");
  const whole = node.specifiers.filter(({ type }) => type !== "ImportSpecifier");
  if (named.length === 0) return removeItems(program, whole, isGone);
  const braces = bracesOf(program, node)!;
  if (named.every(isGone)) return removeItems(program, [...whole, braces], (item) => item === braces);
  return [...removeItems(program, [...whole, braces], isGone), ...removeItems(program, named, isGone)];
}

/** The range of an import's `{ ... }`. */
export function bracesOf({ text }: JavaScriptProgram, node: NodeOf<"ImportDeclaration">): Range | undefined {
  const clause = text
    .slice(node.start, node.source.start)
    .replace(/\/\/.*|\/\*[^]*?\*\//g, (c) => " ".repeat(c.length));
  const open = clause.indexOf("{");
  return open < 0 ? undefined : { start: node.start + open, end: node.start + clause.lastIndexOf("}") + 1 };
}

/** A statement's own text. In code with no semicolons, a `;` that opens the next line guards that line. */
export function extentOf({ text }: JavaScriptProgram, statement: Range): Range {
  const code = text.slice(statement.start, statement.end);
  const guard = code.endsWith(";") ? /(?:\s|\/\/.*\n)*\n\s*;$/.exec(code.slice(-500)) : null;
  return { start: statement.start, end: statement.end - (guard?.[0].length ?? 0) };
}

function cutStatements(program: JavaScriptProgram, statements: Node[]): Edit[] {
  const { text } = program;
  const extents = statements.map((statement) => extentOf(program, statement));
  // With the statement between them gone, `a = b` and `(c)()` would run together.
  const needsGuard = ({ start, end }: Range): boolean =>
    /^\s*[([`]/.test(text.slice(end, end + 200)) && /[^\s;{]\s*$/.test(text.slice(Math.max(0, start - 200), start));
  const guards = extents.filter(needsGuard).map(({ end }) => end + text.slice(end, end + 200).search(/\S/));
  return [...cut(program, extents), ...guards.map((at) => ({ start: at, end: at, text: ";" }))];
}
