// A rewrite that spreads its operands, as ast-grep rewriters: one for each sort of operand.
import { kindsOfSort } from "../guards/capture-features.ts";
import { withoutFallback } from "../patterns/idioms/spreads.ts";
import { holesOf, nodeOf } from "../patterns/term.ts";
import { descendants, textOf, type Node } from "../trees/node.ts";
import { nameOf } from "../trees/roles.ts";
import type { Guarded, RuleDocument } from "./document.ts";
import type { Namer } from "./spell.ts";

/** `document` has the rule's pattern and guards, and no fix yet. */
export function withSpreads(
  document: RuleDocument,
  guarded: Guarded,
  name: Namer,
): { document: RuleDocument; tall: RuleDocument; after: string } {
  const { fix: _fix, metadata, ...head } = document;
  const result = nodeOf(guarded.fix[0]!);
  const [run, receiver] = holesOf(guarded.pattern).toReversed().map(name);
  const [open, close] = result.kind === "array" ? ["[", "]"] : /^\{\S/.test(textOf(result)) ? ["{", "}"] : ["{ ", " }"];
  const refused = [
    { has: { kind: "arguments", has: { kind: "spread_element" } } },
    // A class, a library or a string has a function of that name for ends of its own.
    ...(receiver ? [{ regex: String.raw`^([A-Z][a-z]\w*\.\w+\(|_\.|["'\x60])` }] : []),
  ];
  const laidOut = (joinBy: string, around: (entries: string) => string): RuleDocument => {
    const rewriters = rewritersFor(guarded, result, joinBy, receiver !== undefined);
    return {
      ...head,
      rule: { ...head.rule, all: [...((head.rule.all as unknown[]) ?? []), ...refused.map((not) => ({ not }))] },
      rewriters,
      transform: spreading(
        rewriters.map(({ id }) => id),
        joinBy,
        run!,
        receiver,
      ),
      fix: around(receiver ? `$HEAD${joinBy}$SPREADS` : "$SPREADS"),
      ...(metadata && { metadata }),
    };
  };
  const comma = endsWithComma(result) ? "," : "";
  const tall = laidOut(
    ",\n",
    (entries) => `${open.trim()}\n  ${entries.replace("\n", "\n  ")}${comma}\n${close.trim()}`,
  );
  return {
    document: laidOut(", ", (entries) => open + entries + close),
    tall: {
      ...tall,
      rule: { ...tall.rule, all: [...(tall.rule.all as unknown[]), { has: { kind: "arguments", regex: "\\n" } }] },
    },
    after:
      open +
      [receiver ?? [], run!]
        .flat()
        .map((operand) => (operand === run ? `...each of ${run}` : `...${operand}`))
        .join(", ") +
      close,
  };
}

function spreading(
  rewriters: string[],
  joinBy: string,
  run: string,
  receiver?: string,
  suffix = "",
): Record<string, unknown> {
  const rewrite = (source: string): unknown => ({ rewrite: { source, rewriters, joinBy } });
  return { ...(receiver && { [`HEAD${suffix}`]: rewrite(receiver) }), [`SPREADS${suffix}`]: rewrite(run) };
}

type Rewriter = { id: string } & Record<string, unknown>;

/** An empty literal matches none of them, and so leaves nothing. */
function rewritersFor({ pattern, hits }: Guarded, result: Node, joinBy: string, isMethod: boolean): Rewriter[] {
  const { kind } = result;
  const context = kind === "object" ? "({ $$$INNER })" : "([$$$INNER])";
  const elements = ["string", "number", "object"].flatMap((sort) => kindsOfSort(sort, result));
  const dropsFallback = hits.some(({ captures }) =>
    [...captures.values()].flat().some((operand) => withoutFallback(operand) !== operand),
  );
  const keepsFallback = [...descendants(result.parent ?? result)].some((node) => withoutFallback(node) !== node);
  const plain: Rewriter[] = [
    { id: "open-literal", rule: { pattern: { context, selector: kind }, has: { pattern: "$_" } }, fix: "$$$INNER" },
    ...(kind === "array"
      ? [
          {
            id: "element",
            rule: { pattern: "$ELEMENT", any: elements.map((each) => ({ kind: each })) },
            fix: "$ELEMENT",
          },
        ]
      : []),
    ...(dropsFallback && !keepsFallback
      ? [{ id: "drop-fallback", rule: { pattern: "$VALUE || {}" }, fix: "...$VALUE" }]
      : []),
    { id: "spread", rule: { pattern: "$OPERAND", not: { any: [{ kind: "comment" }, { kind }] } }, fix: "...$OPERAND" },
  ];
  if (!isMethod) return plain;
  const chain: Rewriter = {
    id: "chain",
    rule: { pattern: `$START.${nameOf(nodeOf(pattern))}($$$REST)` },
    transform: spreading(["chain", ...plain.map(({ id }) => id)], joinBy, "$$$REST", "$START", "_WITHIN"),
    fix: `$HEAD_WITHIN${joinBy}$SPREADS_WITHIN`,
  };
  return [chain, ...plain];
}

/** Whether most lists of several lines in the example's file do. */
function endsWithComma({ program: { text } }: Node): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/,\n\s*[}\]]/g) > count(/\w: .*[^,;{\s]\n\s*\}/g);
}
