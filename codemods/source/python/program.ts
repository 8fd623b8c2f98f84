import { namerFor } from "../editing/naming.ts";
import { parseTree, rangeOf } from "../grammars.ts";
import type { Language, Mention, Program, Source } from "../language.ts";
import { once } from "../once.ts";
import { indentOf, sampleOf } from "../style.ts";
import type { ImportedName } from "./bindings/import-statements.ts";
import { exportOf, originOf, refersTo, usesOf } from "./bindings/origins.ts";
import { bindingAt, scopesOf, type Scopes } from "./bindings/scopes.ts";
import { reach } from "./editing/reach.ts";
import { moduleOf, namedModule, specifierFor } from "./modules.ts";
import { syntaxProblemOf, TOKENS } from "./syntax.ts";

export interface PythonProgram extends Program {
  scopes(): Scopes;
  importedNames(): ImportedName[];
}

export function parseProgram({ path, text }: Source, root: string, language: Language): PythonProgram {
  const tree = once(() => parseTree("Python", text));
  const scopes = once(() => scopesOf(tree(), text.length));
  const importedNames = once(() => scopes().imports.flatMap(({ names }) => names));
  const namer = once(() => namerFor(text));
  const program: PythonProgram = {
    path,
    text,
    language,
    root,
    grammar: () => "Python",
    tree,
    unread: once(() => {
      const errors = tree().findAll({ rule: { kind: "ERROR" } });
      return errors.length === 0 || program.syntaxProblem() ? [] : errors.map(rangeOf);
    }),
    around: () => program,
    syntaxProblem: once(() => syntaxProblemOf(text)),
    comments: once(() =>
      tree()
        .findAll({ rule: { kind: "comment" } })
        .map(rangeOf),
    ),
    style: once(() => {
      const { code, quote } = sampleOf(text, TOKENS);
      return { quote, semicolons: false, indent: indentOf(code) };
    }),
    imports: once(() =>
      importedNames().map((imported) => ({
        ...exportOf(program, imported),
        start: imported.local.start,
        end: imported.local.end,
        local: imported.local.name,
        specifier: imported.source.specifier,
        specifierStart: imported.source.start,
        typeOnly: false,
      })),
    ),
    mentions: once(() => mentionsOf(program)),
    moduleNamed: (name) => namedModule(root, name),
    specifierFor: (module, like) => specifierFor(root, path, module, like),
    exportedNames: once(() => listedInAll(program) ?? publicNames(program)),
    originOf: (range) => originOf(program, range),
    refersTo: (range, wanted) => refersTo(program, range, wanted),
    declarationOf: (name, offset) => bindingAt(scopes(), name, offset)?.declarations[0],
    usesOf: (declaration) => usesOf(program, declaration),
    isReassigned({ start }) {
      const binding = scopes().names.get(start)?.binding;
      const isRebound = binding && new RegExp(String.raw`\bnonlocal\b.*\b${binding.name}\b`).test(text);
      return binding !== undefined && (binding.declarations.length > 1 || Boolean(isRebound));
    },
    hiddenUses: once(() => hiddenUsesOf(program)),
    replaceUse: ({ start, end }, code) => ({ start, end, text: code }),
    reach: (wanted, offsets) => reach(program, wanted, offsets, namer()),
    scopes,
    importedNames,
  };
  return program;
}

function mentionsOf(program: PythonProgram): Mention[] {
  return program.scopes().imports.flatMap(({ from, names }) =>
    (from ? [from] : names.map(({ source }) => source)).map((source) => ({
      ...source,
      // `from a import *` binds names that cannot be seen.
      kind: names.length > 0 ? "import" : "load",
      module: moduleOf(program.root, program.path, source.specifier),
    })),
  );
}

function listedInAll({ text }: PythonProgram): string[] | undefined {
  const lists = text.match(/^__all__\b[^[(\n]*[[(][^\])]*/gm);
  return lists?.flatMap((list) => Array.from(list.matchAll(/["'](\w+)["']/g), (match) => match[1]!));
}

function publicNames(program: PythonProgram): string[] {
  const isPackage = program.path.endsWith("__init__.py");
  return [...program.scopes().top.bindings.values()]
    .filter(
      ({ name, declarations }) =>
        !name.startsWith("_") && (isPackage || declarations.some(({ imported }) => !imported)),
    )
    .map(({ name }) => name);
}

/** What is imported for other modules to take, and what only a quoted annotation or a type comment names. */
function hiddenUsesOf(program: PythonProgram): Set<string> {
  const { text, path } = program;
  const quoted = program.tree().findAll({ rule: { kind: "string", inside: { kind: "type", stopBy: "end" } } });
  const types = [...quoted.map((node) => node.text()), ...(text.match(/# type:.*/g) ?? [])];
  const offered = program.importedNames().filter(({ start, end, local, statement, export: exported }) => {
    const isMarked = /^[^\n#]*#\s*noqa(?!:)|^[^\n#]*#.*F401/.test(text.slice(statement.end, statement.end + 200));
    const isRepeated = exported === local.name && end - start > exported.length;
    return isMarked || isRepeated || (path.endsWith("__init__.py") && statement.from && !listedInAll(program));
  });
  return new Set([
    ...(listedInAll(program) ?? []),
    ...types.flatMap((type) => type.match(/\w+/g) ?? []),
    ...offered.map(({ local }) => local.name),
  ]);
}
