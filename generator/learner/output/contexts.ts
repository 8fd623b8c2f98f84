// ast-grep parses a pattern as a program, so a fragment such as an attribute needs code around it.
import { parse } from "../../../codemods/source/languages.ts";
import type { Node } from "../trees/node.ts";

/** Code that a fragment can be parsed in, where it is no statement or expression. */
const CONTEXTS = [
  "@",
  "(@)",
  "({ @ })",
  "<a @ />",
  "<a>@</a>",
  "@</a>",
  "let a: @",
  "let @",
  "let { @ } = a",
  "class A { @ }",
  "@ class A {}",
  "f(@)",
  "function f() @",
  "function f(@) {}",
  "class A @",
  "class A @ {}",
  "interface A { @ }",
  "import { @ } from 'a'",
  "try {} @",
  "{@}",
  "@\ndef f(): pass",
];

/** The text alone if it parses as the node's kind, and otherwise with the first context in which it does. */
export function inContext(text: string, { kind, program }: Node): string | { context: string; selector: string } {
  if (/^\w+$/.test(text) && kind.endsWith("identifier")) return text;
  // A fragment of a Flow file does not show that it is Flow.
  const path = program.grammar() === "Tsx" ? `${program.path}.tsx` : program.path;
  for (const context of CONTEXTS) {
    const code = context.replace("@", () => text);
    const tree = parse({ path, text: code.replaceAll("$", "_") }, program.root).tree();
    const start = context.indexOf("@");
    const found = tree.find({ rule: { kind } })?.range();
    if (
      found?.start.index !== start ||
      found.end.index < start + text.replace(/;$/, "").length ||
      tree.find({ rule: { kind: "ERROR" } })
    )
      continue;
    let whole = tree;
    while (whole.children().length === 1) whole = whole.children()[0]!;
    return whole.kind() === kind ? text : { context: code, selector: kind };
  }
  return text;
}
