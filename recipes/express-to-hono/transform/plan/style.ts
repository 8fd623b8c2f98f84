// New code in the manner of the file that it joins.
import { ts } from "ts-morph";
import { type Plan, replace } from "./plan.ts";
import { descendantsOf } from "./syntax.ts";

interface Style {
  quote: string;
  semicolon: string;
  indent: string;
  names: Set<string>;
}

const styles = new WeakMap<ts.SourceFile, Style>();

export function styleOf(node: ts.Node): Style {
  const file = node.getSourceFile();
  if (!styles.has(file)) {
    const nodes = descendantsOf(file);
    const statements = nodes.filter((each) => ts.isVariableStatement(each) || ts.isExpressionStatement(each));
    const ended = statements.filter(({ end }) => file.text[end - 1] === ";");
    styles.set(file, {
      quote: nodes.find(ts.isStringLiteral)?.getText()[0] ?? '"',
      semicolon: ended.length * 2 >= statements.length ? ";" : "",
      indent: /[{(]\n+(\t| +)/.exec(file.text)?.[1] ?? "  ",
      names: new Set(nodes.filter(ts.isIdentifier).map(({ text }) => text)),
    });
  }
  return styles.get(file)!;
}

export function isTypeScript(node: ts.Node): boolean {
  return /\.[cm]?tsx?$/.test(node.getSourceFile().fileName);
}

export function quoted(place: ts.Node, text: string): string {
  const { quote } = styleOf(place);
  return quote + text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`) + quote;
}

/** Restyles code of our own, which is written with double quotes, semicolons and two spaces. */
export function restyled(place: ts.Node, code: string): string {
  const { quote, semicolon, indent } = styleOf(place);
  return code
    .replaceAll('"', quote)
    .replace(/;$/gm, semicolon)
    .replace(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2));
}

/** A name that the file does not use. */
export function freshName(place: ts.Node, wanted: string): string {
  let name = wanted;
  for (let n = 2; styleOf(place).names.has(name); n++) name = `${wanted}${n}`;
  return name;
}

export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart()))![0];
}

/** Puts statements in the place of one, or of an arrow function's expression, with braces where they are needed. */
export function replaceByStatements(plan: Plan, node: ts.Node, write: () => string[]): void {
  replace(plan, node, () => {
    const { semicolon, indent } = styleOf(node);
    // A file that does without semicolons still has them between the statements of one line.
    const ending = node.getText().endsWith(";") ? ";" : semicolon;
    const [lines, margin] = [write().map((line) => line + ending), indentOf(node)];
    const isInList = "statements" in node.parent;
    if (isInList || (lines.length === 1 && ts.isStatement(node))) return lines.join(`\n${margin}`);
    return `{\n${lines.map((line) => `${margin}${indent}${line}\n`).join("")}${margin}}`;
  });
}

/** The token next to a comment of the file that the new text lacks. */
export function lostComment(node: ts.Node, text: string): ts.Node | undefined {
  const source = node.getSourceFile().text;
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (children.length > 0) return children.map((child) => lostComment(child, text)).find(Boolean);
  const trivia = source.slice(node.pos, node.getStart()).split("\n");
  return trivia.every((line) => text.includes(line.trim())) ? undefined : node;
}
