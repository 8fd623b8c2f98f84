// `module.exports` and `exports` become export statements, in the shape that the plan chose.
import { ts } from "ts-morph";
import {
  claimName,
  indentAt,
  insert,
  isDeclaration,
  isWritten,
  nameFromPath,
  nodesIn,
  replace,
  semicolonOf,
  variablesIn,
  type Edit,
} from "../syntax.ts";
import { entryOf, exportsOf, type Exports } from "./commonjs.ts";
import type { Plan } from "./plan.ts";

interface File {
  variables: Map<string, ts.Identifier[]>;
  taken: Set<string>;
  semicolon: string;
}

export function exportEdits(source: ts.SourceFile, { shapes }: Plan): Edit[] {
  const exports = exportsOf(source);
  const variables = variablesIn(source);
  const file = { variables, taken: new Set(variables.keys()), semicolon: semicolonOf(source) };
  const shape = shapes.get(source.fileName);
  const [whole] = exports.wholes;
  const isModule =
    exports.uses.length > 0 || source.statements.some((statement) => /^import\s/.test(statement.getText()));
  const edits = isModule ? dropUseStrict(source) : [];
  if (!whole) return [...edits, ...memberEdits(file, exports)];
  if (shape !== "named")
    return [...edits, ...valueEdits(file, exports, shape === "default" ? "export default " : "export = ")];
  return [...edits, ...listEdits(file, whole.statement, whole.value as ts.ObjectLiteralExpression)];
}

/** `module.exports = value`. If the file goes on to use it, the value needs a name. */
function valueEdits(file: File, { uses, wholes }: Exports, opening: string): Edit[] {
  const { statement, targets, value, variable } = wholes[0]!;
  const source = statement.getSourceFile();
  const head = { start: statement.getStart(), end: value.getStart() };
  const others = uses.filter((use) => !targets.includes(use));
  const exportedAs = (name: string): Edit[] => [
    ...others.map((use) => replace(use, name)),
    insert(source.end, `${source.text.endsWith("\n") ? "" : "\n"}\n${opening}${name}${file.semicolon}\n`),
  ];
  if (variable) return [{ start: targets[0]!.getStart(), end: head.end, text: "" }, ...exportedAs(variable)];
  const isFunction = ts.isFunctionExpression(value) || ts.isClassExpression(value);
  const ownName = isFunction ? value.name?.text : undefined;
  // After `export default`, these would be declarations, and their name would be the file's.
  const wouldDeclare = ownName
    ? !isOnlyInside(file, ownName, value)
    : !isFunction && /^(?:async\s+)?(?:function|class)\b/.test(value.getText());
  if (others.length === 0 && !wouldDeclare) {
    const semicolon =
      isFunction && opening.includes("default") ? [{ start: value.end, end: statement.end, text: "" }] : [];
    return [{ ...head, text: opening }, ...semicolon];
  }
  if (
    isStable(file, value) &&
    !others.some((use) => ts.findAncestor(use, ts.isFunctionLike) && isHidden(file, value.text))
  ) {
    return [{ ...head, text: opening }, ...others.map((use) => replace(use, value.text))];
  }
  const name = ownName && !wouldDeclare ? ownName : claimName(file.taken, nameFromPath(source.fileName), "Module");
  return [{ ...head, text: `const ${name} = ` }, ...exportedAs(name)];
}

/** `exports.name = value`. */
function memberEdits(file: File, { uses, members }: Exports): Edit[] {
  const targets = new Set<ts.Node>(members.map(({ target }) => target));
  const reads = uses
    .map(({ parent }) => parent as ts.PropertyAccessExpression)
    .filter((access) => !targets.has(access));
  return members.flatMap(({ statement, target, value }) => {
    const key = target.name.text;
    const own = reads.filter(({ name }) => name.text === key);
    const isListed = isStable(file, value) && (own.length === 0 || !isHidden(file, value.text));
    const local = isListed ? value.text : localNameOf(file, key, value);
    const renames = own.map((read) => replace(read, local));
    const list = `export { ${local === key ? key : `${local} as ${key}`} }${file.semicolon}`;
    if (isListed) return [replace(statement, list), ...renames];
    const head = { start: statement.getStart(), end: value.getStart() };
    if (local === key) return [{ ...head, text: `export const ${key} = ` }, ...renames];
    return [{ ...head, text: `const ${local} = ` }, insert(statement.end, `\n${list}`), ...renames];
  });
}

/** `module.exports = { a, b: c, d() {} }`. */
function listEdits(file: File, statement: ts.Statement, object: ts.ObjectLiteralExpression): Edit[] {
  const entries = object.properties.map((property) => ({ property, ...entryOf(property)! }));
  const spell = (local: string, key: string): string => (local === key ? key : `${local} as ${key}`);
  if (entries.every(({ value }) => isStable(file, value))) {
    const specifiers = entries.map(({ property, key, value }) => replace(property, spell(value.getText(), key)));
    return [{ start: statement.getStart(), end: object.getStart(), text: "export " }, ...specifiers];
  }

  // What lies between the properties stays, less the commas, so comments and blank lines keep their places.
  const { text } = statement.getSourceFile();
  const listed: string[] = [];
  const parts = entries.map(({ property, key, value }) => {
    const gap = text.slice(property.pos, property.getStart()).replaceAll(`\n${indentAt(property)}`, "\n");
    const isListed = isStable(file, value);
    const local = isListed ? value.getText() : localNameOf(file, key, value);
    if (isListed || local !== key) listed.push(spell(local, key));
    if (isListed) return gap.trimEnd();
    const code = dedented(property, declarationOf(local, value, file.semicolon));
    return `${gap.includes("\n") ? gap : `\n${gap.trimStart()}`}${local === key ? "export " : ""}${code}`;
  });
  const closing = text.slice(object.properties.end, object.end - 1).trimEnd();
  const list = listed.length > 0 ? `\n\nexport { ${listed.join(", ")} }${file.semicolon}` : "";
  return [replace(statement, (parts.join("") + closing + list).trimStart())];
}

function declarationOf(name: string, value: ts.Node, semicolon: string): string {
  if (!ts.isMethodDeclaration(value)) return `const ${name} = ${value.getText()}${semicolon}`;
  const opening = `${value.modifiers ? "async " : ""}function${value.asteriskToken ? "*" : ""}`;
  return `${opening} ${name}${value.getSourceFile().text.slice(value.name.end, value.end)}`;
}

/** A template literal's lines are its value, so code that has one of several lines keeps its indentation. */
function dedented(property: ts.Node, code: string): string {
  const hasLines = nodesIn(property).some((node) => ts.isTemplateLiteral(node) && node.getText().includes("\n"));
  return hasLines ? code : code.replaceAll(`\n${indentAt(property)}`, "\n");
}

/** The export's own name, unless declaring it would hide another or clash. */
function localNameOf(file: File, key: string, value: ts.Node): string {
  const isOwnName = (ts.isFunctionExpression(value) || ts.isClassExpression(value)) && value.name?.text === key;
  const uses = (file.variables.get(key) ?? []).filter(
    (use) => !isOwnName || use.pos < value.pos || use.end > value.end,
  );
  const clashes = uses.some((use) => !isLocal(use)) || (uses.length > 0 && isReadBack(key, value));
  if (!clashes) file.taken.delete(key);
  return claimName(file.taken, key, "Export");
}

/** Whether the module reads its own export, where a local name could hide it. */
function isReadBack(key: string, value: ts.Node): boolean {
  return value.getSourceFile().text.split(`exports.${key}`).length > 2;
}

/** Whether a function around the name has it as a parameter. */
function isLocal(use: ts.Identifier): boolean {
  return !!ts.findAncestor(
    use,
    (above) => ts.isFunctionLike(above) && above.parameters.some(({ name }) => name.getText() === use.text),
  );
}

function isOnlyInside({ variables }: File, name: string, value: ts.Node): boolean {
  return variables.get(name)!.every((use) => use.pos >= value.pos && use.end <= value.end);
}

/** A name that the file declares at the top and never assigns, so that a live binding is no different from a copy. */
function isStable({ variables }: File, value: ts.Node): value is ts.Identifier {
  const uses = ts.isIdentifier(value) ? (variables.get(value.text) ?? []) : [];
  return (
    uses.some((use) => isDeclaration(use) && !ts.findAncestor(use.parent.parent, ts.isFunctionLike)) &&
    !uses.some(isWritten)
  );
}

function isHidden({ variables }: File, name: string): boolean {
  return variables.get(name)!.filter(isDeclaration).length > 1;
}

function dropUseStrict({ statements: [first], text }: ts.SourceFile): Edit[] {
  if (!first || !/^["']use strict["'];?$/.test(first.getText())) return [];
  const gap = /^\n*/.exec(text.slice(first.end))![0];
  const followsHeader = /[^\n]\n$/.test(text.slice(0, first.getStart()));
  return [
    { start: first.getStart(), end: first.end + (followsHeader ? Math.min(gap.length, 1) : gap.length), text: "" },
  ];
}
