// How new code can refer to an export.
import type { Namer } from "../../editing/naming.ts";
import type { WantedImport } from "../../language.ts";
import { contains } from "../../text/edits.ts";
import { memberOf, parentOf } from "../bindings/nodes.ts";
import { bindingAt, type Binding } from "../bindings/scopes.ts";
import { defaultIsWhole, isSameModule, moduleOf, moduleOfFile, namedModule } from "../modules/identity.ts";
import type { JavaScriptProgram } from "../program.ts";

export function reach(
  program: JavaScriptProgram,
  wanted: WantedImport,
  offsets: readonly number[],
  name: Namer,
): { code: string; missing?: WantedImport } {
  if (wanted.local === "") return { code: "", missing: wanted };
  const module = namedModule(program.root, program.path, wanted.module);
  const isOwn = module === moduleOfFile(program.path) && /^(?!default$)[\w$]+$/.test(wanted.export);
  if (isOwn) return { code: wanted.export };
  const present = [...program.importedBindings()]
    .filter(([, { statement }]) => isSameModule(moduleOf(program.root, program.path, statement.specifier), module))
    .filter(([binding, { statement }]) => isVisible(program, binding, offsets, statement.form === "import"))
    .map(([binding, { statement, name: imported }]) => ({ binding, form: statement.form, ...imported }));
  const usable = present.filter(({ typeOnly }) => !typeOnly || wanted.typeOnly);

  const isWanted = ({ export: exported, form }: (typeof present)[number]): boolean =>
    exported === wanted.export ||
    (exported === "*" && wanted.export === "default" && form !== "import" && defaultIsWhole(program.root, module));
  // A tag must not turn into one of HTML's for being imported under a lower-case name.
  const keepsCase = ({ binding }: { binding: Binding }): boolean =>
    !/^[A-Z]/.test(wanted.local) || !/^[a-z]/.test(binding.name) || !/\.[jt]sx$/.test(program.path);
  const same = usable.filter(isWanted).filter(keepsCase);
  const found = same.find(({ binding }) => binding.name === wanted.local) ?? same[0];
  if (found) return { code: found.binding.name };

  const isNamed = wanted.export !== "*" && wanted.export !== "default" && /^[\w$]+$/.test(wanted.export);
  const hasNamed = present.some((other) => other.export !== "*" && other.export !== "default");
  const starts = new Set(offsets);
  const whole = usable.find(({ binding, export: exported }) => {
    if (exported !== "*" && !(exported === "default" && defaultIsWhole(program.root, module))) return false;
    const members = binding.references.filter((use) => memberOf(parentOf(use))?.object === use);
    return members.some(({ start }) => starts.has(start)) || (exported === "*" && !hasNamed && members.length > 0);
  });
  if (whole && isNamed && !wanted.byName) return { code: `${whole.binding.name}.${wanted.export}` };

  const asType = present.find(({ typeOnly, export: exported }) => typeOnly && exported === wanted.export);
  if (asType) {
    const local = asType.binding.name;
    return { code: local, missing: { ...wanted, local, replaces: { module, export: wanted.export, local } } };
  }
  const missing = name(wanted, isFree(program, wanted.local, offsets));
  return { code: missing.local, missing };
}

function isVisible(program: JavaScriptProgram, binding: Binding, offsets: readonly number[], hoists: boolean): boolean {
  const declaration = binding.declarations[0]!;
  const { statement } = program.importedBindings().get(binding)!.statement;
  const script = program.code().scripts.find((range) => contains(range, declaration));
  if (offsets.length === 0) return binding.scope === program.scopes().top;
  return offsets.every(
    (offset) =>
      bindingAt(program.scopes(), binding.name, offset) === binding &&
      // Code that replaces a whole `require` statement and keeps it can use what it declares.
      (hoists || declaration.start < offset || statement.start === offset) &&
      (!script?.facesMarkup || contains(script, { start: offset, end: offset })),
  );
}

/** A global of that name is in the way, unless the edit is of the global itself and means to import it. */
function isFree(program: JavaScriptProgram, name: string, offsets: readonly number[]): boolean {
  const scopes = program.scopes();
  if (RESERVED.test(name) || scopes.top.bindings.has(name)) return false;
  if (offsets.some((offset) => bindingAt(scopes, name, offset))) return false;
  const starts = new Set(offsets);
  const globals = scopes.globals.get(name);
  return !globals || offsets.length === 0 || globals.some(({ start }) => starts.has(start));
}

export const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;
