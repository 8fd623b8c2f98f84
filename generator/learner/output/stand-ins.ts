// A package that is imported under a built-in module's name, as graceful-fs is as `fs`, stands in for that module.
// An edit that only changes which of its members is used then holds for the built-in too, if that has the members.
import { createRequire } from "node:module";
import { leavesOf, type Rewrite } from "../patterns/term.ts";
import type { Node } from "../trees/node.ts";

const OFTEN_REPLACED = new Set(["assert", "crypto", "events", "fs", "os", "path", "url", "util"]);

/** The further bindings that a name of the pattern, which is bound to a package, may have. */
export function builtInsLike(
  name: Node,
  module: string,
  { pattern, fix }: Rewrite,
): { module: string; export: string }[] {
  const word = name.word!;
  const isPackage = !module.startsWith(".") && module.replace(/^node:/, "").split("/")[0] !== word;
  if (!isPackage || !OFTEN_REPLACED.has(word) || name.program.language.name !== "javascript") return [];

  const builtIn = createRequire(import.meta.url)(`node:${word}`) as object;
  const usesItsMembers = (leaves: Node[]): boolean => {
    const members = leaves.flatMap((leaf, i) => (leaf.word === word ? [leaves[i + 1]] : []));
    return (
      members.length > 0 && members.every((member) => member?.kind === "property_identifier" && member.word! in builtIn)
    );
  };
  if (!usesItsMembers(leavesOf(pattern)) || !usesItsMembers(leavesOf(...fix))) return [];
  return ["*", "default"].map((whole) => ({ module: word, export: whole }));
}
