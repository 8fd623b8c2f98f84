// Writes the guessed types, asks the compiler, and takes back each guess that it objects to.
import { ts } from "ts-morph";
import type { Compiler } from "../compiler.ts";
import { edited, nodesIn, type Edit } from "../syntax.ts";
import { annotate, type Annotatable } from "./annotate.ts";
import { guessesIn, IMPLICIT_ANY } from "./guesses.ts";
import { suspectsOf } from "./suspects.ts";

/** A type that is found in one round lets the next find more. */
const ROUNDS = 3;
/** An implicit `any` is what a guess replaces, and a value that may be null is the code's own affair. */
const BLAMELESS = new Set([...IMPLICIT_ANY, 2531, 2532, 2533, 18047, 18048, 18049]);

interface Trial {
  path: string;
  text: string;
  /** A declaration is known by its place among the file's declarations, which annotating does not change. */
  guesses: Map<number, Edit[]>;
  /** The names by which other files could reach what is guessed at. */
  names: string[];
}

/** Checking is the slow part. So a file that gains nothing is not asked again, and is checked only if it may be affected. */
export function inferTypes(compiler: Compiler, paths: string[]): void {
  const refused = new Map(paths.map((path) => [path, new Set<number>()]));
  const known = new Set(paths.flatMap((path) => errorsIn(compiler, path).map(keyOf)));
  let open = paths;
  for (let round = 0; round < ROUNDS; round++) {
    const trials = open.map((path) => trialOf(compiler, path, refused.get(path)!)).filter(hasGuesses);
    if (trials.length === 0) return;
    const write = (): void => {
      for (const { path, text, guesses } of trials) compiler.write(path, edited(text, [...guesses.values()].flat()));
    };
    for (const error of trials.flatMap(({ path }) => errorsIn(compiler, path))) known.add(keyOf(error));

    write();
    const [own, names] = [new Set(trials.map(({ path }) => path)), new Set(trials.flatMap((trial) => trial.names))];
    const mayBeAffected = (path: string): boolean =>
      own.has(path) ||
      compiler
        .sourceOf(path)
        .text.split(/[^\w$]+/)
        .some((word) => names.has(word));
    const errors = paths.filter(mayBeAffected).flatMap((path) => errorsIn(compiler, path));
    const blamed = new Set(
      errors.filter((error) => !known.has(keyOf(error))).flatMap((error) => suspectsOf(error, compiler.checker())),
    );
    for (const { path, guesses } of trials) {
      for (const [place, declaration] of declarationsIn(compiler.sourceOf(path)).entries()) {
        if (blamed.has(declaration) && guesses.delete(place)) refused.get(path)!.add(place);
      }
    }
    write();
    open = trials.filter(hasGuesses).map(({ path }) => path);
  }
}

function trialOf(compiler: Compiler, path: string, refused: Set<number>): Trial {
  const source = compiler.sourceOf(path);
  const places = new Map(declarationsIn(source).map((declaration, place) => [declaration, place]));
  const trial: Trial = { path, text: source.text, guesses: new Map(), names: [] };
  for (const { declaration, type } of guessesIn(compiler, path)) {
    const place = places.get(declaration);
    if (place === undefined || refused.has(place)) continue;
    trial.guesses.set(place, annotate(declaration, `: ${type}`));
    trial.names.push(...publicNamesOf(declaration));
  }
  return trial;
}

function hasGuesses({ guesses }: Trial): boolean {
  return guesses.size > 0;
}

/** That of the field, function or class, and that of the file, whose default export it may be. None for what is local. */
function publicNamesOf(declaration: Annotatable): string[] {
  const owner = ts.isParameter(declaration) ? declaration.parent : declaration;
  if (ts.findAncestor(owner.parent, ts.isFunctionLike)) return [];
  const named = ts.isConstructorDeclaration(owner) ? owner.parent : owner;
  const stem = /([\w$]+)(?:\/index)?\.\w+$/.exec(declaration.getSourceFile().fileName)?.[1];
  return [ts.getNameOfDeclaration(named)?.getText() ?? "index", stem ?? "index"];
}

function declarationsIn(source: ts.SourceFile): Annotatable[] {
  return nodesIn(source)
    .filter((node) => ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node))
    .filter((node) => !ts.findAncestor(node, ts.isTypeNode) || !!ts.findAncestor(node, ts.isHeritageClause));
}

function errorsIn(compiler: Compiler, path: string): ts.Diagnostic[] {
  return compiler.errorsIn(path).filter(({ code }) => !BLAMELESS.has(code));
}

/** Annotations add no lines, so an error that was there before is still on its line. */
function keyOf({ file, start = 0, code }: ts.Diagnostic): string {
  return `${file?.fileName} ${file?.getLineAndCharacterOfPosition(start).line} ${code}`;
}
