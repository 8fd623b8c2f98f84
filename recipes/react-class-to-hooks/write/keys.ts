// Props and state read best as one variable a key. That works where every use names its keys plainly.
import type { ASTPath } from "jscodeshift";
import type { Use } from "../read/uses.ts";
import { as, childOf, is, isAccess, keyOf, listOf, nameOf, parentOf } from "../tree.ts";
import { isTag, replaceWithName, type Context } from "./context.ts";

/** `this.props.key`, or `const { key, other } = this.props`. */
export interface KeyRead {
  use: Use;
  keys: string[];
  path: ASTPath;
}

/** Nothing if the use needs the object as a whole. */
export function keyReadOf(use: Use): KeyRead | undefined {
  const path = parentOf(use.path);
  if (isAccess(path) && use.path.name === "object") {
    const key = keyOf(path);
    // As a tag, a lower-case variable would be an element of HTML.
    return key && !(isTag(path) && /^[a-z]/.test(key)) ? { use, keys: [key], path } : undefined;
  }
  const isConstant = as(parentOf(path), "VariableDeclaration")?.value.kind === "const";
  if (!isConstant || !is(childOf(path, "id"), "ObjectPattern")) return undefined;
  const entries = listOf(path, "id", "properties");
  const isPlain = entries.every((entry) => keyOf(entry) && keyOf(entry) === nameOf(childOf(entry, "value")));
  return isPlain ? { use, keys: entries.map((entry) => keyOf(entry)!), path } : undefined;
}

/** Where a key's variable will be read, and the declarations that it makes needless. */
export function sitesOf(key: string, reads: KeyRead[]): { sites: ASTPath[]; going: ASTPath[] } {
  const sites = reads.filter(({ use, keys }) => keys.includes(key) && !use.isLate).map(({ path }) => path);
  return { sites, going: sites.filter((path) => is(path, "VariableDeclarator")) };
}

export function readAsVariables({ j, edits }: Context, reads: KeyRead[], names: Map<string, string>): void {
  for (const { keys, path } of reads.filter(({ use }) => !use.isLate)) {
    edits.push(() => {
      if (isAccess(path)) return replaceWithName(j, path, names.get(keys[0]!)!);
      const renamed = keys.filter((key) => names.get(key) !== key);
      if (renamed.length === 0) return void path.prune();
      path.replace(...renamed.map((key) => j.variableDeclarator(j.identifier(key), j.identifier(names.get(key)!))));
    });
  }
}

/** Gives the whole object the first free one of these names. */
export function readAsObject({ j, component, names, edits }: Context, what: string, candidates: string[]): string {
  const sites = component.uses.filter(({ name, isLate }) => name === what && !isLate).map(({ path }) => path);
  const name = names.take(candidates, sites);
  for (const site of sites) edits.push(() => replaceWithName(j, site, name));
  return name;
}
