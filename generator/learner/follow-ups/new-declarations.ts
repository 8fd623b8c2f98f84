// The variables that the examples newly declare at the top of a function, as `const { word } = useWords()`, or of a
// file, as `const log = makeLog()`.
import type { Change, Diff } from "../diff/diff.ts";
import { ancestors, descendants, isWithin, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { declaredBy, hasDied } from "./dead-code.ts";

export interface NewDeclaration {
  /** A statement, or a declarator that joins one. */
  node: Node;
  name: Node;
  diff: Diff;
  /** Those that it accounts for. */
  changes: Change[];
  /** The old statement that it follows, or whose place it takes. */
  neighbour?: Node;
  /** The entry of a parameter that gave the name before. */
  parameter?: Node;
  /** The parameters of its function that its value is made from. */
  sources?: string[];
}

export const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function"];

export function newDeclarations(diffs: readonly Diff[]): NewDeclaration[] {
  const inserted = diffs.flatMap((diff) => diff.changes.flatMap((change) => asInserted(change, diff) ?? []));
  const known = new Set(inserted.filter(({ parameter }) => !parameter).map(({ node }) => node.hash));
  return [...inserted, ...(known.size > 0 ? diffs.flatMap((diff) => inDeadOnesPlace(known, diff)) : [])];
}

function asInserted(change: Change, diff: Diff): NewDeclaration | undefined {
  const node = change.after;
  if (change.type !== "insert" || !node || !/^(lexical_declaration|variable_decla)/.test(node.kind)) return undefined;
  const variables = [...descendants(node)].filter(role.isVariable);
  const [name, ...others] = variables.filter(isDeclared);
  if (!name || others.length > 0 || variables.length < 2) return undefined;
  const block = ancestors(node).find(role.isBlock)!;
  const [owner, outer] = ancestors(node).filter(role.isFunction);
  const sources = variables.flatMap((other) =>
    !isDeclared(other) && originOf(other)?.kind === "local" ? other.word! : [],
  );
  const parameters = owner?.children.find(role.isPositional);
  const isParameter = (word: string): boolean =>
    parameters !== undefined &&
    descendants(parameters).some((other) => other.word === word && role.isDeclaration(other));
  const isOnTop =
    !block.parent || (block.parent === owner && (sources.length > 0 || (!outer && FUNCTIONS.includes(owner.kind))));
  if (!isOnTop || !sources.every(isParameter) || takesOperand(change, diff)) return undefined;

  const lost = owner && sources.length === 0 && lostParameter(name, diff.source.get(owner), diff);
  if (lost) return { node, name, diff, changes: [change, lost.change], parameter: lost.entry };
  const isFresh = (use: Node): boolean =>
    use.word === name.word && role.isVariable(use) && diff.source.get(use)?.word !== use.word && !isWithin(use, node);
  const previous = node.parent!.children[node.parent!.children.indexOf(node) - 1];
  const neighbour = previous && diff.source.get(previous);
  return [...descendants(block)].some(isFresh)
    ? { node, name, diff, changes: [change], neighbour, sources }
    : undefined;
}

/** `({ word, a })` to `({ a })`, or `({ word })` to `()`. */
function lostParameter(name: Node, old: Node | undefined, diff: Diff): { entry: Node; change: Change } | undefined {
  const list = old?.children.find(role.isPositional);
  const entry =
    list && [...descendants(list)].find((node) => role.isShorthand(node) && role.nameOf(node) === name.word);
  if (!entry || entry.kind !== "pair_pattern") return undefined;
  const isAlone = role.entriesOf(entry.parent!).length === 1 && role.entriesOf(list).length === 1;
  const change = diff.changes.find(({ type, before }) =>
    type === "delete" ? before === entry : isAlone && before === list,
  );
  return change && { entry, change };
}

/** Where another declaration died on that very line, the diff takes the two for one that was edited. */
function inDeadOnesPlace(known: ReadonlySet<number>, diff: Diff): NewDeclaration[] {
  return [...descendants(diff.after)]
    .filter(({ hash }) => known.has(hash))
    .flatMap((node): NewDeclaration[] => {
      const old = diff.source.get(node);
      const olds = old && old.hash !== node.hash ? declaredBy(old) : [];
      if (olds.length === 0 || !olds.every((name) => hasDied(name, diff))) return [];
      const changes = diff.changes.filter(({ before }) => isWithin(before, old!));
      return [{ node, name: [...descendants(node)].find(isDeclared)!, diff, changes, neighbour: old }];
    });
}

/** One that holds an argument which the old code lost is a piece of that code's rewrite. */
function takesOperand({ before, after }: Change, diff: Diff): boolean {
  const isArgument = (node: Node): boolean => node.named && role.isArguments(node.parent);
  const given = new Set([...descendants(after!)].filter(isArgument).map(({ hash }) => hash));
  return [...descendants(before)].some((node) => isArgument(node) && given.has(node.hash) && !diff.becomes.has(node));
}

/** The `b` of `const b = kit.b` counts as an import, but is declared all the same. */
function isDeclared(name: Node): boolean {
  const declarator = role.isVariable(name) ? ancestors(name).find(role.isDeclarator) : undefined;
  return role.isDeclaration(name) || (declarator !== undefined && isWithin(name, declarator.children[0]!));
}
