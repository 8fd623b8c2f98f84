// Node cannot load TypeScript, so package.json has to name what tsc makes of the converted files.
import type { TsMorphApi } from "likewise-codemod";
import { posix } from "node:path";
import { ts } from "ts-morph";
import { resolve } from "../modules/links.ts";
import { edited, indentAt, insert, nodesIn, replace, type Edit } from "../syntax.ts";
import type { Settings } from "./settings.ts";

interface Package {
  manifest: ts.ObjectLiteralExpression;
  /** For a path as package.json has it: what to write instead, null if that is unknown, or nothing if it stays. */
  builtFrom: (entry: string) => string | null | undefined;
}

const ENTRIES = ["main", "module", "browser", "bin", "exports", "imports"];
const RUNS_A_FILE = /(?<=\b(?:node|nodemon)(?: -\S+)* )[\w./][\w./-]*(?= |$)/g;
const RUNS_TESTS = /\b(?:mocha|tape?|ava|jasmine|node --test)\b/;

export function followWithManifests(api: TsMorphApi, converted: string[], settings: Settings): void {
  const { project, root, markResidual } = api;
  const folders = new Set(converted.map((path) => posix.dirname(path)));
  for (const folder of folders) {
    if (folder.length > root.length) folders.add(posix.dirname(folder));
    const file = project.addSourceFileAtPathIfExists(`${folder}/package.json`);
    const manifest = file && nodesIn(file.compilerNode).find(ts.isObjectLiteralExpression);
    if (!file || !manifest) continue;

    const builtFrom: Package["builtFrom"] = (entry) => {
      const [stem, wildcard] = entry.split("*") as [string, string?];
      const place = posix.join(folder, stem);
      const target = wildcard === undefined ? resolve(project, file.getFilePath(), place) : place;
      if (!converted.some((path) => (wildcard === undefined ? path === target : path.startsWith(place))))
        return undefined;
      const built = builtPathOf(wildcard === undefined ? target! : `${place}*${wildcard}`, converted, settings);
      if (!built?.startsWith(`${folder}/`)) return null;
      return (entry.startsWith("./") ? "./" : "") + built.slice(folder.length + 1);
    };
    const own = { manifest, builtFrom };
    for (const node of unbuiltIn(own)) {
      markResidual({ file, start: node.getStart(), end: node.end }, "this runs code that now has to be built first", {
        hint: "Name what tsc makes of it, and run tsc before it. Or load TypeScript directly, as tsx does.",
      });
    }
    const edits = [...entryEdits(own), ...(folder === root && settings.isNew ? buildEdits(own, settings) : [])];
    if (edits.length > 0)
      project.createSourceFile(file.getFilePath(), edited(file.getFullText(), edits), { overwrite: true });
  }
}

function entryEdits({ manifest, builtFrom }: Package): Edit[] {
  const entries = stringsUnder(manifest, ENTRIES).map((node) => [node, builtFrom(node.text)] as const);
  const scripts = stringsUnder(manifest, ["scripts"]).map(
    (node) => [node, node.text.replace(RUNS_A_FILE, (path) => builtFrom(path) ?? path)] as const,
  );
  const edits = [...entries, ...scripts].flatMap(([node, text]) =>
    text && text !== node.text ? [replace(node, JSON.stringify(text))] : [],
  );
  const byDefault = stringsUnder(manifest, ["main", "exports"]).length === 0 && builtFrom("index.js");
  return byDefault && byDefault !== "index.js" ? [...edits, added(manifest, `"main": "${byDefault}"`)] : edits;
}

/** What goes with a new tsconfig.json: a script that runs it, and its output among the published files. */
function buildEdits({ manifest }: Package, { own }: Settings): Edit[] {
  const [scripts, files] = [valueAt(manifest, "scripts"), valueAt(manifest, "files")];
  const name = own.noEmit ? "typecheck" : "build";
  const edits: Edit[] = [];
  if (!scripts) edits.push(added(manifest, `"scripts": { "${name}": "tsc" }`));
  else if (ts.isObjectLiteralExpression(scripts) && !valueAt(scripts, name))
    edits.push(added(scripts, `"${name}": "tsc"`));
  if (own.outDir && files && ts.isArrayLiteralExpression(files) && !/"(?:\.\/)?dist\/?"/.test(files.getText()))
    edits.push(added(files, '"dist"'));
  return edits;
}

function unbuiltIn({ manifest, builtFrom }: Package): ts.Node[] {
  return [
    ...stringsUnder(manifest, ENTRIES).filter(({ text }) => builtFrom(text) === null),
    ...stringsUnder(manifest, ["scripts"]).filter(
      ({ text }) => RUNS_TESTS.test(text) && builtFrom("test*") !== undefined,
    ),
  ];
}

/** Nothing where tsc only checks. */
function builtPathOf(path: string, converted: string[], { own, included = converted }: Settings): string | undefined {
  if (own.noEmit || own.emitDeclarationOnly) return undefined;
  const built = path.replace(/\.([cm]?)tsx?$/, ".$1js");
  if (!own.outDir) return built;
  let base = own.rootDir ?? included[0]!;
  const holdsAll = (): boolean =>
    included.every((one) => `${one}/`.startsWith(`${base}/`)) && !converted.includes(base);
  while (!own.rootDir && !holdsAll() && base !== "/") base = posix.dirname(base);
  return built.startsWith(`${base}/`) ? posix.join(own.outDir, built.slice(base.length)) : undefined;
}

function valueAt(object: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  return object.properties.filter(ts.isPropertyAssignment).find(({ name }) => name.getText() === `"${key}"`)
    ?.initializer;
}

function stringsUnder(object: ts.ObjectLiteralExpression, keys: string[]): ts.StringLiteral[] {
  return keys
    .flatMap((key) => valueAt(object, key) ?? [])
    .flatMap((value) => [value, ...nodesIn(value)])
    .filter(ts.isStringLiteral)
    .filter((node) => !(ts.isPropertyAssignment(node.parent) && node.parent.name === node));
}

/** At the end of an object or array, laid out like the entry before. */
function added(holder: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression, entry: string): Edit {
  const last = (ts.isArrayLiteralExpression(holder) ? holder.elements : holder.properties).at(-1);
  if (!last) return insert(holder.end - 1, entry);
  return insert(last.end, `,${holder.getText().includes("\n") ? `\n${indentAt(last)}` : " "}${entry}`);
}
