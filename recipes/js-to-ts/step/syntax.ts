// Each part of the step reads the compiler's trees and returns text edits. One batch of edits costs one new program,
// where each of ts-morph's own manipulations would cost one, and the code between the edits keeps its layout.
import { ts } from "ts-morph";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Insertions at one place keep their order. */
export function edited(text: string, edits: Edit[]): string {
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** Every node below this one, in the order of the text. JSDoc is left out. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return nodes;
}

export function innermostAt(node: ts.Node, offset: number): ts.Node {
  const child = node.forEachChild((each) => (each.pos <= offset && offset < each.end ? each : undefined));
  return child ? innermostAt(child, offset) : node;
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

/** By `=`, `+=`, `++` or `delete`. */
export function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return /^(?:\+\+|--)/.test(parent.getText());
  if (!ts.isBinaryExpression(parent)) return ts.isPostfixUnaryExpression(parent) || ts.isDeleteExpression(parent);
  const { kind } = parent.operatorToken;
  return parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The identifiers that declare or refer to a variable, by name. Scopes are not told apart, which errs towards caution. */
export function variablesIn(source: ts.SourceFile): Map<string, ts.Identifier[]> {
  const variables = new Map<string, ts.Identifier[]>();
  for (const node of nodesIn(source).filter(ts.isIdentifier)) {
    const { parent } = node;
    const isKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isClassElement(parent);
    if ((isKey && parent.name === node) || (ts.isBindingElement(parent) && parent.propertyName === node)) continue;
    if (!variables.has(node.text)) variables.set(node.text, []);
    variables.get(node.text)!.push(node);
  }
  return variables;
}

export function isDeclaration(use: ts.Identifier): boolean {
  const { parent } = use;
  return "name" in parent && parent.name === use && !ts.isShorthandPropertyAssignment(parent);
}

/** Takes the first of `name`, `nameModule`, `nameModule2`... that is free. */
export function claimName(taken: Set<string>, name: string, suffix: string): string {
  let free = name;
  for (let count = 1; taken.has(free) || RESERVED.test(free); count++)
    free = `${name}${suffix}${count > 1 ? count : ""}`;
  taken.add(free);
  return free;
}

const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/** `./date-kit/index.js` gives `dateKit`. */
export function nameFromPath(path: string): string {
  const last = path
    .replace(/(?:\/index)?(?:\.\w+)?$/, "")
    .split(/[/:]/)
    .at(-1)!;
  return last.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase()).replace(/^(?=\d)/, "_") || "index";
}

/** The function or class member that gives `this` its meaning at a node. */
export function thisOwnerOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node.parent,
    (above) => (ts.isFunctionLike(above) && !ts.isArrowFunction(above)) || ts.isClassElement(above),
  );
}

export function indentAt(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart()))![0];
}

export function semicolonOf(source: ts.SourceFile): string {
  return /;$/m.test(source.text) ? ";" : "";
}
