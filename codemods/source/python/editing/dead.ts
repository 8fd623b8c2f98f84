// What an edit to a Python file made dead, and the edits that take it out.
import type { SgNode } from "@ast-grep/napi";
import { cut } from "../../editing/cut.ts";
import { removeItems } from "../../editing/lists.ts";
import { kindOf, partsOf, rangeOf } from "../../grammars.ts";
import { groupBy } from "../../group-by.ts";
import { contains, type Edit, type Range } from "../../text/edits.ts";
import type { Name } from "../bindings/scopes.ts";
import type { PythonProgram } from "../program.ts";

const EFFECTS = ["call", "await", "yield", "named_expression", "assignment", "comment", "for_in_clause"];

/**
 * Imports and a function's plain assignments that were used and are not now, with what only those used.
 * Other modules may take any other name.
 */
export function madeDead(before: PythonProgram, after: PythonProgram): Name[] {
  const old = groupBy(removable(before), keyOf);
  const wasUsed = (name: Name): boolean =>
    old.get(keyOf(name))?.every((other) => before.usesOf(other).length > 0) ?? false;
  let alive = removable(after)
    .filter(wasUsed)
    .map((name) => ({ name, uses: after.usesOf(name) }));
  const dead: Name[] = [];
  for (;;) {
    const dying = alive.filter(({ uses }) => uses.length === 0).map(({ name }) => name);
    if (dying.length === 0) return dead;
    dead.push(...dying);
    const gone = dying.flatMap(({ node }) => (node ? rangeOf(node.parent()!) : []));
    alive = alive
      .filter(({ uses }) => uses.length > 0)
      .map(({ name, uses }) => ({ name, uses: uses.filter((use) => !gone.some((range) => contains(range, use))) }));
  }
}

function keyOf({ text, imported }: Name): string {
  return imported ? `${imported.source.specifier} ${imported.local.name}` : text;
}

function removable(program: PythonProgram): Name[] {
  const { bindings, globals } = program.scopes();
  const isInspected = ["locals", "vars", "eval", "exec"].some((name) => globals.has(name));
  return bindings.flatMap(({ declarations, scope }) =>
    declarations.filter(({ imported, node }) => {
      if (imported) {
        const isGuarded = imported.statement.node.parent()?.parent()?.is("try_statement");
        return !isGuarded && scope.kind !== "class" && !program.hiddenUses().has(imported.local.name);
      }
      const assignment = node!.parent()!;
      const isPlain = kindOf(assignment) === "assignment" && assignment.parent()!.parent()!.is("block");
      const value = isPlain ? assignment.field("right") : undefined;
      const isLocal = scope.kind === "function" && declarations.length === 1 && !isInspected;
      return isLocal && value && !value.find({ rule: { any: EFFECTS.map((kind) => ({ kind })) } });
    }),
  );
}

export function dropEdits(program: PythonProgram, dead: readonly Name[]): Edit[] {
  const gone = new Set<Range | undefined>(dead.map(({ imported }) => imported));
  const touched = [...new Set(dead.flatMap(({ imported }) => imported?.statement ?? []))];
  const emptied = touched.filter(({ names }) => names.every((name) => gone.has(name)));
  const statements = [
    ...emptied.map(({ node }) => node),
    ...dead.flatMap(({ node }) => node?.parent()!.parent() ?? []),
  ];

  const passes = [...groupBy(statements, (node) => node.parent()!.id()).values()].flatMap((group): SgNode[] => {
    const block = group[0]!.parent()!;
    return block.is("block") && partsOf(block).length === group.length ? [group[0]!] : [];
  });
  const withSeparator = (node: SgNode): Range => {
    const { start, end } = rangeOf(node);
    return { start, end: end + (/^[ \t]*;/.exec(program.text.slice(end, end + 20))?.[0].length ?? 0) };
  };
  return [
    ...touched.flatMap((statement) =>
      emptied.includes(statement) ? [] : removeItems(program, statement.names, (item) => gone.has(item)),
    ),
    ...passes.map((node) => ({ ...rangeOf(node), text: "pass" })),
    ...cut(program, statements.filter((node) => !passes.includes(node)).map(withSeparator)),
  ];
}
