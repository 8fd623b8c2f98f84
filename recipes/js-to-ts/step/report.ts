// Every strict error that remains, and every `any` that the compiler would not complain of.
import type { TsMorphApi } from "likewise-codemod";
import { posix } from "node:path";
import { ts, type SourceFile } from "ts-morph";
import { checkerOf, nodesIn } from "./syntax.ts";
import { IMPLICIT_ANY } from "./types/guesses.ts";

const GENERAL_HINT = "Mend the type, not the behaviour. Use no `any`, `@ts-ignore` or cast to silence it.";
const HINTS: [codes: number[], hint: string][] = [
  [IMPLICIT_ANY, "Annotate it with the type that its callers and uses show. If it can be anything, `unknown`."],
  [[2307, 2580, 2582, 2591, 2593, 7016], "Install the package's types, such as @types/node, or declare the module."],
  [[2683, 7009], "If this is a constructor function, make it a class. Otherwise give it a `this` parameter."],
  [[2339, 7053], "Declare the object's whole type where it is created: an interface, or a Record."],
];

export function reportRemains({ project, markResidual }: TsMorphApi, files: SourceFile[]): void {
  const program = project.getProgram().compilerObject;
  for (const file of files) {
    const source = file.compilerNode;
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    for (const { start = 0, length = 0, code, messageText } of errors) {
      const message = typeof messageText === "string" ? messageText : messageText.messageText;
      const hint = HINTS.find(([codes]) => codes.includes(code))?.[1] ?? GENERAL_HINT;
      markResidual(
        { file, start, end: start + length },
        `TS${code}: ${message.replaceAll(`${project.getFileSystem().getCurrentDirectory()}/`, "")}`,
        { hint },
      );
    }
    for (const node of nodesIn(source)) {
      const [reason, hint] = silentProblemOf(node, checkerOf(file)) ?? [];
      if (reason) markResidual({ file, start: node.getStart(), end: node.end }, reason, { hint });
    }
  }
}

function silentProblemOf(node: ts.Node, checker: ts.TypeChecker): [reason: string, hint: string] | undefined {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return ["the type is `any`", "Write the real type, or `unknown`."];
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require") {
    return [
      "this require cannot be hoisted, and gives `any`",
      "Import it at the top if that is safe, or use `await import()`.",
    ];
  }
  if (ts.isNewExpression(node) && !node.typeArguments && !checker.getContextualType(node)) {
    const type = checker.typeToString(checker.getTypeAtLocation(node));
    if (/^(?:\w+<any(?:, any)?>|any\[\])$/.test(type)) return [`this is a ${type}`, "Give it type arguments."];
  }
  return undefined;
}

/** The references in package.json have followed the files, but Node cannot load what they now name. */
export function reportEntryPoints({ project, root, markResidual }: TsMorphApi, converted: SourceFile[]): void {
  const paths = new Set<string>(converted.map((file) => file.getFilePath()));
  const folders = new Set([...paths].map((path) => posix.dirname(path)));
  for (const folder of folders) {
    if (folder.length > root.length) folders.add(posix.dirname(folder));
    const file = project.addSourceFileAtPathIfExists(`${folder}/package.json`);
    for (const { 0: entry, index } of file?.getFullText().matchAll(/(?<=")[^"\s]+\.[cm]?tsx?(?=")/g) ?? []) {
      if (!paths.has(posix.join(folder, entry))) continue;
      markResidual(
        { file: file!, start: index, end: index + entry.length },
        `${entry} has to be built before Node can load it`,
        {
          hint: "Add a build script that runs tsc, and name its output here.",
        },
      );
    }
  }
}
