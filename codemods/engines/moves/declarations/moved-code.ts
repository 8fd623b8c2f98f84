// The text of a bundle, as it has to read in its new file.
import { posix } from "node:path";
import { isFunction, parentOf, type Node, type NodeOf } from "../../../source/javascript/bindings/nodes.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import { applyEdits, contains, type Edit, type Range } from "../../../source/text/edits.ts";
import { indentAt } from "../../../source/text/positions.ts";
import { ownUses } from "../modules/links.ts";
import { offersOf } from "../modules/offers.ts";
import { spell } from "../modules/spell.ts";
import { builtPathEdits } from "../paths/built-paths.ts";
import { repath } from "../paths/repath.ts";
import { placeOf } from "../symbols/plan.ts";
import { InputError } from "../../../errors.ts";
import { withComments } from "./comments.ts";
import { localNameOf, type Journey } from "./journey.ts";

/** `exported` is the name under which the declaration itself says `export`, if it does. */
export function movedCode(journey: Journey, renames: readonly Edit[], exported: string | undefined): string {
  const { source, subject, bundle } = journey;
  const edits = [...renames, ...pathEdits(journey), ...ownExportEdits(journey)];
  const isSubject = (piece: Node): boolean =>
    subject.binding?.declarations.some((name) => contains(piece, name)) ?? true;
  const spans = bundle.pieces.map((piece) => withComments(source, piece));
  const texts = bundle.pieces.map((piece, i) => {
    const prefix =
      exported === undefined || !isSubject(piece) ? "" : exported === "default" ? "export default " : "export ";
    const span = spans[i]!;
    const own = [
      ...asDeclaration(journey, piece, prefix),
      ...edits.filter((edit) => contains(piece, edit) && edit.start >= valueStart(piece)),
    ];
    const text = applyEdits(source.text.slice(0, span.end), own).slice(span.start);
    const indent = indentAt(source.text, span.start);
    // Moving the lines of a template would change the string.
    return indent === "" || text.includes("`") ? text : text.replaceAll(`\n${indent}`, "\n");
  });
  // Overloads, and whatever else stood line under line, still do.
  const gapBefore = (i: number): string =>
    /^\n[ \t]*$/.test(source.text.slice(spans[i - 1]!.end, spans[i]!.start)) ? "\n" : "\n\n";
  return texts.map((text, i) => (i === 0 ? text : gapBefore(i) + text)).join("");
}

/** A specifier or path of the source's, as the target has to spell it. */
export function pathFromTarget({ plan, source, target }: Journey, written: string): string {
  const file = plan.codebase.resolve(source.path, written);
  const query = /(?<=.)[?#].*/.exec(written)?.[0] ?? "";
  if (file && plan.codebase.resolve(target.path, written) !== file)
    return spell(plan.codebase, target.path, file, written.replace(query, "")) + query;
  const base = { before: posix.dirname(source.path), after: posix.dirname(target.path) };
  return !file && isRelative(written) ? repath(written, base, (path) => path) : written;
}

function pathEdits(journey: Journey): Edit[] {
  const { source, target } = journey;
  const placeOf = (path: string): string => (path === source.path ? target.path : path);
  return [
    ...source.mentions().map(({ start, end, specifier }) => ({ start, end, text: pathFromTarget(journey, specifier) })),
    ...builtPathEdits(source, { files: new Map(), folders: new Map(), placeOf }),
  ];
}

/** In CommonJS, `exports.a` would mean the target's. A call to itself can use its own name; any other cannot move. */
function ownExportEdits({ source, subject, bundle }: Journey): Edit[] {
  const names = new Set(subject.offers.map(({ name }) => name));
  const others = offersOf(source).filter(({ name }) => !names.has(name));
  const other =
    others.flatMap(({ name }) => ownUses(source, name)).find(bundle.holds) ??
    thisOfMethod(source.text, bundle.pieces[0]!);
  if (other) {
    throw new InputError(
      `${placeOf(source, other)}: the code reads the file's own exports, which another file cannot. Use a plain name there first.`,
    );
  }
  return [...names]
    .flatMap((name) => ownUses(source, name))
    .map(({ start, end }) => ({ start, end, text: localNameOf(subject) }));
}

function thisOfMethod(text: string, piece: Node): Range | undefined {
  const at =
    piece.type === "Property" && isFunction(piece.value) ? text.slice(piece.start, piece.end).search(/\bthis\./) : -1;
  return at < 0 ? undefined : { start: piece.start + at, end: piece.start + at };
}

/** The edits that make a piece a statement of its own, opening with `prefix`. */
function asDeclaration({ source, subject }: Journey, piece: Node, prefix: string): Edit[] {
  const opening = (end: number, text: string): Edit => ({ start: piece.start, end, text: prefix + text });
  const closing: Edit = { start: piece.end, end: piece.end, text: source.style().semicolons === false ? "" : ";" };
  const name = localNameOf(subject);
  if (piece.type === "VariableDeclarator")
    return [opening(piece.start, `${(parentOf(piece) as NodeOf<"VariableDeclaration">).kind} `), closing];
  if (piece.type === "Property") {
    const { value } = piece;
    if (!piece.method || value.type !== "FunctionExpression")
      return [opening(value.start, `const ${name} = `), closing];
    return [opening(value.start, `${value.async ? "async " : ""}function${value.generator ? "*" : ""} ${name}`)];
  }
  if (
    !subject.binding &&
    piece.type === "ExpressionStatement" &&
    subject.offers.some(({ node }) => node === piece.expression)
  ) {
    return [opening(valueStart(piece), `const ${name} = `)];
  }
  if (piece.type === "ExpressionStatement") return [];
  const keywords = /^(?:export\s+(?:default\s+)?)?/.exec(source.text.slice(piece.start, piece.start + 40))![0];
  return [opening(piece.start + keywords.length, "")];
}

/** Where the value starts in `exports.a = value`. */
function valueStart(piece: Node): number {
  const isAssignment = piece.type === "ExpressionStatement" && piece.expression.type === "AssignmentExpression";
  return isAssignment ? (piece.expression as NodeOf<"AssignmentExpression">).right.start : piece.start;
}
