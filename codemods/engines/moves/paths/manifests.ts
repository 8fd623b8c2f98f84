// The keys of package.json and tsconfig.json that are known to hold paths.
import { posix } from "node:path";
import type * as Oxc from "oxc-parser";
import { CODE_EXTENSION } from "../../../source/javascript/modules/identity.ts";
import { fileAt, isRelative, type Files } from "../../../source/javascript/modules/resolve.ts";
import { codeOf } from "../../../source/javascript/parsing/scripts.ts";
import { syntaxOf } from "../../../source/javascript/parsing/syntax.ts";
import type { Source } from "../../../source/language.ts";
import type { Edit, Range } from "../../../source/text/edits.ts";
import { buildFolders, type BuildFolders } from "../modules/resolver.ts";
import type { Relocation } from "./relocation.ts";
import { baseOf, repath, type Base } from "./repath.ts";

interface JsonString extends Range {
  /** The keys that lead to it, parted by spaces. Array positions are left out. */
  keys: string;
  value: string;
}

const PACKAGE_PATHS = /^(main|module|source|browser|types|typings|bin|exports|imports|files|workspaces)( |$)/;
const CONFIG_PATHS = /^(extends|files|include|exclude|references path|compilerOptions (baseUrl|rootDirs?|typeRoots))$/;

export function isManifest(path: string): boolean {
  return /(^|\/)(package|[jt]sconfig(\.[\w.-]+)?)\.json$/.test(path);
}

export function manifestEdits(manifest: Source, relocation: Relocation, files: Files): Edit[] {
  const strings = stringsOf(manifest.text);
  const own = baseOf(manifest.path, relocation);
  const placeOf = (place: string): string => placeOfEntry(place, relocation, files);
  const isPackage = posix.basename(manifest.path) === "package.json";
  const build = isPackage ? buildFolders(own.before, files) : undefined;
  const placeOfOutput = (place: string): string =>
    (build && placeOfBuilt(place, build, relocation, files)) ?? placeOf(place);
  return strings.flatMap((string) => {
    const value = isPackage ? packagePath(string, own, placeOfOutput) : configPath(string, own, placeOf, strings);
    return value === string.value ? [] : { start: string.start, end: string.end, text: JSON.stringify(value) };
  });
}

function packagePath({ keys, value }: JsonString, own: Base, placeOf: (place: string) => string): string {
  const isPackageName = /^(imports|browser) /.test(keys) && !isRelative(value);
  if (!PACKAGE_PATHS.test(keys) || isPackageName) return value;
  const path = repath(value, own, placeOf);
  // A package cannot offer a file that has left it.
  return path.startsWith("..") && !value.startsWith("..") ? value : path;
}

function configPath(
  { keys, value }: JsonString,
  own: Base,
  placeOf: (place: string) => string,
  strings: JsonString[],
): string {
  if (keys.startsWith("compilerOptions paths ")) {
    const baseUrl = strings.find((string) => string.keys === "compilerOptions baseUrl")?.value;
    if (baseUrl === undefined) return repath(value, own, placeOf);
    const after = posix.join(own.after, repath(baseUrl, own, placeOf));
    return repath(value, { before: posix.join(own.before, baseUrl), after }, placeOf);
  }
  const isPath = CONFIG_PATHS.test(keys) && (keys !== "extends" || isRelative(value)) && !value.includes("${");
  return isPath ? repath(value, own, placeOf) : value;
}

/** An entry may leave out its file's extension or `index`, and then goes on doing so. */
export function placeOfEntry(place: string, relocation: Relocation, files: Files): string {
  if (relocation.placeOf(place) !== place) return relocation.placeOf(place);
  const file = fileAt(place, files);
  const moved = file && relocation.files.get(file);
  if (!moved || place === "." || file.startsWith(`${place}/`)) return place;
  const [stem, extension] = [moved.replace(/(\.d)?\.\w+$/, ""), posix.extname(place)];
  return file.startsWith(`${place}.`) ? stem : stem + extension;
}

/** What tsc makes of a source file follows that file, as long as it is still among the sources. */
function placeOfBuilt(
  place: string,
  { source, built }: BuildFolders,
  relocation: Relocation,
  files: Files,
): string | undefined {
  const stem = place.replace(CODE_EXTENSION, "");
  const file = place.startsWith(built)
    ? fileAt(posix.join(source, place.slice(built.length).replace(/\.d\.ts$/, ".js")), files)
    : undefined;
  const moved = file && relocation.files.get(file);
  if (!moved?.startsWith(source) || stem === place) return undefined;
  return built + moved.slice(source.length).replace(CODE_EXTENSION, "") + place.slice(stem.length);
}

/** Read as JavaScript, since a tsconfig may hold comments. One that does not parse has none. */
function stringsOf(json: string): JsonString[] {
  const syntax = syntaxOf(codeOf({ path: "json.js", text: `(${json}\n)` }));
  const [statement] = syntax.problem ? [] : syntax.statements();
  const visit = (node: Oxc.Node | null, keys: string[]): JsonString[] => {
    if (node?.type === "ArrayExpression") return node.elements.flatMap((element) => visit(element, keys));
    if (node?.type === "ObjectExpression") return node.properties.flatMap((property) => visit(property, keys));
    if (node?.type === "Property" && node.key.type === "Literal") {
      return visit(node.value, [...keys, String(node.key.value)]);
    }
    if (node?.type !== "Literal" || typeof node.value !== "string") return [];
    return [{ keys: keys.join(" "), value: node.value, start: node.start - 1, end: node.end - 1 }];
  };
  return statement?.type === "ExpressionStatement" ? visit(statement.expression, []) : [];
}
