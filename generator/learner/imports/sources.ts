// Where the names in a fix come from.
import type { Export, Import } from "../../../codemods/source/language.ts";
import type { Match } from "../patterns/match.ts";
import { nodeOf, partsOf, type Rewrite, type Term } from "../patterns/term.ts";
import { homeOf, isOffered } from "../project/modules.ts";
import { routesTo } from "../project/routes.ts";
import type { Found } from "../search/evidence.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import { isDeclaration, isVariable } from "../trees/roles.ts";

/** How another file comes by this name: by the same import or, if this file exports it, from this file. */
export function importFor(name: Node): Importable | undefined {
  const { program, word } = name;
  const origin = originOf(name);
  if (origin?.kind === "import") return program.imports().find(({ local }) => local === word);
  const isExported =
    origin?.kind === "local" && program.language.name === "javascript" && program.exportedNames().includes(word!);
  if (!isExported || isDeclaration(name)) return undefined;
  const module = program.language.moduleAt(program.root, program.path);
  return { module, export: word!, specifier: module, typeOnly: name.kind === "type_identifier" };
}

export type Importable = Pick<Import, "module" | "export" | "specifier" | "typeOnly">;

/**
 * A new name often comes from wherever an old one did. This is the part of the pattern whose module also gives a name
 * of the fix, where no one module would do for every site.
 */
export function neighbourOf(name: Node, { pattern, hits }: Rewrite & { hits: readonly Match[] }): Term | undefined {
  const sites = hits.filter((hit): hit is Found => "diff" in hit);
  return partsOf(pattern).find((term) => {
    if (term.type === "derived" || (term.type === "hole" && term.many) || !isVariable(nodeOf(term))) return false;
    const olds = sites.map(({ captures, spelled }) =>
      importOf(term.type === "hole" ? captures.get(term.id)?.[0] : spelled.find(({ word }) => word === term.node.word)),
    );
    if (olds.length === 0 || !olds.every((old, i) => old && gainsFrom(old.module, sites[i]!))) return false;
    const now = importOf(name);
    if (!now || !olds.some((old) => old!.module === now.module)) return false;
    return olds.some((old) => old!.module !== now.module) || isOnEveryRoute(name.program.root, olds[0]!, now);
  });
}

function importOf(node: Node | undefined): Export | undefined {
  return node && isVariable(node) ? importFor(node) : undefined;
}

function gainsFrom(module: string, { node, diff }: Found): boolean {
  const result = diff.becomes.get(node);
  const isNew = (part: Node): boolean => diff.source.get(part)?.word !== part.word;
  return (
    result !== undefined && [...descendants(result)].some((part) => importOf(part)?.module === module && isNew(part))
  );
}

function isOnEveryRoute(root: string, old: Export, now: Export): boolean {
  const routes = routesTo(root, old);
  const sharesHome = !isOffered(root, now) || homeOf(root, now).module === homeOf(root, old).module;
  return routes.length > 1 && (sharesHome || routes.every(({ module }) => isOffered(root, { ...now, module })));
}
