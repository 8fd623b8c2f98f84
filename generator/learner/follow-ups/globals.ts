// A name that a file used as a global, or declared for itself, and now imports.
import { groupBy } from "../../../codemods/source/group-by.ts";
import type { Import } from "../../../codemods/source/language.ts";
import type { Diff } from "../diff/diff.ts";
import { languageName, type Written } from "../output/document.ts";
import { wantedAs } from "../output/metadata.ts";
import { slug } from "../output/names.ts";
import { descendants, originOf } from "../trees/node.ts";
import { isVariable } from "../trees/roles.ts";

export function newlyImported(diffs: readonly Diff[]): Written[] {
  return [...groupBy(globalsNowImported(diffs), ({ name }) => name.local).values()].map((group) => {
    const { name, diff } = group[0]!;
    const document = {
      id: slug("import", name.local),
      language: languageName(diff.after.program.grammar()),
      message: `${name.local} is imported from ${name.module}`,
      rule: { pattern: name.local },
      fix: name.local,
      metadata: { bindings: { [name.local]: "global" }, imports: { [name.local]: wantedAs(name) } },
    };
    return { document, before: name.local, after: `${name.local}, imported from ${name.module}`, sites: group.length };
  });
}

export function globalsNowImported(diffs: readonly Diff[]): { name: Import; diff: Diff }[] {
  return diffs.flatMap((diff) => {
    const known = new Set(diff.before.program.imports().map(({ local }) => local));
    const fresh = diff.after.program.imports().filter(({ local }) => !known.has(local));
    if (fresh.length === 0) return [];
    const keptUses = [...descendants(diff.after)].filter(
      (node) => isVariable(node) && diff.source.get(node)?.word === node.word && isVariable(diff.source.get(node)!),
    );
    return fresh
      .filter(({ local }) => keptUses.some((use) => use.word === local && originOf(use)?.kind === "import"))
      .map((name) => ({ name, diff }));
  });
}
