// The tree that rules match. Where tree-sitter stumbles on valid code, the sites around would be hidden in the wreckage,
// so it is shown the text again with what it cannot read masked.
import type { SgNode } from "@ast-grep/napi";
import { parseTree, rangeOf } from "../../grammars.ts";
import type { Grammar } from "../../language.ts";
import { mask } from "../../mask.ts";
import type { Range } from "../../text/edits.ts";
import { finerMasks, typeMasks } from "./masks.ts";
import type { Code } from "./scripts.ts";
import { hasFlowPragma, type Syntax } from "./syntax.ts";

export interface Tree {
  grammar: Grammar;
  root: SgNode;
  /** Masked types, and the errors that no mask cured. */
  unread: Range[];
}

const GRAMMARS = { jsx: "JavaScript", ts: "TypeScript", dts: "TypeScript", tsx: "Tsx" } as const;
/** Tree-sitter's id for the kind ERROR, in every grammar. */
const ERROR = 0xffff;

/** Looking for errors walks the whole tree, which plain JavaScript is spared: it has no JSX, Flow or recent proposal. */
const BEYOND_JAVASCRIPT = new RegExp(
  [
    String.raw`<\/|\/>|::|@\w+[(\n]`,
    String.raw`\b(?:with|assert) ?\{|\b(?:using|accessor) \w+ (?:=|of)|\bawait ?[=,;)]`,
    String.raw`(?:im|ex)port (?:type|defer|source|interface|opaque)|export \w+(?:,| from)`,
    String.raw`\n(?:type|interface|declare|opaque|enum) \w`,
    // An annotation: on a result, a parameter, a variable or a field.
    String.raw`[)?]: |: (?:\?|[\w.<>[\]]+(?:\)| = |;))|\(\w+: |(?:const|let|var) \w+:`,
  ].join("|"),
);

/** Flow is read with the TSX grammar, which knows most of it. */
export function treeOf({ code, dialect }: Code, syntax: () => Pick<Syntax, "problem" | "statements">): Tree {
  const expected = dialect === "jsx" && hasFlowPragma(code) ? "Tsx" : GRAMMARS[dialect];
  const plain = parseTree(expected, code);
  const mayStumble = expected !== "JavaScript" || BEYOND_JAVASCRIPT.test(code);
  if (!mayStumble || !plain.find(ERROR) || syntax().problem) return { grammar: expected, root: plain, unread: [] };

  // The TSX grammar also reads some JavaScript that JavaScript's does not, such as `<a class="b">`.
  const grammar = expected === "JavaScript" ? "Tsx" : expected;
  const statements = syntax().statements();
  let masked = mask(code, finerMasks(code, statements));
  let root = parseTree(grammar, masked);
  const hidden: Range[] = [];
  // A masked type may hold a site itself, so as few go as will do: the smallest at an error, then the largest.
  for (const size of ["smallest", "smallest", "largest"] as const) {
    const errors: Range[] = root.findAll(ERROR).map(rangeOf);
    if (errors.length === 0) return { grammar, root, unread: hidden };
    const masks = typeMasks(masked, statements, errors, size);
    hidden.push(...masks.map(({ start, end }) => ({ start, end })));
    masked = mask(masked, masks);
    root = parseTree(grammar, masked);
  }
  return { grammar, root, unread: [...hidden, ...root.findAll(ERROR).map(rangeOf)] };
}
