// Writes the guessed types, asks the compiler, and takes back each guess that it objects to.
import { ts, type SourceFile } from "ts-morph";
import { edited, nodesIn, setText } from "../syntax.ts";
import { annotate, type Annotatable } from "./annotate.ts";
import { guessesIn, IMPLICIT_ANY } from "./guesses.ts";
import { suspectsOf } from "./suspects.ts";

/** A type that is found in one round lets the next find more. */
const ROUNDS = 3;
/** An implicit `any` is what a guess replaces, and a value that may be null is the code's own affair. */
const BLAMELESS = new Set([...IMPLICIT_ANY, 2531, 2532, 2533, 18047, 18048, 18049]);

export function inferTypes(files: SourceFile[]): void {
  // A declaration is known by its file and its place among the file's declarations, which annotating does not change.
  const refused = new Map(files.map((file) => [file, new Set<number>()]));
  for (let round = 0; round < ROUNDS; round++) {
    const trials = files.map((file) => {
      const places = new Map(declarationsIn(file).map((declaration, place) => [declaration, place]));
      const guesses = guessesIn(file).flatMap(({ declaration, type }) => {
        const place = places.get(declaration);
        return place === undefined || refused.get(file)!.has(place)
          ? []
          : [{ place, edits: annotate(declaration, `: ${type}`) }];
      });
      return { file, text: file.getFullText(), known: new Set(errorsIn(file).map(keyOf)), guesses };
    });
    if (trials.every(({ guesses }) => guesses.length === 0)) return;
    const write = (): void => {
      for (const { file, text, guesses } of trials) {
        setText(
          file,
          edited(
            text,
            guesses.flatMap(({ place, edits }) => (refused.get(file)!.has(place) ? [] : edits)),
          ),
        );
      }
    };

    write();
    const blamed = new Set(
      trials.flatMap(({ file, known }) =>
        errorsIn(file)
          .filter((error) => !known.has(keyOf(error)))
          .flatMap((error) => suspectsOf(error, file)),
      ),
    );
    for (const { file, guesses } of trials) {
      const declarations = declarationsIn(file);
      for (const { place } of guesses) if (blamed.has(declarations[place]!)) refused.get(file)!.add(place);
    }
    write();
  }
}

function declarationsIn(file: SourceFile): Annotatable[] {
  return nodesIn(file.compilerNode)
    .filter((node) => ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node))
    .filter((node) => !ts.findAncestor(node, ts.isTypeNode) || !!ts.findAncestor(node, ts.isHeritageClause));
}

function errorsIn(file: SourceFile): ts.Diagnostic[] {
  const program = file.getProject().getProgram().compilerObject;
  return program.getSemanticDiagnostics(file.compilerNode).filter(({ code }) => !BLAMELESS.has(code));
}

/** Annotations add no lines, so an error that was there before is still on its line. */
function keyOf({ file, start = 0, code }: ts.Diagnostic): string {
  return `${file?.getLineAndCharacterOfPosition(start).line} ${code}`;
}
