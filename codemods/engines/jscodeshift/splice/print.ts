// Stands in for recast's print: the original text, with only what changed spliced in.
import { changesIn, isUnchanged } from "../tree/changes.ts";
import { KEPT_LINE_END, isNode, originalOf, type ParsedFile } from "../tree/node.ts";
import { settleRenamedImports } from "../tree/renamed-imports.ts";
import { SpliceError, verify } from "../tree/verify.ts";
import { keepHeader } from "./comments.ts";
import type { Splice } from "./context.ts";
import { printChild } from "./nodes.ts";
import { styleOf, type PrintOptions, type Style } from "./style.ts";

const styles = new WeakMap<ParsedFile, Map<string, Style>>();

/** `tree` is a node or its path. `home` is the file being transformed, whose style a loose node takes. */
export function printTree(tree: unknown, options: PrintOptions, home: ParsedFile | undefined): string {
  const node = isNode(tree) ? tree : (tree as { value?: unknown } | undefined)?.value;
  if (!isNode(node)) return typeof node === "string" ? node : "";
  const original = originalOf(node);
  const isWhole = node.type === "File" && original !== undefined;
  if (isWhole && isUnchanged(node)) return original.file.text;

  if (isWhole) settleRenamedImports(node);

  const file = original?.file ?? home;
  if (file?.text.includes(KEPT_LINE_END)) throw new SpliceError("the file holds U+FDD0, which is not a character");
  const splice: Splice = {
    ...changesIn(node),
    files: new Set([file, home]),
    style: keptStyle(file, options),
    staying: new Set(),
    written: new Set(),
  };
  if (isWhole) keepHeader(splice, original.file);
  const printed = printChild(splice, { node, field: "", parent: undefined }, "").replaceAll(KEPT_LINE_END, "\n");
  if (!isWhole) return printed;
  const text = withShebangFirst(printed, original.file);
  verify(node, text, original.file, splice.changed);
  return text;
}

/** A comment that was given to the whole program is printed before all of its text. */
function withShebangFirst(text: string, file: ParsedFile): string {
  const shebang = /^#!.*\n/.exec(file.text)?.[0];
  return shebang && text.indexOf(shebang) > 0 ? shebang + text.replace(shebang, "") : text;
}

/** A transform may print thousands of single nodes to look at them. */
function keptStyle(file: ParsedFile | undefined, options: PrintOptions): Style {
  if (!file) return styleOf(file, options);
  const known = styles.get(file) ?? new Map<string, Style>();
  const key = JSON.stringify(options);
  if (!known.has(key)) styles.set(file, known.set(key, styleOf(file, options)));
  return known.get(key)!;
}
