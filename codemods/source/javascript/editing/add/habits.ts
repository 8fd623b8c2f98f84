// How a file writes its imports.
import { orderOf, type Order } from "../../../editing/order.ts";
import type { ImportStatement } from "../../bindings/import-statements.ts";
import type { Node } from "../../bindings/nodes.ts";
import { settingsFor } from "../../modules/settings.ts";
import type { JavaScriptProgram } from "../../program.ts";
import { extentOf } from "../drop.ts";
import { isNamed } from "./addition.ts";

export interface Habits {
  form: "import" | "require";
  quote: string;
  semicolon: string;
  indent: string;
  /** The space inside braces. */
  padding: string;
  /** The comma after the last name of a list that takes a line a name. */
  trailingComma: string;
  /** A longer statement is broken into a line a name. */
  width: number;
  keyword: string;
  /** `const { a } = require("m")`, rather than `const a = require("m").a`. */
  destructures: boolean;
  /** `import { type A }`, rather than `import type { A }`. */
  inlinesTypes: boolean;
  hasTypes: boolean;
  nameOrder(evidence: number): Order | undefined;
}

/** `model` is the statement to take after where the file's own statements differ. */
export function habitsOf(program: JavaScriptProgram, model: ImportStatement | undefined): Habits {
  const { text } = program;
  const all = program.importStatements();
  const statements = model ? [model, ...all] : all;
  const textOf = ({ node }: ImportStatement): string => text.slice(node.start, node.end);
  const lists = statements
    .map((statement) => /^[^"'=]*?\{([^]*)\}/.exec(textOf(statement))?.[1] ?? "")
    .filter((list) => list.trim());
  const flat = lists.find((list) => !list.includes("\n"));
  const tall = lists.find((list) => list.startsWith("\n"));
  const [first] = statements;
  const required = statements.filter(({ form, names }) => form !== "import" && form !== "equals" && names.length > 0);
  const keyword =
    keywordOf(required[0]?.statement) ?? (/\b(?:const|let)\s/.test(text) || !/\bvar\s/.test(text) ? "const" : "var");
  const named = required.find(({ names }) => names.some(isNamed));
  const typed = statements.find(({ names }) => names.some(({ typeOnly }) => typeOnly));
  const longest = all
    .flatMap((statement) => textOf(statement).split("\n"))
    .reduce((most, line) => Math.max(most, line.length), 0);
  const hasSemicolon = first ? text[extentOf(program, first.statement).end - 1] === ";" : program.style().semicolons;
  const quote = first && text[first.literal.start];
  return {
    form: formOf(program, model),
    quote: quote && quote !== "`" ? quote : (program.style().quote ?? '"'),
    semicolon: hasSemicolon === false ? "" : ";",
    indent: program.style().indent ?? "  ",
    padding: flat === undefined || flat.startsWith(" ") ? " " : "",
    trailingComma: tall === undefined || /,\s*(?:\/\/.*\s*)?$/.test(tall) ? "," : "",
    width: tall === undefined ? Math.max(longest, 120) : ([80, 100, 120].find((width) => longest <= width) ?? longest),
    keyword,
    destructures: named ? named.names[0]!.node.type === "Property" : keyword !== "var" && !readsMembersOut(text),
    inlinesTypes: typed !== undefined && !typed.typeOnly,
    hasTypes: program.code().dialect !== "jsx" || typed !== undefined || /@flow\b/.test(text),
    nameOrder: (evidence) =>
      orderOf(
        all.map(({ names }) => names.filter(isNamed).map((name) => name.export)),
        evidence,
      ),
  };
}

/** A file that writes `const a = kit.a`, and never `const { a } = kit`. */
function readsMembersOut(text: string): boolean {
  return /^const (\w+) = [\w.]+\.\1\b/m.test(text) && !/\b(?:const|let)\s*\{/.test(text);
}

function keywordOf(statement: Node | undefined): string | undefined {
  return statement?.type === "VariableDeclaration" ? statement.kind : undefined;
}

function formOf(program: JavaScriptProgram, model: ImportStatement | undefined): Habits["form"] {
  const { path } = program;
  if (model && !model.typeOnly) return model.form === "require" ? "require" : "import";
  if (path.endsWith(".cjs")) return "require";
  const { globals, program: root } = program.scopes();
  const isModule = root.body.some(
    (node) =>
      /^(?:Import|Export)/.test(node.type) &&
      !("importKind" in node && node.importKind !== "value") &&
      !("exportKind" in node && node.exportKind === "type"),
  );
  if (isModule || /\.(?:m[jt]s|vue|svelte)$/.test(path)) return "import";
  if (["require", "module", "exports", "__dirname"].some((name) => globals.has(name))) return "require";
  if (program.code().dialect !== "jsx") return "import";
  const { packageType } = settingsFor(program.root, path);
  const isStrict = root.body.some((node) => "directive" in node && node.directive === "use strict");
  return packageType === "commonjs" || (packageType !== "module" && isStrict) ? "require" : "import";
}
