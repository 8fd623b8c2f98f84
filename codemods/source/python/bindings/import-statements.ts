import type { SgNode } from "@ast-grep/napi";
import { kindOf, rangeOf } from "../../grammars.ts";
import type { Range } from "../../text/edits.ts";

export interface ImportStatement extends Range {
  node: SgNode;
  /** The module of `from a import b`. */
  from?: Range & { specifier: string };
  names: ImportedName[];
}

/** The range is that of the list's item, `as` included. */
export interface ImportedName extends Range {
  statement: ImportStatement;
  /** `import a.b` binds `a`, but is used as `a.b`, which is its `local`. */
  local: Range & { name: string };
  source: Range & { specifier: string };
  export: string;
}

export const IMPORT_KINDS = ["import_statement", "import_from_statement", "future_import_statement"];

export function importStatementOf(node: SgNode): ImportStatement {
  const spelled = (name: SgNode): Range & { specifier: string } => ({
    ...rangeOf(name),
    specifier: name.text().replace(/[\s\\]/g, ""),
  });
  const module = kindOf(node) === "future_import_statement" ? node.child(1) : node.field("module_name");
  const statement: ImportStatement = { ...rangeOf(node), node, from: module ? spelled(module) : undefined, names: [] };
  statement.names = node.fieldChildren("name").map((item) => {
    const name = spelled(item.field("name") ?? item);
    const { specifier, ...local } = spelled(item.field("alias") ?? item);
    return {
      ...rangeOf(item),
      statement,
      local: { ...local, name: specifier },
      source: statement.from ?? name,
      export: statement.from ? name.specifier : "*",
    };
  });
  return statement;
}
