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

export function sitesOf(key: string, reads: KeyRead[]): { sites: ASTPath[]; going: ASTPath[] } {
  const sites = reads.filter(({ keys }) => keys.includes(key)).map(({ path }) => path);
  return { sites, going: sites.filter((path) => is(path, "VariableDeclarator")) };
}

export function readAsVariables(
  { j, edits, dependencies }: Context,
  reads: KeyRead[],
  names: Map<string, string>,
): void {
  for (const { use, keys, path } of reads) {
    dependencies.set(
      use,
      keys.map((key) => names.get(key)!),
    );
    edits.push(() => {
      if (isAccess(path)) return replaceWithName(j, path, names.get(keys[0]!)!);
      const renamed = keys.filter((key) => names.get(key) !== key);
      if (renamed.length === 0) return void path.prune();
      path.replace(...renamed.map((key) => j.variableDeclarator(j.identifier(key), j.identifier(names.get(key)!))));
    });
  }
}

export function readAsObject({ j, edits, dependencies }: Context, uses: Use[], name: string): void {
  for (const use of uses) {
    // State is one object because parts of it may be changed in place, so only the whole tells of a change.
    const keys = use.name === "props" ? keyReadOf(use)?.keys : undefined;
    dependencies.set(use, keys?.map((key) => `${name}.${key}`) ?? [name]);
    edits.push(() => replaceWithName(j, use.path, name));
  }
}
