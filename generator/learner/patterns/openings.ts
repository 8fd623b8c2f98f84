// A sketch spells out some things that were only so at its one site. These steps open them up.
import { type Node } from "../trees/node.ts";
import { isCoined, isShared } from "../trees/common-names.ts";
import * as role from "../trees/roles.ts";
import {
  holesOf,
  leavesOf,
  literal,
  nodeOf,
  partsOf,
  singleHolesOf,
  substitute,
  unusedId,
  type Hole,
  type Literal,
  type Rewrite,
  type Term,
} from "./term.ts";

export function opened(rewrite: Rewrite): Rewrite {
  const steps = [
    withMovedOperands,
    withAnyLocals,
    withOwnReceiver,
    withAnyDroppedReceiver,
    withAnyMembers,
    withOtherEntries,
  ];
  return steps.reduce((sofar, step) => step(sofar), rewrite);
}

/** Puts one new hole for all the literals, on both sides, that `is` picks. */
export function withHole(rewrite: Rewrite, is: (term: Literal) => boolean): Rewrite {
  const id = unusedId(rewrite);
  const open = (term: Term): Term =>
    substitute(term, (part) =>
      part.type === "literal" && is(part) ? { type: "hole", id, many: false, nodes: [part.node] } : undefined,
    );
  return { pattern: open(rewrite.pattern), fix: rewrite.fix.map(open) };
}

/** An operand or a type that one change drops and another brings in has moved between them. */
function withMovedOperands(rewrite: Rewrite): Rewrite {
  const isOperand = (term: Term): term is Literal =>
    term.type === "literal" &&
    term.node.named &&
    holesOf(term).length === 0 &&
    /^(type_arguments|arguments|argument_list|jsx_expression|type_annotation)$/.test(term.node.parent?.kind ?? "");
  const isArrival = (term: Term): term is Literal =>
    term.type === "literal" && !role.isLabel(term.node) && !role.isCallee(term.node) && holesOf(term).length === 0;
  const arrivals = new Set(
    partsOf(...rewrite.fix)
      .filter(isArrival)
      .map(({ node }) => node.hash),
  );
  const moved = partsOf(rewrite.pattern)
    .slice(1)
    .filter(isOperand)
    .find(({ node }) => arrivals.has(node.hash) && !role.isSyntax(node));
  if (!moved) return rewrite;
  return withMovedOperands(withHole(rewrite, (term) => isArrival(term) && term.node.hash === moved.node.hash));
}

/** What a parameter is called does not matter where the pattern holds all its uses: `(props) => props.mode`. */
function withAnyLocals(rewrite: Rewrite): Rewrite {
  const leaves = leavesOf(rewrite.pattern);
  const written = leavesOf(...rewrite.fix);
  const isSelfContained = (name: Node): boolean => {
    if (name.parent?.kind === "index_signature") return role.isName(name) && role.headOf(name.parent) === name;
    const isParameter = role.isPositional(name.parent) || name.parent?.kind === "catch_clause";
    if (!isParameter || !role.isDeclaration(name)) return false;
    const uses = name.program.usesOf(name).map(({ start }) => leaves.some((leaf) => leaf.start === start));
    return uses.every(Boolean) && (uses.length > 0 || name.parent?.kind === "catch_clause");
  };
  const name = leaves.find(isSelfContained);
  if (!name || written.some((leaf) => leaf.word === name.word && role.isLabel(leaf))) return rewrite;
  return withAnyLocals(withHole(rewrite, ({ node }) => node.word === name.word && role.isVariable(node)));
}

/** In `a.b.apply(a, c)`, the `a` that is dropped is whatever `b` is a method of. */
function withOwnReceiver(rewrite: Rewrite): Rewrite {
  const dropped = partsOf(rewrite.pattern).filter(
    (term) => term.type === "literal" && role.isArguments(term.node.parent),
  );
  const isDropped = (node: Node): boolean => dropped.some((term) => nodeOf(term).hash === node.hash);
  const method = singleHolesOf(rewrite.pattern).find(
    ({ nodes: [node] }) => role.isMember(node) && isDropped(role.headOf(node!)!),
  );
  const places = holesOf(rewrite.pattern, ...rewrite.fix).filter(({ id }) => id === method?.id);
  if (!method || places.some(({ nodes }) => nodes[0]!.hash !== method.nodes[0]!.hash)) return rewrite;
  const spelledOut = (term: Term): Term =>
    substitute(term, (part) => (part.type === "hole" && part.id === method.id ? literal(part.nodes[0]!) : undefined));
  const members = places.map(({ nodes }) => nodes[0]!);
  const receiver = role.headOf(members[0]!)!;
  const anyReceiver = withHole(
    { pattern: spelledOut(rewrite.pattern), fix: rewrite.fix.map(spelledOut) },
    ({ node }) => node.hash === receiver.hash,
  );
  return withHole(anyReceiver, ({ node }) => role.isLabel(node) && members.includes(node.parent!));
}

/** A method with a coined name says itself which API it is, even where the fix has no use for its receiver. */
function withAnyDroppedReceiver(rewrite: Rewrite): Rewrite {
  const callee =
    rewrite.pattern.type === "literal" && role.isCall(rewrite.pattern.node) ? rewrite.pattern.children[0] : undefined;
  const receiver = callee?.type === "literal" && role.isMember(callee.node) ? callee.children[0] : undefined;
  if (receiver?.type !== "literal" || !isCoined(role.nameOf(receiver.node.parent!)!) || holesOf(receiver).length > 0)
    return rewrite;
  const start = role.rootOf(receiver.node);
  const isValue = role.isVariable(start) ? !isShared(start) || start.word === "document" : start.kind === "this";
  const isDropped = !leavesOf(...rewrite.fix).some(({ word }) => word === start.word);
  const isPlain = start === receiver.node && /^(this|document)$/.test(start.word ?? "");
  return isValue && isDropped && !isPlain && rewrite.fix.length > 0
    ? withHole(rewrite, (term) => term === receiver)
    : rewrite;
}

/** An edit to the syntax around a member, as `a && a.b` to `a?.b` is, does not depend on the member's name. */
function withAnyMembers(rewrite: Rewrite): Rewrite {
  const { pattern, fix } = rewrite;
  const namesIn = (...terms: Term[]): string =>
    leavesOf(...terms)
      .filter(role.isName)
      .map((leaf) => leaf.word!)
      .sort()
      .join();
  const isOperation = /^(binary|ternary|boolean|conditional)_/.test(nodeOf(pattern).kind);
  const isIdiom = holesOf(pattern).length > new Set(holesOf(pattern).map(({ id }) => id)).size;
  if (!isOperation || !isIdiom || namesIn(pattern) !== namesIn(...fix)) return rewrite;
  const labels = leavesOf(pattern).filter((leaf) => role.isLabel(leaf) && role.isMember(leaf.parent));
  return [...new Set(labels.map(({ word }) => word))].reduce(
    (sofar, word) => withHole(sofar, ({ node }) => role.isLabel(node) && node.word === word),
    rewrite,
  );
}

/** The attributes that an edit bears on may stand anywhere among others. So may keys, where others were passed on. */
function withOtherEntries(rewrite: Rewrite): Rewrite {
  const passesOn = ({ node, children }: Literal): boolean =>
    role.isTag(node) || (node.kind === "object" && children.some((term) => term.type === "hole" && term.many));
  const [old, now] = [[rewrite.pattern], rewrite.fix].map((terms) =>
    partsOf(...terms).filter((term): term is Literal => term.type === "literal" && passesOn(term)),
  ) as [Literal[], Literal[]];
  if (old.length !== 1 || now.length !== 1 || role.isTag(old[0]!.node) !== role.isTag(now[0]!.node)) return rewrite;
  const start = role.isTag(old[0]!.node) ? 2 : 1;
  const attributes = old[0]!.children.slice(start, -1);
  if (!attributes.some((term) => term.type === "literal")) return rewrite;

  const vacancy = (neighbour: Term, id: number): Hole[] =>
    neighbour.type === "hole" && neighbour.many ? [] : [{ type: "hole", id, many: true, nodes: [] }];
  const [first, last] = [
    vacancy(attributes[0]!, unusedId(rewrite)),
    vacancy(attributes.at(-1)!, unusedId(rewrite) + 1),
  ];
  const widened = (term: Term): Term =>
    substitute(term, (tag) =>
      (tag === old[0] || tag === now[0]) && tag.type === "literal"
        ? { ...tag, children: tag.children.toSpliced(-1, 0, ...last).toSpliced(start, 0, ...first) }
        : undefined,
    );
  return { pattern: widened(rewrite.pattern), fix: rewrite.fix.map(widened) };
}
