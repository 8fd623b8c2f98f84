// The declarations of what a file imports, without their bodies.
import type { SgNode } from "@ast-grep/napi";
import { rangeOf } from "../../../codemods/checks/draft/names.ts";
import { moduleOf } from "../../../codemods/source/javascript/modules/identity.ts";
import type { Export, Import, Program } from "../../../codemods/source/language.ts";
import { languageOf, limitProblem, parse } from "../../../codemods/source/languages.ts";
import { applyEdits, type Edit } from "../../../codemods/source/text/edits.ts";
import { typeChecker } from "../../../codemods/source/types/checker.ts";
import { textOnDisk } from "../../residual.ts";

const LONGEST_SIGNATURE = 700;
const MOST_HOPS = 4;
const DECLARES =
  /^(export_statement|decorated_definition|(lexical|variable|ambient)_declaration|expression_statement)$/;

/** Returns a look-up from one of a program's imports to its signature. Only `sendable` files are read. */
export function signatureFinder(
  root: string,
  sendable: Iterable<string>,
): (program: Program, name: Import) => string | undefined {
  const paths = [...sendable].filter((path) => languageOf(path));
  const fileOf = new Map(paths.map((path) => [languageOf(path)!.moduleAt(root, path), path]));
  const known = new Map<string, string | undefined>();

  function declared({ module, export: name }: Export, hops: number): string | undefined {
    const path = fileOf.get(module);
    const source = path && { path, text: textOnDisk(root, path) ?? "" };
    if (!source || hops > MOST_HOPS || limitProblem(source)) return undefined;
    const program = parse(source, root);
    const own = declarationsOf(program, name).map((node) => outline(program, node));
    if (own.length > 0) return own.join("\n");
    return passedOn(program, name).reduce<string | undefined>(
      (found, next) => found ?? declared(next, hops + 1),
      undefined,
    );
  }

  /** A package's files are not the project's to send, but the type that the compiler gives its export is public. */
  function typed(program: Program, name: Import): string | undefined {
    const isPackage = program.language.name === "javascript" && !name.module.startsWith(".") && name.export !== "*";
    const type = isPackage ? typeChecker(root)?.typeAt(program, name) : undefined;
    return type && !/^(any$|typeof )/.test(type) ? `const ${name.local}: ${type};` : undefined;
  }

  return (program, name) => {
    const key = `${name.module} ${name.export}`;
    if (!known.has(key)) known.set(key, declared(name, 0) ?? typed(program, name));
    const signature = known.get(key);
    return signature && signature.length > LONGEST_SIGNATURE ? `${signature.slice(0, LONGEST_SIGNATURE)}…` : signature;
  };
}

/** Several for overloads, and for a module as a whole. */
function declarationsOf(program: Program, name: string): SgNode[] {
  const statements = program.tree().children();
  const named = (wanted: string): SgNode[] => statements.filter((node) => namesDeclaredBy(node).includes(wanted));
  if (name !== "*" && name !== "default") return named(name);
  const main = statements.find((node) => /^(export default\b|module\.exports\s*=)/.test(node.text()));
  const alias = main && /(?:default|=)\s*([\w$]+);?$/.exec(main.text())?.[1];
  return alias ? named(alias) : main ? [main] : name === "*" ? program.exportedNames().flatMap(named) : [];
}

function namesDeclaredBy(node: SgNode): string[] {
  const name = node.field("name") ?? node.field("left");
  if (name) return [name.text().replace(/^(module\.)?exports\./, "")];
  return DECLARES.test(String(node.kind())) ? node.children().flatMap(namesDeclaredBy) : [];
}

/** Where a barrel may have got a name from. */
function passedOn(program: Program, name: string): Export[] {
  const reexports = program.text.matchAll(/^export (?:type )?(\*|\{[^}]*\}) from ["']([^"']+)["']/gm);
  return [
    ...program.imports().filter(({ local }) => local === name),
    ...[...reexports].flatMap(([, names = "", specifier = ""]) => {
      const pairs = names.split(/[{},]/).map((pair) =>
        pair
          .trim()
          .replace(/^type /, "")
          .split(/\s+as\s+/),
      );
      const original = names === "*" ? name : pairs.find((pair) => pair.at(-1) === name)?.[0];
      return original ? { module: moduleOf(program.root, program.path, specifier), export: original } : [];
    }),
  ];
}

/** Function bodies go. So do plain values, which say little and may be private. */
function outline(program: Program, declaration: SgNode): string {
  const whole = rangeOf(declaration);
  const cuts = (node: SgNode): Edit[] => {
    const kind = String(node.kind());
    const body = /function|method|lambda/.test(kind) ? node.field("body") : undefined;
    const isValue =
      /^(template_)?string$/.test(kind) && /^(variable_declarator|pair|assignment)/.test(String(node.parent()?.kind()));
    const cut = kind === "comment" || isValue ? node : body;
    if (!cut) return node.children().flatMap(cuts);
    const { start, end } = rangeOf(cut);
    const text = kind === "comment" ? "" : isValue ? '"…"' : cut.text().startsWith("{") ? "{…}" : "…";
    return [{ start: start - whole.start, end: end - whole.start, text }];
  };
  return applyEdits(program.text.slice(whole.start, whole.end), cuts(declaration)).replace(/\n\s*(?=\n)/g, "");
}
