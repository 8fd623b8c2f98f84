// New code may need a variable that the examples declare at the top of the function, as `const { word } = useWords()`,
// or of the file, as `const log = makeLog()`.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { anyOf, type Condition } from "../guards/feature.ts";
import { localsOfFixes } from "../leftovers/undeclared.ts";
import { documentOf, type RuleDocument, type Written } from "../output/document.ts";
import { slug } from "../output/names.ts";
import { literal, type Rewrite } from "../patterns/term.ts";
import { ancestors, descendants, isWithin, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { OPENERS } from "./prologue.ts";

const IMPORTS = ["import_statement", "lexical_declaration", "variable_declaration"];
const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function"];

/** Whether the change adds a statement that declares a name which the example's other new code uses. */
export function declaresForNewCode(change: Change, diff: Diff): boolean {
  if (change.type !== "insert" || !/^(lexical_declaration|variable_decla)/.test(change.after.kind)) return false;
  const functions = ancestors(change.after).filter(role.isFunction);
  const variables = [...descendants(change.after)].filter(role.isVariable);
  const isSelfContained = variables.every((name) => isDeclared(name) || originOf(name)?.kind !== "local");
  const isFresh = (use: Node): boolean => diff.source.get(use)?.word !== use.word && !isWithin(use, change.after);
  const [name, ...others] = variables.filter(isDeclared);
  const block = ancestors(change.after).find(role.isBlock)!;
  const uses = [...descendants(block)].filter((use) => use.word === name?.word && role.isVariable(use));
  const isOnTop =
    !block.parent ||
    (functions.length === 1 && FUNCTIONS.includes(functions[0]!.kind) && block.parent === functions[0]);
  return (
    isOnTop &&
    isSelfContained &&
    variables.length > 1 &&
    others.length === 0 &&
    uses.some(isFresh) &&
    !takesOperand(change, diff)
  );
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

/** A rule for each such declaration: a file or an outermost function that uses the name, and lacks it, gets it. */
export function neededDeclarations(diffs: readonly Diff[], rules: readonly Rewrite[]): Written[] {
  const added = diffs.flatMap((diff) =>
    diff.changes.filter((change) => declaresForNewCode(change, diff)).map(({ after }) => after!),
  );
  const needed = new Set(localsOfFixes(rules).map(({ word }) => word));
  const nameIn = (declaration: Node): Node => [...descendants(declaration)].find(isDeclared)!;
  const declaratorOf = (node: Node): Node => (role.isDeclarator(node) ? node : node.children.find(role.isDeclarator)!);
  return [...groupBy(added, (declaration) => nameIn(declaration).word!)].flatMap(([name, all]) => {
    const [usual] = [...groupBy(all, (node) => declaratorOf(node).hash).values()].sort((a, b) => b.length - a.length);
    if (!needed.has(name) || usual!.length <= all.length / 2) return [];
    const node = usual![0]!;
    const { document, after } = documentOf({
      pattern: literal(nameIn(node)),
      fix: [literal(node)],
      guards: [],
      hits: [],
    });
    const code = role.isDeclarator(node) ? `${node.parent!.children[0]!.word} ${document.fix};` : document.fix!;
    const owner = ancestors(node).some(role.isFunction) ? "function" : "file";
    return (owner === "file" ? placesInFile(name, code) : [placeInFunction(name, code)]).map((place, i) => ({
      document: {
        id: slug("declare", name),
        language: document.language,
        message: `a ${owner} that now uses ${name} declares it`,
        ...place,
        metadata: { bindings: { [name]: "global" }, imports: document.metadata?.imports },
      },
      before: i === 0 ? `a ${owner} that uses ${name}` : `a file that uses ${name} and has no imports`,
      after,
      sites: i === 0 ? all.length : 0,
    }));
  });
}

type Place = Pick<RuleDocument, "rule" | "fix">;

function placeInFunction(name: string, code: string): Place {
  const inside = {
    ...anyOf(FUNCTIONS.map((kind) => ({ kind }))),
    not: { inside: { any: [...FUNCTIONS, "class_body"].map((kind) => ({ kind })), stopBy: "end" } },
  };
  const pattern = { context: "function f() { $$$BODY }", selector: "statement_block" };
  return { rule: { pattern, inside, has: { pattern: name, stopBy: "end" } }, fix: `{\n  ${code}\n  $$$BODY\n}` };
}

/** Below the imports that open the file. With none it goes first, unless that would part a comment from its code. */
function placesInFile(name: string, code: string): Place[] {
  const inside = { kind: "program", has: { pattern: name, stopBy: "end" } };
  const isImport = { regex: String.raw`^(import[\s{*"']|(const|let|var)\s[^=]*=\s*require\()` };
  const isCode = { regex: String.raw`^[^/#"']`, not: isImport };
  const before = (condition: Condition): Condition => ({ follows: { ...condition, stopBy: "end" } });
  const isLast = { not: { any: [before(isCode), { precedes: { ...isImport, stopBy: isCode } }] } };
  const isFirst = { not: { any: [before(isCode), before(isImport), { follows: { kind: "comment" } }] } };
  return [
    {
      rule: { pattern: "$IMPORT", ...anyOf(IMPORTS.map((kind) => ({ kind }))), ...isImport, inside, ...isLast },
      fix: `$IMPORT\n${code}`,
    },
    {
      rule: { pattern: "$FIRST", ...anyOf(OPENERS.map((kind) => ({ kind }))), all: [isCode], inside, ...isFirst },
      fix: `${code}\n$FIRST`,
    },
  ];
}
