// New code may need a variable that the examples declare at the top of the function: `const { word } = useWords()`.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { distinct } from "../distinct.ts";
import { anyOf } from "../guards/feature.ts";
import { documentOf, languageName, type RuleDocument, type Written } from "../output/document.ts";
import { slug } from "../output/names.ts";
import { leavesOf, literal, type Rewrite } from "../patterns/term.ts";
import { ancestors, descendants, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";

const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function"];

/** Whether the change adds a statement that declares a name which the example's other new code uses. */
export function declaresForNewCode(change: Change, diff: Diff): boolean {
  if (change.type !== "insert" || change.after.kind !== "lexical_declaration") return false;
  const functions = ancestors(change.after).filter(role.isFunction);
  const variables = [...descendants(change.after)].filter(role.isVariable);
  const isSelfContained = variables.every((name) => role.isDeclaration(name) || originOf(name)?.kind !== "local");
  const isFresh = (use: Node): boolean => diff.source.get(use)?.word !== use.word && !role.isDeclaration(use);
  const [name, ...others] = variables.filter(role.isDeclaration);
  const uses = [...descendants(change.after.parent!)].filter((use) => use.word === name?.word && role.isVariable(use));
  const isOnTop =
    functions.length === 1 && FUNCTIONS.includes(functions[0]!.kind) && change.after.parent!.parent === functions[0];
  return isOnTop && isSelfContained && variables.length > 1 && others.length === 0 && uses.some(isFresh);
}

/** A rule for each such declaration: an outermost function that uses the name, and lacks it, gets it. */
export function neededDeclarations(diffs: readonly Diff[], rules: readonly Rewrite[]): Written[] {
  const added = diffs.flatMap((diff) =>
    diff.changes.filter((change) => declaresForNewCode(change, diff)).map(({ after }) => after!),
  );
  const needed = new Set(localsOfFixes(rules).map(({ word }) => word));
  const nameOf = (statement: Node): string => [...descendants(statement)].find(role.isDeclaration)!.word!;
  return [...groupBy(added, nameOf)].flatMap(([name, statements]) => {
    if (!needed.has(name) || distinct(statements, ({ hash }) => hash).length > 1) return [];
    const statement = statements[0]!;
    const pattern = literal([...descendants(statement)].find(role.isDeclaration)!);
    const { document, after } = documentOf({ pattern, fix: [literal(statement)], guards: [], hits: [] });
    const isFunction = anyOf(FUNCTIONS.map((kind) => ({ kind })));
    const inside = {
      ...isFunction,
      not: { inside: { any: [...FUNCTIONS, "class_body"].map((kind) => ({ kind })), stopBy: "end" } },
    };
    const written: RuleDocument = {
      id: slug("declare", name),
      language: document.language,
      message: `a function that now uses ${name} declares it`,
      rule: {
        pattern: { context: "function f() { $$$BODY }", selector: "statement_block" },
        inside,
        has: { pattern: name, stopBy: "end" },
      },
      fix: `{\n  ${document.fix}\n  $$$BODY\n}`,
      metadata: { bindings: { [name]: "global" }, imports: document.metadata?.imports },
    };
    return { document: written, before: `a function that uses ${name}`, after, sites: statements.length };
  });
}

/** A fix may use a variable that every example had at hand. Where a file lacks it, the result would not run. */
export function undeclaredLeftovers(rules: readonly Rewrite[]): RuleDocument[] {
  return distinct(localsOfFixes(rules), ({ word }) => word).map(({ word, program }) => ({
    id: slug("undeclared", word!),
    language: languageName(program.grammar),
    message: `the new code needs ${word}, which is not declared here`,
    rule: { pattern: word },
    metadata: { bindings: { [word!]: "global" }, blocking: true },
  }));
}

function localsOfFixes(rules: readonly Rewrite[]): Node[] {
  return rules.flatMap(({ pattern, fix }) => {
    const known = new Set(
      [...leavesOf(pattern), ...leavesOf(...fix).filter(role.isDeclaration)].map(({ word }) => word),
    );
    return leavesOf(...fix).filter(
      (leaf) => role.isVariable(leaf) && !known.has(leaf.word) && originOf(leaf)?.kind === "local",
    );
  });
}
