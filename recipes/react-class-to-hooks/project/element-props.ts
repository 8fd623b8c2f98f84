// React puts a class's defaultProps into each element, where a parent may read them: `child.props.kind`.
import { Node, SyntaxKind, type SourceFile } from "ts-morph";
import type { Class } from "./resolve.ts";

const READ = /\b(?:child|element|el)\.props\.(\w+)|\{([^{}]*)\}\s*=\s*(?:child|element|el)\.props\b/g;
const AS_GOOD_AS_MISSING = /^(?:null|undefined|false|""|'')$/;

/** Gives, for a class, a default of its own that is read in that way somewhere. */
export function defaultsReadFromElements(files: SourceFile[]): (owner: Class) => string | undefined {
  const reads = files.flatMap((file) => [...file.getFullText().matchAll(READ)]);
  const keys = new Set(reads.flatMap(([, key, pattern]) => key ?? pattern!.match(/\w+/g) ?? []));
  return (owner) =>
    defaultsOf(owner)
      .filter(Node.isPropertyAssignment)
      .find((entry) => keys.has(entry.getName()) && !AS_GOOD_AS_MISSING.test(entry.getInitializer()!.getText()))
      ?.getName();
}

function defaultsOf(owner: Class): Node[] {
  const file = owner.getSourceFile();
  const member = owner.getStaticProperty("defaultProps");
  const value = Node.isPropertyDeclaration(member)
    ? member.getInitializer()
    : file
        .getStatements()
        .find((statement) => statement.getText().startsWith(`${owner.getName()}.defaultProps`))
        ?.getFirstChildByKind(SyntaxKind.BinaryExpression)
        ?.getRight();
  const object = Node.isIdentifier(value) ? file.getVariableDeclaration(value.getText())?.getInitializer() : value;
  return Node.isObjectLiteralExpression(object) ? object.getProperties() : [];
}
