// How new Python code can refer to a module, or to a name in one.
import type { Namer } from "../../editing/naming.ts";
import type { WantedImport } from "../../language.ts";
import { dotted, exportOf } from "../bindings/origins.ts";
import { bindingAt } from "../bindings/scopes.ts";
import type { PythonProgram } from "../program.ts";

export function reach(
  program: PythonProgram,
  wanted: WantedImport,
  offsets: readonly number[],
  name: Namer,
): { code: string; missing?: WantedImport } {
  if (wanted.local === "") return { code: "", missing: wanted };
  const scopes = program.scopes();
  const module = program.moduleNamed(wanted.module);
  const full = dotted({ module, export: wanted.export });
  const visible = program.importedNames().filter(({ local, statement }) => {
    const binding = scopes.names.get(local.start)!.binding!;
    // What is imported only for the type checker is not there at run time.
    const isConditional = statement.node.parent()?.parent()?.is("if_statement") && !wanted.typeOnly;
    const isSeen = (offset: number): boolean =>
      local.start < offset && bindingAt(scopes, binding.name, offset) === binding;
    const isSure = !isConditional && program.originOf(local)?.kind === "import";
    return isSure && (offsets.length > 0 ? offsets.every(isSeen) : binding.scope === scopes.top);
  });
  const same = visible.find((imported) => dotted(exportOf(program, imported)) === full);
  if (same) return { code: same.local.name };
  const whole = visible.find((imported) => dotted(exportOf(program, imported)) === module);
  const hasNamed = visible.some((imported) => imported.export !== "*" && exportOf(program, imported).module === module);
  if (whole && !hasNamed && !wanted.byName) return { code: `${whole.local.name}.${wanted.export}` };

  const head = wanted.local.split(".")[0]!;
  const holders = [scopes.top.bindings.get(head), ...offsets.map((offset) => bindingAt(scopes, head, offset))];
  // `import a.b` and `import a.c` share their `a`.
  const isShared =
    full === wanted.local &&
    holders.every(
      (holder) =>
        holder?.declarations.every(
          ({ imported }) =>
            imported?.source.specifier.split(".")[0] === head && imported.local.start === imported.source.start,
        ) ?? true,
    );
  const globals = scopes.globals.get(head);
  const hidesGlobal = globals && offsets.length > 0 && !globals.some(({ start }) => offsets.includes(start));
  const isFree = (isShared || holders.every((holder) => !holder)) && !hidesGlobal;
  const missing = name(isFree ? wanted : { ...wanted, local: wanted.local.replaceAll(".", "_") }, isFree);
  return { code: missing.local, missing };
}
