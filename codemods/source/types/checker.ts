// Questions about types. Nothing heavy is loaded until one is asked.
import { join, sep } from "node:path";
import type { SourceFile, ts } from "ts-morph";
import { listFiles } from "../../project/list-files.ts";
import { isFile } from "../../project/paths.ts";
import { codeOf } from "../javascript/parsing/scripts.ts";
import type { Source } from "../language.ts";
import type { Range } from "../text/edits.ts";
import { loadTsMorph, settingsFinder, type TypeSettings } from "./compiler.ts";
import { errorFinder, type TypeProblem } from "./errors.ts";
import { WarmProject } from "./warm-project.ts";

export interface TypeChecker {
  /** The type of the code at a range, as the compiler writes it. Undefined where it is `any`. */
  typeAt(source: Source, range: Range): string | undefined;
  /**
   * Whether the code at a range can be used as `type`, which is read in the file's own scope. A name that means
   * nothing there matches a type of that name, or one derived from it. Undefined where the code's type is not known.
   */
  hasType(source: Source, range: Range, type: string): boolean | undefined;
  /**
   * The errors that these texts would bring, beyond the disk's: in their files and in those that import them, or
   * only `within` some paths, which is far quicker.
   */
  newErrors(changed: readonly Source[], within?: readonly string[]): TypeProblem[];
}

const checkers = new Map<string, TypeChecker>();
const configured = new Map<string, boolean>();

/** Undefined where the project has no tsconfig, and so no type errors to speak of. */
export function typeChecker(root: string): TypeChecker | undefined {
  if (!configured.has(root))
    configured.set(
      root,
      listFiles(root).some((path) => path.endsWith("/tsconfig.json")),
    );
  return isFile(join(root, "tsconfig.json")) || configured.get(root) ? typeCheckerOrDefault(root) : undefined;
}

/** A file that no tsconfig covers is read with strict defaults. */
export function typeCheckerOrDefault(root: string): TypeChecker {
  if (!checkers.has(root)) checkers.set(root, createChecker(root));
  return checkers.get(root)!;
}

function createChecker(root: string): TypeChecker {
  const settingsOf = settingsFinder(root);
  const projects = new Map<TypeSettings, WarmProject>();
  const fileOf = (path: string): string => join(root, path).replaceAll(sep, "/");
  const projectOf = (file: string): WarmProject => {
    const settings = settingsOf(file);
    if (!projects.has(settings)) projects.set(settings, new WarmProject(settings));
    return projects.get(settings)!;
  };
  /** Each type that was asked about is declared at the end of the file, where it moves no offset. */
  const asked: string[] = [];

  function open(source: Source): { file: SourceFile; checker: ts.TypeChecker } {
    const { code, component } = codeOf(source);
    const path = fileOf(source.path);
    const warm = projectOf(path);
    const isTyped = /\.[cm]?tsx?$/.test(path) || component;
    const declare = (type: string, i: number): string =>
      isTyped ? `\n;type __asked${i} = ${type};` : `\n/** @type {${type}} */ var __asked${i};`;
    // The compiler passes over JavaScript unless it is told otherwise.
    if (!isTyped && !warm.project.getCompilerOptions().allowJs) warm.project.compilerOptions.set({ allowJs: true });
    const [file] = warm.overlay(new Map([[component ? `${path}.ts` : path, code + asked.map(declare).join("")]]));
    return { file: file!, checker: warm.project.getTypeChecker().compilerObject };
  }

  return {
    typeAt(source, range) {
      const { file, checker } = open(source);
      const type = knownType(checker, file, range);
      return type && checker.typeToString(type, undefined, loadTsMorph().ts.TypeFormatFlags.NoTruncation);
    },
    hasType(source, range, type) {
      if (!asked.includes(type)) asked.push(type);
      const { file, checker } = open(source);
      const actual = knownType(checker, file, range);
      if (!actual) return undefined;
      const name = `__asked${asked.indexOf(type)}`;
      const start = file.getFullText().lastIndexOf(name);
      const wanted = knownType(checker, file, { start, end: start + name.length });
      return wanted ? checker.isTypeAssignableTo(actual, wanted) : isNamed(actual, type.replace(/<.*/s, "").trim());
    },
    newErrors: errorFinder(root, fileOf, projectOf),
  };
}

function knownType(checker: ts.TypeChecker, file: SourceFile, { start, end }: Range): ts.Type | undefined {
  const { ts } = loadTsMorph();
  let node: ts.Node = file.compilerNode;
  const inside = (child: ts.Node): ts.Node | undefined => (child.pos <= start && end <= child.end ? child : undefined);
  for (let child = ts.forEachChild(node, inside); child; child = ts.forEachChild(node, inside)) node = child;
  const type = node === file.compilerNode ? undefined : checker.getTypeAtLocation(node);
  return type && type.flags & ts.TypeFlags.Any ? undefined : type;
}

function isNamed(type: ts.Type, name: string): boolean {
  if (type.aliasSymbol?.name === name || type.getSymbol()?.name === name) return true;
  if (type.isUnion()) return type.types.every((member) => isNamed(member, name));
  if (type.isIntersection()) return type.types.some((member) => isNamed(member, name));
  const declared = (type as Partial<ts.TypeReference>).target ?? type;
  return declared.getBaseTypes()?.some((base) => isNamed(base, name)) ?? false;
}
