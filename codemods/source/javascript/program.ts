import { namerFor } from "../editing/naming.ts";
import type { Language, Program, Source } from "../language.ts";
import { once } from "../once.ts";
import { exportedNamesOf } from "./bindings/exports.ts";
import { hiddenUsesOf } from "./bindings/hidden-uses.ts";
import { importStatementsOf, type ImportedName, type ImportStatement } from "./bindings/import-statements.ts";
import { mentionsOf } from "./bindings/mentions.ts";
import { isReassigned, originOf, refersTo } from "./bindings/origins.ts";
import { bindingAt, rangeOfName, scopesOf, type Binding, type Scopes } from "./bindings/scopes.ts";
import { replaceUse, usesOf } from "./bindings/uses.ts";
import { reach } from "./editing/reach.ts";
import { moduleOf, namedModule } from "./modules/identity.ts";
import { specifierFor } from "./modules/specifier.ts";
import { folded } from "./parsing/fold.ts";
import { codeOf, type Code } from "./parsing/scripts.ts";
import { syntaxOf, syntaxOfMasked } from "./parsing/syntax.ts";
import { treeOf, type Tree } from "./parsing/tree.ts";
import { styleOf } from "./style.ts";

/** A program with what only JavaScript has. As with the rest, nothing is worked out until it is asked for. */
export interface JavaScriptProgram extends Program {
  code(): Code;
  scopes(): Scopes;
  importStatements(): ImportStatement[];
  importedBindings(): Map<Binding, { statement: ImportStatement; name: ImportedName }>;
}

export function asJavaScript(program: Program): JavaScriptProgram {
  if (program.language.name !== "javascript") throw new Error(`${program.path} is not JavaScript`);
  return program as JavaScriptProgram;
}

export function parseProgram({ path, text }: Source, root: string, language: Language): JavaScriptProgram {
  const code = once(() => codeOf({ path, text }));
  const syntax = once(() => syntaxOf(code()));
  let whole: Tree | undefined;
  const tree = (): Tree => (whole ??= treeOf(code(), syntax));
  const excerpts = new Map<string, Program>();
  const scopes = once(() => scopesOf(syntax().statements(), text.length));
  const importStatements = once(() => importStatementsOf(scopes()));
  const importedNames = once(() =>
    importStatements().flatMap((statement) => statement.names.map((name) => ({ statement, name }))),
  );
  const namer = once(() => namerFor(text));
  const program: JavaScriptProgram = {
    path,
    text,
    language,
    root,
    grammar: () => tree().grammar,
    tree: () => tree().root,
    unread: () => tree().unread,
    around(places) {
      const key = places.join();
      const shown = whole || excerpts.has(key) ? undefined : folded(code(), places);
      if (shown !== undefined) excerpts.set(key, withTreeOf(program, { ...code(), code: shown }));
      return excerpts.get(key) ?? program;
    },
    syntaxProblem: () => syntax().problem,
    comments: () => syntax().comments(),
    style: once(() => styleOf(code().code)),
    imports: once(() =>
      importedNames().map(({ statement: { specifier, literal }, name }) => ({
        ...rangeOfName(name.local),
        local: name.local.name,
        module: moduleOf(root, path, specifier),
        export: name.export,
        specifier,
        specifierStart: literal.start + 1,
        typeOnly: name.typeOnly,
      })),
    ),
    mentions: once(() => mentionsOf(program)),
    moduleNamed: (name) => namedModule(root, path, name),
    specifierFor: (module, like) => specifierFor(root, path, module, like),
    exportedNames: once(() => exportedNamesOf(scopes())),
    originOf: (range) => originOf(program, range),
    refersTo: (range, wanted) => refersTo(program, range, wanted),
    declarationOf(name, offset) {
      const [declared] = bindingAt(scopes(), name, offset)?.declarations ?? [];
      return declared && rangeOfName(declared);
    },
    usesOf: (declaration) => usesOf(program, declaration),
    isReassigned({ start }) {
      const binding = scopes().names.get(start)?.binding;
      return binding !== undefined && (binding.declarations.length > 1 || isReassigned(binding));
    },
    hiddenUses: once(() => hiddenUsesOf(program)),
    replaceUse: (use, replacement) => replaceUse(program, use, replacement),
    reach: (wanted, offsets) => reach(program, wanted, offsets, namer()),
    code,
    scopes,
    importStatements,
    importedBindings: once(
      () => new Map(importedNames().map((entry) => [scopes().names.get(entry.name.local.start)!.binding!, entry])),
    ),
  };
  return program;
}

function withTreeOf(program: JavaScriptProgram, shown: Code): JavaScriptProgram {
  const { grammar, root, unread } = treeOf(shown, () => syntaxOfMasked(shown));
  return { ...program, grammar: () => grammar, tree: () => root, unread: () => unread };
}
