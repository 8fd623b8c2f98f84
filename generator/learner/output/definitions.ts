// A helper or a constant is defined by the very code that it replaces elsewhere. There, that code must stay.
import { leavesOf, nodeOf, partsOf, type Rewrite } from "../patterns/term.ts";
import { fileOf, homeOf } from "../project/modules.ts";
import { originOf, type Node } from "../trees/node.ts";
import { isVariable } from "../trees/roles.ts";

/** The project's files that define what the fix imports, unless the pattern could match only where it is imported. */
export function definingFiles({ pattern, fix }: Rewrite): string[] {
  const importsIn = (names: Node[]): { module: string; export: string }[] =>
    names.filter(isVariable).flatMap((name) => {
      const origin = originOf(name);
      return origin?.kind === "import" ? origin : [];
    });
  const { root, language } = nodeOf(pattern).program;
  if (language.name !== "javascript") return [];
  const filesOf = (names: Node[]): string[] =>
    importsIn(names).flatMap((name) => fileOf(root, homeOf(root, name).module) ?? []);
  const written = partsOf(...fix).flatMap((term) => (term.type === "hole" ? [] : term.node));
  const old = filesOf(leavesOf(pattern));
  return [...new Set(filesOf(written))].filter((file) => !old.includes(file));
}
