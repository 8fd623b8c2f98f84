// Finishes an edit to a Python file. New imports are added first, while those that they replace still hold their places.
import { lostWords, wordPattern } from "../../editing/lost-words.ts";
import { distinct } from "../../editing/naming.ts";
import { shifted } from "../../editing/shift.ts";
import type { NamedImport, Program, WantedImport } from "../../language.ts";
import { applyEdits, type Edit } from "../../text/edits.ts";
import { dotted, exportOf } from "../bindings/origins.ts";
import { bindingAt, type Name } from "../bindings/scopes.ts";
import type { PythonProgram } from "../program.ts";
import { addEdits, type Addition } from "./add.ts";
import { dropEdits, madeDead } from "./dead.ts";

export function settle(
  before: Program,
  editedText: string,
  missing: readonly WantedImport[],
  dropped: readonly NamedImport[] = [],
): string {
  const isLeft = (word: string): boolean => new RegExp(wordPattern(word)).test(editedText);
  if (missing.length + dropped.length === 0 && ![...lostWords(before.text, editedText)].some(isLeft)) return editedText;
  const reparse = (text: string): PythonProgram =>
    before.language.parse({ path: before.path, text }, before.root) as PythonProgram;
  const after = reparse(editedText);
  const superseded = missing.flatMap(({ local, replaces }) =>
    replaces
      ? namesOf(after, replaces).filter((old) => replaces.local === local || after.usesOf(old).length === 0)
      : [],
  );
  const dead = new Set([
    ...madeDead(before as PythonProgram, after),
    ...superseded,
    ...dropped.flatMap((old) => namesOf(after, old)),
  ]);

  const edits: Edit[] = [];
  const additions = distinct(missing).flatMap((asked): Addition[] => {
    const wanted = { ...asked, module: after.moduleNamed(asked.module) };
    const isTop = ({ start }: Name): boolean => after.scopes().names.get(start)!.binding!.scope.kind === "module";
    if (namesOf(after, wanted).some((name) => !dead.has(name) && isTop(name))) return [];
    const olds = wanted.replaces ? namesOf(after, wanted.replaces) : [];
    if (olds.length > 0 && wanted.replaces!.local === wanted.local)
      return olds.map(({ imported }) => ({ ...wanted, replaced: imported }));
    const isTaken = missing.some(({ local }) => local === wanted.preferred);
    const renames = isTaken ? undefined : takeBack(after, wanted, dead);
    edits.push(...(renames ?? []));
    return [
      {
        ...wanted,
        local: renames ? wanted.preferred! : wanted.local,
        replaced: olds.length === 1 ? olds[0]!.imported : undefined,
      },
    ];
  });
  edits.push(...addEdits(after, additions, new Set([...dead].flatMap(({ imported }) => imported ?? []))));
  const added = applyEdits(editedText, edits);
  if (dead.size === 0) return added;

  const last = edits.length === 0 ? after : reparse(added);
  const starts = shifted(
    [...dead].map(({ start }) => start),
    edits,
  );
  return applyEdits(
    added,
    dropEdits(
      last,
      starts.flatMap((start) => last.scopes().names.get(start)?.name ?? []),
    ),
  );
}

function namesOf(program: PythonProgram, named: NamedImport): Name[] {
  return program
    .importedNames()
    .filter((imported) => imported.local.name === named.local && dotted(exportOf(program, imported)) === dotted(named))
    .map(({ local }) => program.scopes().names.get(local.start)!.name);
}

/** The renames that give an import the name that was asked for, if the edit has freed it. */
function takeBack(program: PythonProgram, { local, preferred }: WantedImport, dead: Set<Name>): Edit[] | undefined {
  const scopes = program.scopes();
  if (preferred === undefined || scopes.globals.has(preferred)) return undefined;
  const uses = scopes.globals.get(local) ?? [];
  const holders = [scopes.top.bindings.get(preferred), ...uses.map(({ start }) => bindingAt(scopes, preferred, start))];
  const isFree = holders.every((holder) => holder?.declarations.every((name) => dead.has(name)) ?? true);
  return isFree ? uses.map(({ start, end }) => ({ start, end, text: preferred })) : undefined;
}
