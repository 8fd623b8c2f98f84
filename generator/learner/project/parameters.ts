// What a function of the project calls its parameters.
import { buildTree } from "../trees/build.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { homeOf, programOf } from "./modules.ts";

/**
 * For each signature of a function or a constructor, as far as they are plain names. None where the callee is no
 * import, or its definition is not found.
 */
export function parametersOf(callee: Node): string[][] {
  const origin = originOf(callee);
  if (origin?.kind !== "import" || callee.program.language.name !== "javascript") return [];
  const home = homeOf(callee.program.root, origin);
  const program = programOf(callee.program.root, home.module);
  const name = /^(default|\*)$/.test(home.export) ? role.nameOf(callee) : home.export;
  const isSigned = (node: Node): boolean => role.isFunction(node) || /^(function|method)_signature$/.test(node.kind);
  const nameIn = (owner: Node): string | undefined => role.headOf(owner)?.word;
  const isWanted = (node: Node): boolean =>
    (nameIn(node) === "constructor" ? [node.parent!.parent!] : [node, node.parent!]).map(nameIn).includes(name);
  const signatures = program ? descendants(buildTree(program), (node) => !isSigned(node)).filter(isSigned) : [];
  return signatures.filter(isWanted).map(({ children }) => {
    const list = children.find(({ kind }) => kind === "formal_parameters");
    const names = (list ? role.entriesOf(list) : []).map((entry) => (role.isName(entry) ? entry.word : nameIn(entry)));
    const end = names.indexOf(undefined);
    return (end < 0 ? names : names.slice(0, end)) as string[];
  });
}
