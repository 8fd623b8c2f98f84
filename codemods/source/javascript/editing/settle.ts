// Finishes an edit. New imports are added first, while those that they replace can still show where they belong.
import { lostWords, wordPattern } from "../../editing/lost-words.ts";
import { distinct } from "../../editing/naming.ts";
import { shifted } from "../../editing/shift.ts";
import type { Program, WantedImport } from "../../language.ts";
import { applyEdits, type Edit } from "../../text/edits.ts";
import type { Name, Node } from "../bindings/nodes.ts";
import { bindingAt, rangeOfName, type Binding } from "../bindings/scopes.ts";
import { isSameModule, moduleOf, namedModule } from "../modules/identity.ts";
import { asJavaScript, type JavaScriptProgram } from "../program.ts";
import { addEdits } from "./add/add.ts";
import type { Addition } from "./add/addition.ts";
import { madeDead } from "./dead.ts";
import { entryOf } from "./dependency-lists.ts";
import { dropEdits, emptied } from "./drop.ts";
import { RESERVED } from "./reach.ts";
import { removableParts } from "./removable.ts";

export function settle(before: Program, editedText: string, missing: readonly WantedImport[]): string {
  if (missing.length === 0 && !mayHaveKilled(before.text, editedText)) return editedText;
  const reparse = (text: string): JavaScriptProgram =>
    asJavaScript(before.language.parse({ path: before.path, text }, before.root));
  const after = editedText === before.text ? asJavaScript(before) : reparse(editedText);
  if (after.scopes().program.body.length === 0 && after.syntaxProblem()) return editedText;

  const { bindings: dead, entries } = madeDead(asJavaScript(before), after);
  for (const wanted of missing) {
    const old = replacedBy(after, wanted);
    const isUnused = old?.references.length === 0 && !after.hiddenUses().has(old.name);
    if (old && (isUnused || old.name === wanted.local)) dead.add(old);
  }
  const { additions, renames } = nameAdditions(after, distinct(missing), dead);
  const gone = emptied(after, partsOf(after, dead));
  const edits = [...renames, ...addEdits(after, additions, gone)];
  const added = applyEdits(editedText, edits);
  if (dead.size === 0 && entries.length === 0) return added;

  const last = edits.length === 0 ? after : reparse(added);
  const moved = (names: Name[]): { node: Name; binding?: Binding }[] =>
    shifted(
      names.map(({ start }) => start),
      edits,
    ).flatMap((start) => last.scopes().names.get(start) ?? []);
  const stillDead = moved([...dead].map(({ declarations }) => declarations[0]!)).map(({ binding }) => binding!);
  const staleEntries = moved(entries).map(({ node }) => entryOf(node));
  return applyEdits(added, dropEdits(last, [...partsOf(last, stillDead), ...staleEntries]));
}

/** Whether a word that lost a use is still there in a place that could declare it. */
function mayHaveKilled(before: string, after: string): boolean {
  const lost = [...lostWords(before, after)].filter((word) => !RESERVED.test(word));
  if (lost.length > 50) return true;
  // The names that JSX needs are not spelled where it uses them.
  if (/<\/|\/>/.test(before) && !/<\/|\/>/.test(after)) return true;
  return lost.some((word) => {
    const name = wordPattern(word);
    const declared = String.raw`${name}(?:(?<=\b(?:function|class|const|let|var|import|as|type|interface|enum)[\s*]+[\w$]+)|(?<![.'"][\w$]+)(?=\s*(?:[,;}=]|/[/*]|$)))`;
    return after.includes(word) && new RegExp(declared, "m").test(after);
  });
}

function partsOf(program: JavaScriptProgram, bindings: Iterable<Binding>): Node[] {
  return [...bindings].flatMap(
    (binding) => program.importedBindings().get(binding)?.name.node ?? removableParts(program, binding) ?? [],
  );
}

function replacedBy(program: JavaScriptProgram, { replaces }: WantedImport): Binding | undefined {
  if (!replaces) return undefined;
  return [...program.importedBindings()].find(
    ([binding, { statement, name }]) =>
      binding.name === replaces.local &&
      name.export === replaces.export &&
      isSameModule(moduleOf(program.root, program.path, statement.specifier), replaces.module),
  )?.[0];
}

/** Gives each import that the file still lacks its final name, and moves dead imports of that name out of the way. */
function nameAdditions(
  program: JavaScriptProgram,
  missing: readonly WantedImport[],
  dead: Set<Binding>,
): { additions: Addition[]; renames: Edit[] } {
  const scopes = program.scopes();
  const taken = new Set(missing.map(({ local }) => local));
  const renames: Edit[] = [];
  const isDeadImport = (binding: Binding): boolean => dead.has(binding) && program.importedBindings().has(binding);
  const additions = missing.flatMap((wanted): Addition | [] => {
    const module = namedModule(program.root, program.path, wanted.module);
    const replaced = replacedBy(program, wanted);
    const holder = scopes.top.bindings.get(wanted.local);
    if (isImported(program, { ...wanted, module }) && !(holder && dead.has(holder))) return [];
    const uses = replaced?.name === wanted.local ? replaced.references : (scopes.globals.get(wanted.local) ?? []);

    let { local } = wanted;
    const { preferred } = wanted;
    if (preferred && !taken.has(preferred) && !RESERVED.test(preferred) && !scopes.globals.has(preferred)) {
      const holders = [
        scopes.top.bindings.get(preferred),
        ...uses.map(({ start }) => bindingAt(scopes, preferred, start)),
      ];
      const edits = uses.map((use) => program.replaceUse(rangeOfName(use), preferred));
      if (holders.every((other) => !other || isDeadImport(other)) && edits.every((edit) => edit !== undefined)) {
        renames.push(...edits);
        taken.add((local = preferred));
      }
    }
    return { ...wanted, module, local, uses, replaced: replaced && program.importedBindings().get(replaced) };
  });
  const names = new Set(additions.map(({ local }) => local));
  for (const binding of [...dead].filter((other) => isDeadImport(other) && names.has(other.name))) {
    const name = rangeOfName(binding.declarations[0]!);
    renames.push({ ...name, text: `${binding.name}$dead${name.start}` });
  }
  return { additions, renames };
}

function isImported(program: JavaScriptProgram, { module, local, export: exported }: WantedImport): boolean {
  return program
    .importStatements()
    .filter(({ specifier }) => isSameModule(moduleOf(program.root, program.path, specifier), module))
    .some(({ names, typeOnly }) =>
      local === ""
        ? !typeOnly
        : names.some(
            (name) =>
              name.local.name === local &&
              name.export === exported &&
              program.scopes().names.get(name.local.start)?.binding?.scope === program.scopes().top,
          ),
    );
}
