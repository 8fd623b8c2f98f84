// Some edits are no pattern of their own: they follow from the others, or are due in every file. They are kept out of
// the search, and made by a later step.
import type { Change, Diff } from "../diff/diff.ts";
import { dropsSideEffect } from "../imports/dropped/side-effects.ts";
import type { Move } from "../imports/moves.ts";
import type { Written } from "../output/document.ts";
import type { Rewrite } from "../patterns/term.ts";
import { namesakesIn } from "../trees/names.ts";
import { descendants, originOf } from "../trees/node.ts";
import { isDeclarator, isFunction, isVariable } from "../trees/roles.ts";
import { cleanupRules, removesDeadCode } from "./dead-code.ts";
import { newlyImported } from "./globals.ts";
import { namedExports } from "./named-exports.ts";
import { neededDeclarations } from "./needed-declarations.ts";
import type { NewDeclaration } from "./new-declarations.ts";
import { addsPrologue, prologues } from "./prologue.ts";

export function isFollowUp(change: Change, diff: Diff, declarations: readonly NewDeclaration[]): boolean {
  return (
    removesDeadCode(change, diff) ||
    declarations.some(({ changes }) => changes.includes(change)) ||
    addsPrologue(change) ||
    dropsSideEffect(change) ||
    allowsAwait(change, diff) ||
    reusesVariable(change, diff)
  );
}

export function followUps(
  diffs: readonly Diff[],
  rules: readonly Rewrite[],
  declarations: readonly NewDeclaration[],
  moves: Move[],
): Written[] {
  // A declaration that takes a dead one's place must come before the rule that only drops that.
  return [
    ...neededDeclarations(declarations, rules),
    ...cleanupRules(diffs),
    ...newlyImported(diffs),
    ...namedExports(moves, diffs),
    ...prologues(diffs),
  ];
}

/** The engine makes a function async when a fix brings `await` into it. */
function allowsAwait({ type, after }: Change, { source }: Diff): boolean {
  if (type !== "insert" || after.kind !== "async") return false;
  const own = descendants(after.parent!, (node) => node === after.parent || !isFunction(node));
  return [...own].some((node) => node.kind === "await_expression" && source.get(node)?.kind !== node.kind);
}

/** A variable holds this same code, and has had the edit. That the author uses it here is tidying, and no second edit. */
function reusesVariable({ type, before, after }: Change, diff: Diff): boolean {
  const origin = type === "replace" && isVariable(after) && !isVariable(before) ? originOf(after) : undefined;
  if (origin?.kind !== "local") return false;
  const declarator = namesakesIn(diff.after, after!.word!).find(
    ({ start }) => start === origin.declaration.start,
  )?.parent;
  const old = isDeclarator(declarator) ? diff.source.get(declarator!) : undefined;
  return old?.children.at(-1)?.hash === before.hash && declarator!.children.at(-1)!.hash !== before.hash;
}
