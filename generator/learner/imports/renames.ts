// A rule that only swaps one import for another says it better as an entry of the import map, which also follows the
// name through re-exports and unused imports.
import { posix } from "node:path";
import type { Export } from "../../../codemods/source/language.ts";
import { identityOf, leavesOf, nodeOf, partsOf, type Rewrite } from "../patterns/term.ts";
import { routesTo } from "../project/routes.ts";
import type { Verdict } from "../search/judge.ts";
import { originOf } from "../trees/node.ts";
import { isMember, isVariable, nameOf } from "../trees/roles.ts";
import { moduleName, type Move } from "./moves.ts";

export function asMoves({ pattern, fix, guards, hits, misses }: Verdict): Move[] | undefined {
  const [result] = fix;
  if (fix.length !== 1 || result?.type !== "literal" || !isVariable(result.node) || guards.length + misses.length > 0)
    return undefined;
  if (pattern.type !== "literal" || !(isVariable(pattern.node) || isMember(pattern.node))) return undefined;
  if (partsOf(pattern).some((term) => term.type !== "literal")) return undefined;

  const old = originOf(pattern.node);
  const source = pattern.node.program.imports().find(({ local }) => local === leavesOf(pattern)[0]!.word);
  const now = result.node.program.imports().find(({ local }) => local === result.node.word);
  if (old?.kind !== "import" || !source || !now || old.export !== nameOf(pattern.node)) return undefined;
  if (identityOf(pattern.node) === identityOf(result.node)) return undefined;
  if (now.local !== now.export && now.local !== old.export) return undefined;
  const move = {
    from: moduleName(source),
    to: moduleName(now),
    keepsLocal: now.local !== now.export && now.export !== "default",
  };
  return hits.map(({ diff }) => ({
    ...move,
    names: [old.export, now.export],
    spelled: [source.specifier, now.specifier],
    diff,
    isRenamed: true,
  }));
}

/** A rule for a word renames it in imports too. Where such a name has a new module as well, the import map sees to that. */
export function movesBeside({ scope, hits }: Verdict): Move[] {
  return (scope === "word" ? hits : []).flatMap(({ node, diff }): Move[] => {
    const [old, now] = [node, diff.becomes.get(node)].map((name) =>
      name && isVariable(name) ? name.program.imports().find(({ local }) => local === name.word) : undefined,
    );
    if (!old || !now || old.module === now.module) return [];
    const spelled: Move["spelled"] = [old.specifier, now.specifier];
    return [{ from: moduleName(old), to: moduleName(now), names: [now.export, now.export], spelled, diff }];
  });
}

/** Where a default export is renamed with its file, the barrels that offer it under its old name. They stay in use. */
export function barrelsOf({ pattern, fix: [result] }: Rewrite): Export[] {
  const [old, now] = [pattern, result].map((term) =>
    term?.type === "literal" && isVariable(term.node) ? originOf(term.node) : undefined,
  );
  if (old?.kind !== "import" || now?.kind !== "import" || old.export !== "default" || now.export !== "default")
    return [];
  const { word, program } = nodeOf(pattern);
  const isRenamed = word !== nodeOf(result!).word && posix.dirname(old.module) === posix.dirname(now.module);
  return isRenamed ? routesTo(program.root, old).filter((route) => route.export === word) : [];
}

export function movesInBarrels(rule: Verdict): Move[] {
  return barrelsOf(rule).map(({ module, export: name }) => ({
    from: module,
    to: module,
    names: [name, nodeOf(rule.fix[0]!).word!],
    spelled: [module, module],
    diff: rule.hits[0]!.diff,
    isRenamed: true,
  }));
}
