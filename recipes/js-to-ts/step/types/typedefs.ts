// `@typedef`, `@callback` and `@import` become declarations.
import { ts } from "ts-morph";
import { indentAt, semicolonOf } from "../syntax.ts";
import { memberOf, membersOf, typeText } from "./type-text.ts";

export function declaresType(tag: ts.JSDocTag): boolean {
  return (
    ts.isJSDocImportTag(tag) ||
    ((ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)) && !!tag.name && tag.fullName === tag.name)
  );
}

/** In JavaScript a module's typedefs are exported, and other files may be using them. */
export function declarationOf(tag: ts.JSDocTag, host: ts.Node): string {
  const source = host.getSourceFile();
  const semicolon = semicolonOf(source);
  if (ts.isJSDocImportTag(tag)) {
    return `import type ${tag.importClause?.getText().replace(/\s*\n\s*\*?\s*/g, " ")} from ${tag.moduleSpecifier.getText()}${semicolon}`;
  }
  const { name, typeExpression: type } = tag as ts.JSDocTypedefTag | ts.JSDocCallbackTag;
  const isAssigned = source.statements.some(
    (statement) => ts.isExportAssignment(statement) && statement.isExportEquals,
  );
  const isImport = type && ts.isJSDocTypeExpression(type) && ts.isImportTypeNode(type.type);
  const prefix =
    ts.isSourceFile(host.parent) && ts.isExternalModule(source) && !isAssigned && !isImport ? "export " : "";
  const head = name!.text + typeParametersOf((tag.parent as ts.JSDoc).tags?.filter(ts.isJSDocTemplateTag) ?? []);

  if (type && ts.isJSDocSignature(type)) {
    const result = type.type?.typeExpression;
    return `${prefix}type ${head} = (${type.parameters.map(memberOf).join(", ")}) => ${result ? typeText(result) : "void"}${semicolon}`;
  }
  if (!type || !ts.isJSDocTypeLiteral(type) || type.isArrayType)
    return `${prefix}type ${head} = ${type ? typeText(type) : "unknown"}${semicolon}`;
  const indent = indentAt(host);
  const unit = /^[ \t]+(?=[^\s*])/m.exec(source.text)?.[0] ?? "  ";
  const members = membersOf(type).map((member) => `${indent}${unit}${member}${semicolon}\n`);
  return `${prefix}interface ${head} {\n${members.join("")}${indent}}`;
}

export function typeParametersOf(tags: readonly ts.JSDocTemplateTag[]): string {
  const all = tags.flatMap(({ typeParameters, constraint }) =>
    typeParameters.map(({ name, default: fallback }, i) => {
      const bound = constraint && i === 0 ? ` extends ${typeText(constraint)}` : "";
      return `${name.text}${bound}${fallback ? ` = ${typeText(fallback)}` : ""}`;
    }),
  );
  return all.length > 0 ? `<${all.join(", ")}>` : "";
}
