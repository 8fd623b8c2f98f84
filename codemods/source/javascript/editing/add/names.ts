// Gives each import that the file still lacks its final name.
import type { NamedImport, WantedImport } from "../../../language.ts";
import type { Edit } from "../../../text/edits.ts";
import type { ImportStatement } from "../../bindings/import-statements.ts";
import type { Name } from "../../bindings/nodes.ts";
import { bindingAt, rangeOfName, type Binding } from "../../bindings/scopes.ts";
import { isSameModule, moduleOf } from "../../modules/identity.ts";
import type { JavaScriptProgram } from "../../program.ts";
import { RESERVED } from "../reach.ts";
import type { Addition } from "./addition.ts";

/** The renames give back the names that the edit freed, and move their dead holders out of the way until they go. */
export function nameAdditions(
  program: JavaScriptProgram,
  missing: readonly WantedImport[],
  dead: Set<Binding>,
): { additions: Addition[]; renames: Edit[] } {
  const taken = new Set(missing.map(({ local }) => local));
  const renames: Edit[] = [];
  const additions = missing.flatMap((asked): Addition[] => {
    const wanted = { ...asked, module: program.moduleNamed(asked.module) };
    if (isImported(program, wanted, dead)) return [];
    const olds = wanted.replaces ? bindingsOf(program, wanted.replaces) : [];
    const imported = (old: Binding | undefined): Addition["replaced"] => old && program.importedBindings().get(old);
    // Several functions may each `require` it under the one name.
    if (olds[0]?.name === wanted.local)
      return olds.map((old) => ({ ...wanted, uses: old.references, replaced: imported(old) }));

    const uses = program.scopes().globals.get(wanted.local) ?? [];
    const { preferred } = wanted;
    const edits = preferred && !taken.has(preferred) ? renameTo(program, preferred, uses, dead) : undefined;
    const local = edits ? preferred! : wanted.local;
    taken.add(local);
    for (const edit of edits ?? []) renames.push(edit);
    return [{ ...wanted, local, uses, replaced: imported(olds[0]) }];
  });
  const names = new Set(additions.map(({ local }) => local));
  for (const { declarations } of [...dead].filter(({ name }) => names.has(name))) {
    const suffix = `$dead${declarations[0]!.start}`;
    renames.push(...declarations.map((node) => ({ ...rangeOfName(node), text: node.name + suffix })));
  }
  return { additions, renames };
}

export function statementsOf(program: JavaScriptProgram, module: string): ImportStatement[] {
  return program
    .importStatements()
    .filter(({ specifier }) => isSameModule(moduleOf(program.root, program.path, specifier), module));
}

export function bindingsOf(program: JavaScriptProgram, { module, export: exported, local }: NamedImport): Binding[] {
  return statementsOf(program, module)
    .flatMap(({ names }) => names.filter((name) => name.local.name === local && name.export === exported))
    .map((name) => program.scopes().names.get(name.local.start)!.binding!);
}

function isImported(program: JavaScriptProgram, wanted: WantedImport, dead: Set<Binding>): boolean {
  if (wanted.local === "") return statementsOf(program, wanted.module).some(({ typeOnly }) => !typeOnly);
  return bindingsOf(program, wanted).some((binding) => binding.scope === program.scopes().top && !dead.has(binding));
}

/** Undefined if anything that stays would hide the name, or be hidden by it. */
function renameTo(program: JavaScriptProgram, name: string, uses: Name[], dead: Set<Binding>): Edit[] | undefined {
  const scopes = program.scopes();
  if (RESERVED.test(name) || scopes.globals.has(name)) return undefined;
  const holders = [scopes.top.bindings.get(name), ...uses.map(({ start }) => bindingAt(scopes, name, start))];
  if (!holders.every((holder) => !holder || dead.has(holder))) return undefined;
  const edits = uses.map((use) => program.replaceUse(rangeOfName(use), name));
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}
