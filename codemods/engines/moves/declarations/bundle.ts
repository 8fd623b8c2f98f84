// The code that goes when a declaration is moved or removed: its own, and that of the helpers that only it uses.
import { InputError } from "../../../errors.ts";
import { memberOf, parentOf, unwrap, type Name, type Node } from "../../../source/javascript/bindings/nodes.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import { isPure } from "../../../source/javascript/editing/purity.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains } from "../../../source/text/edits.ts";
import { offersOf, statementOf } from "../modules/offers.ts";
import { placeOf } from "../symbols/plan.ts";
import { commentUses, isInMarkup } from "../symbols/rename-binding.ts";
import type { Subject } from "../symbols/subject.ts";
import { withComments } from "./comments.ts";

export interface Bundle {
  /** In the file's order: statements, declarators that share a statement, or a value written into an export. */
  pieces: Node[];
  /** What the pieces declare. */
  bindings: Set<Binding>;
  /** The other top-level bindings that they use. */
  needs: Set<Binding>;
  /** Whether a place in the file goes with it. */
  holds: (place: { start: number; end: number }) => boolean;
}

/** `mayGo` says whether a helper's piece may go along. */
export function bundleOf(subject: Subject, mayGo: (piece: Node) => boolean = () => true): Bundle {
  const { program, binding } = subject;
  const top = [...program.scopes().top.bindings.values()];
  const own = binding
    ? piecesOf(binding)
    : subject.offers.map(({ node }) => (node.type === "Property" ? node : statementOf(node)));
  const twin = top.find((other) => other !== binding && own.some((piece) => contains(piece, other.declarations[0]!)));
  if (twin) {
    throw new InputError(
      `${placeOf(program, twin.declarations[0]!)}: ${subject.name} is declared together with ${twin.name}. Declare them apart first.`,
    );
  }

  const exported = new Set(offersOf(program).map((offer) => offer.binding));
  const isPrivate = (other: Binding): boolean =>
    !exported.has(other) &&
    !program.importedBindings().has(other) &&
    !isInMarkup(program, other.name) &&
    !isModuleMachinery(other);
  const candidates = new Set(
    top.filter((other) => other !== binding && isPrivate(other) && piecesOf(other).every(mayGo)),
  );
  const uses = new Map(top.map((other) => [other, [...other.references, ...commentUses(program, other.name)]]));
  // A helper that something else uses stays, and then so may the helpers that it uses.
  for (;;) {
    const [pieces, bindings] = [new Set(own), new Set(binding ? [binding] : [])];
    const spans = own.map((piece) => withComments(program, piece));
    const holds: Bundle["holds"] = (place) => spans.some((span) => contains(span, place));
    for (let grew = true; grew;) {
      const reached = [...candidates].filter((other) => !bindings.has(other) && other.references.some(holds));
      for (const other of reached) bindings.add(other);
      for (const piece of reached.flatMap(piecesOf)) spans.push(withComments(program, piece));
      for (const piece of reached.flatMap(piecesOf)) pieces.add(piece);
      grew = reached.length > 0;
    }
    const sharesPiece = (helper: Binding): boolean =>
      top.some(
        (other) => !bindings.has(other) && piecesOf(helper).some((piece) => contains(piece, other.declarations[0]!)),
      );
    const shared = [...bindings].filter(
      (other) => other !== binding && (!uses.get(other)!.every(holds) || sharesPiece(other)),
    );
    for (const other of shared) candidates.delete(other);
    if (shared.length > 0) continue;
    const isTyped = program.code().dialect !== "jsx";
    const needs = top.filter(
      (other) => !bindings.has(other) && (isTyped ? other.references : uses.get(other)!).some(holds),
    );
    return { pieces: [...pieces].sort((a, b) => a.start - b.start), bindings, needs: new Set(needs), holds };
  }
}

/** Its declarations, overloads included, and the statements that give it properties: `Button.displayName = "Button"`. */
function piecesOf(binding: Binding): Node[] {
  return [...new Set([...binding.declarations.map(declaringPiece), ...binding.references.flatMap(extendingStatement)])];
}

function declaringPiece(name: Name): Node {
  const statement = statementOf(name);
  const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (declaration?.type !== "VariableDeclaration" || declaration.declarations.length === 1) return statement;
  return declaration.declarations.find((declarator) => contains(declarator, name))!;
}

function extendingStatement(name: Name): Node | [] {
  let target: Node = name;
  while (memberOf(parentOf(target))?.object === target) target = parentOf(target);
  const assignment = parentOf(target);
  if (target === name || assignment.type !== "AssignmentExpression" || assignment.left !== target) return [];
  return parentOf(assignment) === statementOf(name) && parentOf(assignment).type === "ExpressionStatement"
    ? parentOf(assignment)
    : [];
}

/** `var api = (module.exports = {})` is the module itself. */
function isModuleMachinery(binding: Binding): boolean {
  const holder = parentOf(binding.declarations[0]!);
  const value = holder.type === "VariableDeclarator" && holder.init ? unwrap(holder.init) : undefined;
  const target = value?.type === "AssignmentExpression" ? value.left : value;
  return target !== undefined && (target.type === "Identifier" ? target.name : memberOf(target)?.name) === "exports";
}

/** Whether a top-level statement or declarator does nothing, as the module loads, but declare. */
export function isHarmless(program: JavaScriptProgram, piece: Node): boolean {
  if ("declaration" in piece) return !piece.declaration || isHarmless(program, piece.declaration);
  if (piece.type === "VariableDeclaration") return piece.declarations.every((one) => isHarmless(program, one));
  if (piece.type === "VariableDeclarator") return !piece.init || isPure(program, piece.init);
  if (piece.type === "ExpressionStatement") {
    return isPure(
      program,
      piece.expression.type === "AssignmentExpression" ? piece.expression.right : piece.expression,
    );
  }
  return /^(?:TS(?:DeclareFunction|Interface|TypeAlias)|Import|ExportAll)/.test(piece.type) || isPure(program, piece);
}
