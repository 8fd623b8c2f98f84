// A file with no JSX may hold the interface's labels, or belong to a server or a tool. So it takes more here for a
// string to count as shown.
import type { ASTPath } from "jscodeshift";
import { isCompared } from "./jsx/attributes.ts";
import { isForMachines, NAMES_TEXT, stringsHeldBy, translateShownBy } from "./loose-strings.ts";
import { dottedName, lineage, type File } from "./syntax.ts";
import { decline, isProse, MODULE_LEVEL, wordsIn } from "./wording.ts";

const INTERFACE_KEY =
  /^(?:label|title|placeholder|tooltip|heading|caption|subtitle|\w+(?:Label|Title|Text|Placeholder))$/;
const CAPITALIZED = /^\p{Lu}\p{Ll}+(?:$|[\s,.!?'’…])/u;

export function reviewPlainModule(file: File): void {
  const { j, root, originOf } = file;
  root.find(j.CallExpression).forEach((call) => {
    // A terminal has its prompt and confirm too.
    const isOwnDialog = /^(?:alert|confirm|prompt)$/.test(dottedName(call.node.callee) ?? "");
    if (!isOwnDialog || originOf(call.node.callee)?.kind === "global") translateShownBy(call, file);
  });

  const labelled = root
    .find(j.ObjectProperty)
    .filter(({ node }) => INTERFACE_KEY.test(dottedName(node.key) ?? ""))
    .paths()
    .flatMap((entry) => stringsHeldBy(entry.get("value") as ASTPath));
  const named = [
    ...root
      .find(j.VariableDeclarator)
      .paths()
      .flatMap((one) => textsIn(one.get("init") as ASTPath, dottedName(one.node.id), isExported(one))),
    ...root
      .find(j.AssignmentExpression)
      .paths()
      .filter(({ node }) => /^(?:module\.)?exports\b/.test(dottedName(node.left) ?? ""))
      .flatMap((one) => textsIn(one.get("right") as ASTPath, dottedName(one.node.left), true)),
    ...root
      .find(j.ExportDefaultDeclaration)
      .paths()
      .flatMap((one) => textsIn(one.get("declaration") as ASTPath, undefined, true)),
  ];
  for (const path of new Set([...labelled, ...named])) {
    const isElsewhere = lineage(path).some(({ value }) => j.Function.check(value) || isForMachines(value));
    if (isText(path) && !isElsewhere && !isCompared(wordsIn(path.value), file)) decline(path, MODULE_LEVEL, file);
  }
}

/** A constant or a table holds text if its name says so, or if it is exported and holds nothing else. */
function textsIn(value: ASTPath, name: string | undefined, isOffered: boolean): ASTPath[] {
  const strings = value.value ? stringsHeldBy(value) : [];
  const hasSentence = strings.some((path) => wordsIn(path.value).includes(" "));
  return NAMES_TEXT.test(name ?? "") || (isOffered && hasSentence && strings.every(isText)) ? strings : [];
}

function isText({ value }: ASTPath): boolean {
  return CAPITALIZED.test(wordsIn(value)) && isProse(wordsIn(value));
}

function isExported(declarator: ASTPath): boolean {
  return lineage(declarator)[2]?.value.type === "ExportNamedDeclaration";
}
