// Tree-sitter takes ten times as long as oxc. So where only a few places of a long file matter, oxc says where its
// statements end, and tree-sitter is shown a text in which those far from the places are folded away.
import { discount } from "../../native-memory.ts";
import { applyEdits, type Edit, type Range } from "../../text/edits.ts";
import { glance, type LazyNode } from "./oxc.ts";
import type { Code } from "./scripts.ts";
import { hasFlowPragma } from "./syntax.ts";

/** Tree-sitter's kinds for the nodes that may lose a part. */
export const FOLDING_KINDS = [
  "program",
  "export_statement",
  "class_declaration",
  "abstract_class_declaration",
  "class_body",
  "method_definition",
  "function_declaration",
  "generator_function_declaration",
  "statement_block",
];

/** A blank is still held as text, which is a tenth of what code would take. */
const BLANK_SAVING = 0.9;
const SHORTEST_FOLD = 200;
/** With a place for every so many characters, too little would be folded to repay the parse. */
const CHARACTERS_A_PLACE = 3000;

/** The code with its folds masked, if it is worth that. `places` are offsets, in order. */
export function folded({ code, dialect, component }: Code, places: readonly number[]): string | undefined {
  if (component || code.length < CHARACTERS_A_PLACE * (places.length + 1) || hasFlowPragma(code)) return undefined;
  const folds = glance(code, { lang: dialect, sourceType: "unambiguous" }, ({ errors, program }) =>
    errors.length === 0 ? foldsIn(program, 0, places) : [],
  );
  if (!folds?.length) return undefined;
  // A fold at the very end holds no offsets in place, and is simply cut off.
  const end = code.slice(folds.at(-1)!.end).trim() === "" ? folds.pop()!.start : code.length;
  discount(BLANK_SAVING * folds.reduce((sum, fold) => sum + fold.end - fold.start, 0));
  return applyEdits(code.slice(0, end), folds.map(maskOf));
}

/** An entry stays if it holds a place. If it may be edited at its ends, so do its neighbours, for semicolons and comments. */
function foldsIn(list: LazyNode, start: number, places: readonly number[]): Range[] {
  const nodes = [...(list.body as Iterable<LazyNode>)];
  const ends = nodes.map(({ end }) => end);
  // Each entry owns the comments and decorators before it, and the last one those after it too.
  const owned = nodes.map((): number[] => []);
  let owner = 0;
  for (const place of places) {
    while (owner < nodes.length - 1 && ends[owner]! <= place) owner++;
    owned[owner]?.push(place);
  }

  const bodies = nodes.map((node, i) => (owned[i]!.length > 0 ? bodyOf(node) : undefined));
  const inner = bodies.map((body, i) => owned[i]!.filter((place) => body && place > body.start && place < body.end));
  const needsNeighbours = (i: number): boolean => owned[i]?.length !== inner[i]?.length;

  const folds: Range[] = [];
  for (const [i, body] of bodies.entries()) {
    const entry = { start: ends[i - 1] ?? start, end: ends[i]! };
    if (owned[i]!.length > 0) {
      if (!body || entry.end - entry.start <= CHARACTERS_A_PLACE) continue;
      for (const fold of foldsIn(body, body.start + 1, inner[i]!)) folds.push(fold);
    } else if (!needsNeighbours(i - 1) && !needsNeighbours(i + 1)) {
      if (folds.at(-1)?.end === entry.start) folds.at(-1)!.end = entry.end;
      else folds.push(entry);
    }
  }
  return folds.filter((fold) => fold.end - fold.start >= SHORTEST_FOLD);
}

/** Never that of an expression, which a rule could capture. Tree-sitter takes a nameless default export for one. */
function bodyOf(node: LazyNode): LazyNode | undefined {
  if (node.type.startsWith("Export")) return node.declaration ? bodyOf(node.declaration) : undefined;
  const isDeclaration = /^(?:Class|Function)Declaration$/.test(node.type) && node.id;
  const holder = node.type === "MethodDefinition" ? node.value : isDeclaration ? node : undefined;
  return (holder?.body ?? undefined) as LazyNode | undefined;
}

/** `0;` is both a statement and a class's field, and keeps the neighbours apart. A comment is read faster than spaces. */
function maskOf({ start, end }: Range): Edit {
  return { start, end, text: `\n0;/*${" ".repeat(end - start - 7)}*/` };
}
