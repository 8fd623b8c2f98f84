// Rules that declare a variable which the new code needs, where the examples declare it.
import { groupBy } from "../../../codemods/source/group-by.ts";
import { anyOf, ofKinds, type Condition } from "../guards/feature.ts";
import { PLAIN_FUNCTIONS } from "../guards/priors/hooks.ts";
import { localsOfFixes } from "../leftovers/undeclared.ts";
import { documentOf, type RuleDocument, type Written } from "../output/document.ts";
import { slug } from "../output/names.ts";
import { outline } from "../patterns/readings.ts";
import { keyOf, literal, type Rewrite } from "../patterns/term.ts";
import { ancestors, descendants, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { FUNCTIONS, type NewDeclaration } from "./new-declarations.ts";
import { OPENERS } from "./prologue.ts";

const IMPORTS = ["import_statement", "lexical_declaration", "variable_declaration"];

/** Where the declaration goes, and how the summary calls that. */
type Place = Pick<RuleDocument, "rule" | "fix" | "metadata"> & { what: string };

export function neededDeclarations(declarations: readonly NewDeclaration[], rules: readonly Rewrite[]): Written[] {
  const needed = new Set(localsOfFixes(rules).map(({ word }) => word));
  return usualOnes(declarations.filter(({ name, parameter }) => !parameter && needed.has(name.word))).flatMap(
    (group) => {
      const { node, name, sources } = group[0]!;
      const { code, after, language, imports } = spelledOut(group[0]!);
      const word = name.word!;
      const places = ancestors(node).some(role.isFunction)
        ? (besideNeighbour(group, code) ?? [
            { ...atFunctionTop(node, code, { has: usesOf(word) }, sources), what: `a function that uses ${word}` },
          ])
        : inFile(word, code);
      return places.map(({ what, metadata, ...place }, i) => ({
        document: {
          id: slug("declare", word),
          language,
          message: `${what} gets a declaration of ${word}`,
          ...place,
          metadata: { ...metadata, bindings: { ...(metadata?.bindings as object), [word]: "global" }, imports },
        },
        before: what,
        after,
        sites: i === 0 ? group.length : 0,
      }));
    },
  );
}

/** For each name, the declarations that give it its usual value, if most do. */
export function usualOnes(declarations: readonly NewDeclaration[]): NewDeclaration[][] {
  const valueOf = ({ node }: NewDeclaration): number =>
    (role.isDeclarator(node) ? node : node.children.find(role.isDeclarator)!).hash;
  return [...groupBy(declarations, ({ name }) => name.word).values()].flatMap((all) =>
    [...groupBy(all, valueOf).values()].filter((group) => group.length > all.length / 2),
  );
}

export function spelledOut({ node, name }: NewDeclaration): {
  code: string;
  after: string;
  language: string;
  imports: unknown;
} {
  const { document, after } = documentOf({ pattern: literal(name), fix: [literal(node)], guards: [], hits: [] });
  const code = role.isDeclarator(node) ? `${node.parent!.children[0]!.word} ${document.fix};` : document.fix!;
  return { code, after, language: document.language, imports: document.metadata?.imports };
}

/** A function that lies in no other. By React's rules, only a component or a hook may call a hook. */
export function outermostFunction(declaration: Node): Condition {
  const callsHook = [...descendants(declaration)].some(
    (node) => role.isCall(node) && /^use[A-Z]/.test(role.nameOf(node) ?? ""),
  );
  const isNested = { inside: { any: [...FUNCTIONS, "class_body"].map((kind) => ({ kind })), stopBy: "end" } };
  return {
    ...ofKinds(FUNCTIONS),
    not: anyOf([isNested, ...(callsHook ? PLAIN_FUNCTIONS : [])]),
  };
}

export function atFunctionTop(
  declaration: Node,
  code: string,
  condition: Condition,
  sources: string[] = [],
): Pick<Place, "rule" | "fix"> {
  const pattern = { context: "function f() { $$$BODY }", selector: "statement_block" };
  const parameters = { kind: "formal_parameters", all: sources.map((name) => ({ has: usesOf(name) })) };
  const inside = sources.length > 0 ? { has: parameters } : outermostFunction(declaration);
  return { rule: { pattern, inside, ...condition }, fix: `{\n  ${code}\n  $$$BODY\n}` };
}

function usesOf(name: string): Condition {
  return { pattern: name, stopBy: "end" };
}

/** Where it always follows the call whose dead result it stands in for, it does so elsewhere too. */
function besideNeighbour(group: NewDeclaration[], code: string): Place[] | undefined {
  const patterns = group.flatMap(({ neighbour, diff }) => {
    const isEdited = neighbour && diff.becomes.get(neighbour)?.hash !== neighbour.hash;
    return isEdited && role.isCall(neighbour.children.find(role.isDeclarator)?.children.at(-1))
      ? outline(neighbour)
      : [];
  });
  if (patterns.length < group.length || new Set(patterns.map((pattern) => keyOf(pattern))).size > 1) return undefined;
  const { document, before } = documentOf({ pattern: patterns[0]!, fix: [patterns[0]!], guards: [], hits: [] });
  const word = group[0]!.name.word!;
  const rule = { ...document.rule, inside: { kind: "statement_block", has: usesOf(word) } };
  const { metadata } = document;
  const names = /\$[A-Z]\w*/.exec(before)![0];
  return [
    {
      rule,
      fix: code,
      metadata: { ...metadata, unused: [names] },
      what: `a function that uses ${word} and no longer its old source`,
    },
    { rule, fix: `${document.fix}\n${code}`, metadata, what: `a function that uses ${word}` },
  ];
}

/** Below the imports that open the file. With none it goes first, unless that would part a comment from its code. */
function inFile(name: string, code: string): Place[] {
  const inside = { kind: "program", has: usesOf(name) };
  const isImport = { regex: String.raw`^(import[\s{*"']|(const|let|var)\s[^=]*=\s*require\()` };
  const isCode = { regex: String.raw`^[^/#"']`, not: isImport };
  const before = (condition: Condition): Condition => ({ follows: { ...condition, stopBy: "end" } });
  const isLast = { not: { any: [before(isCode), { precedes: { ...isImport, stopBy: isCode } }] } };
  const isFirst = { not: { any: [before(isCode), before(isImport), { follows: { kind: "comment" } }] } };
  return [
    {
      rule: { pattern: "$IMPORT", ...ofKinds(IMPORTS), ...isImport, inside, ...isLast },
      fix: `$IMPORT\n${code}`,
      what: `a file that uses ${name}`,
    },
    {
      rule: { pattern: "$FIRST", ...ofKinds(OPENERS), all: [isCode], inside, ...isFirst },
      fix: `${code}\n$FIRST`,
      what: `a file that uses ${name} and has no imports`,
    },
  ];
}
