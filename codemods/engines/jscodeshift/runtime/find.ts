import { isNode, kindOf, typesUnder, type Node } from "../tree/node.ts";

/** One of ast-types' paths. */
export interface Path {
  value: unknown;
  get: (name: string | number) => Path;
}

/**
 * What jscodeshift's `find` finds, in the same order. That makes a path for every field of every node, which is most
 * of a usual transform's time; this makes paths only on the way to a match.
 */
export function findPaths(root: Path, type: string, accepts: (node: Node) => boolean): Path[] {
  const found: Path[] = [];
  const wanted = typesUnder(type);
  const takesComments = wanted.has("CommentLine") || wanted.has("CommentBlock");
  const names: (string | number)[] = [];
  const paths = [root];

  function pathHere(): Path {
    while (paths.length <= names.length) paths.push(paths.at(-1)!.get(names[paths.length - 1]!));
    return paths.at(-1)!;
  }

  function enter(value: unknown, name: string | number): void {
    if (typeof value !== "object" || value === null) return;
    names.push(name);
    if (isNode(value) && wanted.has(value.type) && accepts(value)) found.push(pathHere());
    descend(value);
    names.pop();
    if (paths.length > names.length + 1) paths.pop();
  }

  function descend(value: unknown): void {
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) enter(value[i], i);
    } else if (isNode(value)) {
      for (const field of kindOf(value).children) enter(value[field], field);
      if (takesComments) enter(value.comments, "comments");
    }
  }

  descend(root.value);
  return found;
}
