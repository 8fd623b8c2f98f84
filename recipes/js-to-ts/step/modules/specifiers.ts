// Paths that have to go on leading to their files once the code is built into another folder.
import { posix } from "node:path";
import { ts, type Project } from "ts-morph";
import { claimName, insert, nameFromPath, nodesIn, replace, semicolonOf, variablesIn, type Edit } from "../syntax.ts";
import { isEager, isRequire, type Require } from "./commonjs.ts";
import { resolve } from "./links.ts";

const OWN_FOLDER = /^[./]+$/;

/** For each `require` that waits to be called. tsc copies only the JSON that is imported, and loading that has no effect. */
export function lazyRequireEdits(source: ts.SourceFile, project: Project): Edit[] {
  const taken = new Set(variablesIn(source).keys());
  const imported = new Map<string, string>();
  const calls = nodesIn(source)
    .filter(isRequire)
    .filter((call) => !isEager(call));
  return calls.flatMap((call) => {
    const [path] = call.arguments;
    const target = resolve(project, source.fileName, path.text);
    const mayBeMissing = ts.findAncestor(call, (above) => ts.isTryStatement(above) || ts.isIfStatement(above));
    if (!target?.endsWith(".json") || mayBeMissing)
      return OWN_FOLDER.test(path.text) ? [replace(path, specifierOf(call, target))] : [];
    if (imported.has(target)) return [replace(call, imported.get(target)!)];

    const name = claimName(taken, `${nameFromPath(target)}Json`, "");
    imported.set(target, name);
    const declaration = `import ${name} from ${specifierOf(call, target)}${semicolonOf(source)}`;
    const last = source.statements.findLast(ts.isImportDeclaration);
    const top = ts.getShebang(source.text)?.length;
    const place = last?.end ?? top;
    return [
      place === undefined ? insert(0, `${declaration}\n`) : insert(place, `\n${declaration}`),
      replace(call, name),
    ];
  });
}

/** JSON needs its extension, and a package's own folder must not lead through a `main` that will name built code. */
export function specifierOf(call: Require, target: string | undefined): string {
  const [literal] = call.arguments;
  const quote = literal.getText().startsWith("'") ? "'" : '"';
  let path = literal.text;
  if (target?.endsWith(".json") && !path.endsWith(".json")) path += ".json";
  else if (target && OWN_FOLDER.test(path)) {
    path = posix
      .relative(posix.dirname(call.getSourceFile().fileName), target)
      .replace(/\.jsx?$|\.tsx?$/, "")
      .replace(/^(?!\.\.\/)/, "./");
  }
  return quote + path + quote;
}
