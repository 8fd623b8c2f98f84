// Finishes an edit. New imports are added first, while those that they replace can still show where they belong.
import { lostWords } from "../../editing/lost-words.ts";
import { distinct } from "../../editing/naming.ts";
import { shifted } from "../../editing/shift.ts";
import type { NamedImport, Program, WantedImport } from "../../language.ts";
import { applyEdits } from "../../text/edits.ts";
import { holdsStatements, parentOf, type Name, type Node } from "../bindings/nodes.ts";
import type { Binding, Occurrence } from "../bindings/scopes.ts";
import { asJavaScript, type JavaScriptProgram } from "../program.ts";
import { addEdits } from "./add/add.ts";
import { bindingsOf, nameAdditions, statementsOf } from "./add/names.ts";
import { madeDead } from "./dead.ts";
import { entryOf } from "./dependency-lists.ts";
import { dropEdits, emptied } from "./drop.ts";
import { RESERVED } from "./reach.ts";
import { removableParts } from "./removable.ts";

/** The start of a line, if what comes next on it is in a comment. */
const IN_COMMENT = /^\s*(?:\/\/|\/?\*(?!.*\*\/))/;
const AFTER_KEYWORD = /\b(?:function|class|const|let|var|import|as|type|interface|enum)[\s*]+$/;
/** What follows a name in an import's list, a pattern or a list of declarators. */
const ENDS_AN_ITEM = /[ \t]*(?:[,;}=\n]|:.*=|\/[/*]|$)/y;

export function settle(
  before: Program,
  editedText: string,
  missing: readonly WantedImport[],
  dropped: readonly NamedImport[] = [],
): string {
  if (missing.length + dropped.length === 0 && !mayHaveKilled(before.text, editedText)) return editedText;
  const reparse = (text: string): JavaScriptProgram =>
    asJavaScript(before.language.parse({ path: before.path, text }, before.root));
  const after = editedText === before.text ? asJavaScript(before) : reparse(editedText);
  if (after.scopes().program.body.length === 0 && after.syntaxProblem()) return editedText;

  const { bindings: dead, entries } = madeDead(asJavaScript(before), after);
  for (const binding of [...superseded(after, missing), ...dropped.flatMap((old) => bindingsOf(after, old))]) {
    dead.add(binding);
  }
  const { additions, renames } = nameAdditions(after, distinct(missing), dead);
  const edits = [...renames, ...addEdits(after, additions, emptied(after, partsOf(after, dead)))];
  const added = applyEdits(editedText, edits);
  if (dead.size + entries.length + dropped.length === 0) return added;

  const last = edits.length === 0 ? after : reparse(added);
  const moved = (names: Name[]): Occurrence[] => {
    const starts = names.map(({ start }) => start);
    return shifted(starts, edits).flatMap((start) => last.scopes().names.get(start) ?? []);
  };
  const stillDead = moved([...dead].map(({ declarations }) => declarations[0]!)).map(({ binding }) => binding!);
  const staleEntries = moved(entries).map(({ node }) => entryOf(node));
  const effects = dropped
    .flatMap(({ local, module }) => (local === "" ? statementsOf(last, module) : []))
    .filter(({ names, statement }) => names.length === 0 && holdsStatements(parentOf(statement)))
    .flatMap(({ node }) => (node.type === "VariableDeclarator" ? [] : node));
  return applyEdits(added, dropEdits(last, [...partsOf(last, stillDead), ...staleEntries, ...effects]));
}

function superseded(program: JavaScriptProgram, missing: readonly WantedImport[]): Binding[] {
  const isUnused = ({ name, references }: Binding): boolean =>
    references.length === 0 && !program.hiddenUses().has(name);
  return missing.flatMap(({ local, replaces }) =>
    replaces ? bindingsOf(program, replaces).filter((old) => old.name === local || isUnused(old)) : [],
  );
}

/** Whether a word that lost a use is still there in a place that could declare it. */
function mayHaveKilled(before: string, after: string): boolean {
  const lost = [...lostWords(before, after)].filter((word) => !RESERVED.test(word));
  if (lost.length > 50) return true;
  // The names that JSX needs are not spelled where it uses them.
  if (/<\/|\/>/.test(before) && !/<\/|\/>/.test(after)) return true;
  return lost.some((word) => {
    for (let at = after.indexOf(word); at >= 0; at = after.indexOf(word, at + word.length)) {
      if (mayDeclare(after, at, at + word.length)) return true;
    }
    return false;
  });
}

function mayDeclare(text: string, start: number, end: number): boolean {
  if (/[\w$]/.test(text[start - 1] ?? "") || /[\w$]/.test(text[end] ?? "")) return false;
  const ahead = text.slice(Math.max(0, start - 200), start);
  const line = ahead.slice(ahead.lastIndexOf("\n") + 1);
  if (IN_COMMENT.test(line)) return false;
  ENDS_AN_ITEM.lastIndex = end;
  return AFTER_KEYWORD.test(line.slice(-20)) || (!/[.'"]/.test(line.at(-1) ?? "") && ENDS_AN_ITEM.test(text));
}

function partsOf(program: JavaScriptProgram, bindings: Iterable<Binding>): Node[] {
  return [...bindings].flatMap(
    (binding) => program.importedBindings().get(binding)?.name.node ?? removableParts(program, binding) ?? [],
  );
}
