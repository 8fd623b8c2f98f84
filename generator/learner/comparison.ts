// One example, parsed and compared. Imports that came, went or moved are their own kind of edit, and are left out of
// the trees.
import type { Import, Program } from "../../codemods/source/language.ts";
import { contains } from "../../codemods/source/text/edits.ts";
import type { Example } from "../examples/example.ts";
import { parsed } from "../examples/parsed.ts";
import { diffTrees, type Diff } from "./diff/diff.ts";
import { buildTree, remove, reword } from "./trees/build.ts";
import { descendants, namedChildren, type Node } from "./trees/node.ts";
import { isDeclarator } from "./trees/roles.ts";

/** Holding one example out and learning again costs no new parse. */
const compared = new WeakMap<Example, Diff>();

export function compare(example: Example, root: string): Diff {
  if (!compared.has(example)) compared.set(example, diffOf(parsed(example, root)));
  return compared.get(example)!;
}

function diffOf({ before, after }: { before: Program; after: Program }): Diff {
  const olds = buildTree(before);
  const news = buildTree(after, olds);
  const [oldImports, newImports] = [importingNodes(olds), importingNodes(news)];
  for (const [own, others] of [
    [oldImports, newImports],
    [newImports, oldImports],
  ] as const) {
    for (const importing of own) if (!others.some((other) => isRespelled(importing, other))) omit(importing.node);
  }
  // Where `require` becomes `import`, a new spelling of the module is still the import map's business.
  for (const now of newImports) {
    const old = oldImports.find((other) => other.node.kind !== now.node.kind && isRespelled(other, now));
    const specifier = old && [...descendants(now.node)].find(({ kind }) => kind === "string");
    if (specifier) reword(specifier, old.names[0]!.specifier);
  }
  return diffTrees(olds, news);
}

interface Importing {
  node: Node;
  names: Import[];
}

/** The import statements of a file, and the declarators that `require`. */
function importingNodes(tree: Node): Importing[] {
  const imports = tree.program.imports();
  const isImporting = (node: Node): boolean => /^import_(from_)?statement$/.test(node.kind) || isDeclarator(node);
  const namesIn = (node: Node): Import[] =>
    imports.filter((name) => contains(isDeclarator(node) ? node.children[0]! : node, name));
  const enters = (node: Node): boolean => imports.some((name) => contains(node, name));
  return [...descendants(tree, enters)].filter(isImporting).flatMap((node) => {
    const names = namesIn(node);
    return names.length > 0 ? [{ node, names }] : [];
  });
}

/** The same names from the same module. Any difference is one of syntax, which rules can learn. */
function isRespelled(a: Importing, b: Importing): boolean {
  const signature = ({ names }: Importing): string =>
    names
      .map(
        (name) =>
          `${name.local} ${a.node.kind === b.node.kind ? name.module : name.module.replace(/^node:/, "")} ${name.typeOnly} ${a.node.kind !== b.node.kind && name.export === "*" ? "default" : name.export}`,
      )
      .sort()
      .join();
  return signature(a) === signature(b);
}

function omit(node: Node): void {
  const isAlone = isDeclarator(node) && namedChildren(node.parent!).length === 1;
  remove(isAlone ? node.parent! : node);
}
