// What a function of the project calls its parameters.
import { buildTree } from "../trees/build.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { homeOf, programOf } from "./modules.ts";

/** As far as they are plain names. Empty where the callee is no import, or its definition is not found. */
export function parametersOf(callee: Node): string[] {
  const origin = originOf(callee);
  if (origin?.kind !== "import" || callee.program.language.name !== "javascript") return [];
  const home = homeOf(callee.program.root, origin);
  const program = programOf(callee.program.root, home.module);
  const name = /^(default|\*)$/.test(home.export) ? role.nameOf(callee) : home.export;
  const functions = program
    ? descendants(buildTree(program), (node) => !role.isFunction(node)).filter(role.isFunction)
    : [];
  const [found, overload] = functions.filter((node) =>
    [node, node.parent!].some((owner) => role.nameOf(role.headOf(owner)!) === name),
  );
  const list = overload ? undefined : found?.children.find(({ kind }) => kind === "formal_parameters");
  const names = (list ? role.entriesOf(list) : []).map(
    (parameter) => (role.isName(parameter) ? parameter : role.headOf(parameter))?.word,
  );
  const end = names.indexOf(undefined);
  return (end < 0 ? names : names.slice(0, end)) as string[];
}
