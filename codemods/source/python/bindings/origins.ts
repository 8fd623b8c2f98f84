// What a Python name, or a dotted path, stands for.
import type { Export, Origin } from "../../language.ts";
import type { Range } from "../../text/edits.ts";
import { moduleOf } from "../modules.ts";
import type { PythonProgram } from "../program.ts";
import type { ImportedName } from "./import-statements.ts";
import type { Binding } from "./scopes.ts";

export function originOf(program: PythonProgram, range: Range): Origin | undefined {
  const head = program.scopes().names.get(range.start);
  const path = program.text.slice(range.start, range.end).replace(/\s*\.\s*/g, ".");
  if (!head || !/^[\p{ID_Continue}.]+$/u.test(path) || path.split(".")[0] !== head.name.text) return undefined;
  if (!head.binding) return { kind: "global" };
  const meanings = new Set(head.binding.declarations.map(({ imported }) => imported && headOf(program, imported)));
  const [meaning] = meanings;
  const members = path.split(".").slice(1);
  if (meanings.size > 1 || meaning === undefined) {
    const { start, end } = head.binding.declarations[0]!;
    return members.length === 0 ? { kind: "local", declaration: { start, end } } : undefined;
  }
  const full = [meaning, ...members].join(".");
  const isModule = head.binding.declarations.some(
    ({ imported }) => imported!.export === "*" && (members.length === 0 || imported!.local.name === path),
  );
  const dot = full.lastIndexOf(".");
  return {
    kind: "import",
    ...(isModule || dot < 0
      ? { module: full, export: "*" }
      : { module: full.slice(0, dot), export: full.slice(dot + 1) }),
  };
}

/** `from a import b` and `import a.b` reach the same thing, so full dotted names are compared. */
export function refersTo(program: PythonProgram, range: Range, wanted: { module: string; export?: string }): boolean {
  const origin = program.originOf(range);
  if (origin?.kind !== "import") return false;
  const module = program.moduleNamed(wanted.module);
  if (wanted.export === undefined) return origin.module === module || dotted(origin) === module;
  return dotted(origin) === dotted({ module, export: wanted.export });
}

export function dotted({ module, export: exported }: Export): string {
  return exported === "*" || exported === "default" ? module : [module, exported].filter(Boolean).join(".");
}

export function exportOf({ root, path }: PythonProgram, imported: ImportedName): Export {
  return { module: moduleOf(root, path, imported.source.specifier), export: imported.export };
}

/** The dotted name of what the import's first word stands for. */
function headOf(program: PythonProgram, imported: ImportedName): string {
  return imported.local.name.includes(".") ? imported.local.name.split(".")[0]! : dotted(exportOf(program, imported));
}

export function usesOf(program: PythonProgram, declaration: Range): Range[] {
  const { name, binding } = program.scopes().names.get(declaration.start) ?? {};
  if (!name || !binding) return [];
  const path = name.imported?.local.name ?? name.text;
  return binding.references.flatMap(({ start, end }) => {
    const best = bestPath(program.text, binding, start);
    if (best === undefined) return { start, end };
    return best === path ? { start, end: start + path.length } : [];
  });
}

/** With `import a.b` and `import a.c`, a use belongs to the import that spells the most of it, or else to both. */
function bestPath(text: string, { declarations }: Binding, start: number): string | undefined {
  return declarations
    .map((name) => name.imported?.local.name ?? name.text)
    .filter((path) => text.startsWith(path, start) && !/\w/.test(text[start + path.length] ?? ""))
    .sort((a, b) => b.length - a.length)[0];
}
