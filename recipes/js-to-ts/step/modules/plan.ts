// Decides how each file will export, since its importers have to agree.
import type { TsMorphApi } from "likewise-codemod";
import { ts, type Project, type SourceFile } from "ts-morph";
import type { Compiler } from "../compiler.ts";
import { isDeclaration, isWritten, variablesIn } from "../syntax.ts";
import { entryOf, exportsOf, isEager, isMethod, isRequire, type Exports } from "./commonjs.ts";
import { isInCycle, linksOf, resolve, type Link } from "./links.ts";
import { obstacleIn, type Obstacle } from "./obstacles.ts";
import { endOfFirstEffect } from "./order.ts";

/** Named exports; one value as the default export; or one value as `export =`, which `require` still gives whole. */
export type Shape = "named" | "default" | "assigned";

export interface Plan {
  project: Project;
  links: Link[];
  /** By absolute path, for the files that will be converted. */
  shapes: Map<string, Shape>;
}

export function planModules(
  { project, root, markResidual }: TsMorphApi,
  scripts: SourceFile[],
  compiler: Compiler,
): Plan {
  const links = linksOf(project);
  const [incoming, outgoing] = [groupBy(links, "to"), groupBy(links, "from")];
  const shapes = new Map<string, Shape>();
  for (const file of scripts) {
    const path = file.getFilePath();
    const exports = exportsOf(file.compilerNode);
    const shape =
      twinOf(file) ??
      obstacleIn(compiler.sourceOf(path), compiler.checker()) ??
      cycleIn(exports, outgoing.get(path) ?? [], outgoing) ??
      shapeOf(exports, incoming.get(path) ?? []);
    if (typeof shape === "string") shapes.set(path, shape);
    else markResidual({ file, start: shape.node.getStart(), end: shape.node.end }, shape.reason, { hint: shape.hint });
  }

  // Such a link gets `module.exports` whole, as an ES module's import does under Node.
  const staysAsItIs = ({ from, node }: Link): boolean =>
    !isRequire(node) || !shapes.has(from) || !isEager(node) || node.pos >= endOfFirstEffect(node.getSourceFile());
  for (const [path, shape] of shapes) {
    if (shape !== "default") continue;
    if (incoming.get(path)?.some(staysAsItIs) || isEntryPoint(project, root, path)) shapes.set(path, "assigned");
  }
  return { project, links, shapes };
}

function shapeOf({ uses, wholes, members }: Exports, incoming: Link[]): Shape | Obstacle {
  const [whole] = wholes;
  if (uses.length === 0) return "named";
  const needsObject = incoming.some((link) => link.needsObject);
  const targets = new Set<ts.Node>([...(whole?.targets ?? []), ...members.map(({ target }) => target.expression)]);
  const others = uses.filter((use) => !targets.has(use));
  const obstacle = (node: ts.Node, reason: string): Obstacle => ({
    node,
    reason,
    hint: "Build the exports in one variable, and assign it to module.exports once, at the top level. Then apply again.",
  });

  if (whole) {
    const hasAlias = whole.targets.length > 1;
    const stray = uses.find(
      (use) =>
        !whole.targets.includes(use) &&
        (isWritten(use) || (ts.isIdentifier(use) && !hasAlias) || (use.pos < whole.statement.pos && isEager(use))),
    );
    const sameName = variablesIn(whole.statement.getSourceFile()).get(whole.variable ?? "") ?? [];
    const isReadBack = uses.length > whole.targets.length;
    const isUnsure = sameName.some(isWritten) || (isReadBack && sameName.filter(isDeclaration).length > 1);
    if (stray || isUnsure || whole.targets.every(ts.isIdentifier))
      return obstacle(stray ?? whole.statement, "the module's exports are replaced while it runs");
    const { value } = whole;
    const isList =
      ts.isObjectLiteralExpression(value) && value.properties.length > 0 && value.properties.every(entryOf);
    return isList && !whole.variable && !isReadBack && !needsObject ? "named" : "default";
  }

  const names = members.map(({ target }) => target.name.text);
  const odd =
    others.find(
      ({ parent }) => !ts.isPropertyAccessExpression(parent) || isWritten(parent) || !names.includes(parent.name.text),
    ) ??
    members.find(({ target, value }, i) => {
      const name = target.name.text;
      return names.indexOf(name) < i || /^(?:default|__esModule)$/.test(name) || isMethod(name, value);
    })?.target;
  if (odd) return obstacle(odd, "the module's exports are not a fixed list of names");
  return needsObject
    ? obstacle(uses[0]!, "another file uses these exports as an object, which named exports are not")
    : "named";
}

/** Exporting before requiring is how CommonJS modules survive a cycle, and hoisted imports undo it. */
function cycleIn({ uses: [first] }: Exports, links: Link[], outgoing: Map<string, Link[]>): Obstacle | undefined {
  const late = links.find(
    (link) => first && link.node.pos > first.pos && isEager(first) && isEager(link.node) && isInCycle(link, outgoing),
  );
  return (
    late && {
      node: late.node,
      reason: "this require closes a cycle, and must run after the exports above it",
      hint: "Break the cycle.",
    }
  );
}

function twinOf(file: SourceFile): Obstacle | undefined {
  const stem = file.getFilePath().replace(/jsx?$/, "");
  const twin = ["ts", "tsx"].map((ending) => file.getProject().getSourceFile(stem + ending)).find(Boolean);
  const node = file.compilerNode.statements[0] ?? file.compilerNode.endOfFileToken;
  return (
    twin && {
      node,
      reason: `${twin.getBaseName()} exists already`,
      hint: "If this file is built from it, ignore it in git.",
    }
  );
}

/** Other packages require it. */
function isEntryPoint(project: Project, root: string, path: string): boolean {
  const disk = project.getFileSystem();
  for (let folder = path; folder.length > root.length;) {
    folder = folder.slice(0, folder.lastIndexOf("/"));
    if (!disk.fileExistsSync(`${folder}/package.json`)) continue;
    const manifest = disk.readFileSync(`${folder}/package.json`);
    if (/"private"\s*:\s*true/.test(manifest)) return false;
    const named = Array.from(
      manifest.matchAll(/"(?:main|require|default|exports|\.[^"]*)"\s*:\s*"([^"]+)"/g),
      (match) => match[1]!,
    );
    return (named.length > 0 ? named : ["index.js"]).some(
      (entry) => resolve(project, `${folder}/package.json`, `./${entry}`) === path,
    );
  }
  return false;
}

function groupBy(links: Link[], key: "from" | "to"): Map<string, Link[]> {
  const groups = new Map<string, Link[]>(links.map((link) => [link[key], []]));
  for (const link of links) groups.get(link[key])!.push(link);
  return groups;
}
