// `export { a, b as c } from "kit"`: the names that it offers must stay, whatever they now come from.
import { commentsIn } from "../../source/editing/cut.ts";
import { removeItems } from "../../source/editing/lists.ts";
import { groupBy } from "../../source/group-by.ts";
import { keyOf } from "../../source/javascript/bindings/nodes.ts";
import { extentOf } from "../../source/javascript/editing/drop.ts";
import { asJavaScript } from "../../source/javascript/program.ts";
import type { Mention, Program } from "../../source/language.ts";
import type { Edit, Range } from "../../source/text/edits.ts";
import { indentAt } from "../../source/text/positions.ts";

export interface ReExport extends Range {
  mention: Mention;
  items: ReExported[];
}

export interface ReExported extends Range {
  export: string;
  /** The name that it is offered under, as written. */
  offered: string;
}

/** Undefined for `export *`. */
export function reExportOf(program: Program, mention: Mention): ReExport | undefined {
  const script = asJavaScript(program);
  const node = script.scopes().loaders.find((other) => "source" in other && other.source?.start === mention.start - 1);
  if (node?.type !== "ExportNamedDeclaration" || node.specifiers.some(({ local }) => !local)) return undefined;
  const items = node.specifiers.map(({ start, end, local, exported }) => ({
    start,
    end,
    export: keyOf(local)!,
    offered: program.text.slice(exported.start, exported.end),
  }));
  return { ...extentOf(script, node), mention, items };
}

/** `moves` gives the new specifier and export of some items, by their starts. The statement is split if it must be. */
export function reExportEdits(
  program: Program,
  { start, end, mention, items }: ReExport,
  moves: Map<number, { specifier: string; export: string }>,
): Edit[] {
  const { text } = program;
  const renamed = (item: ReExported): string => {
    const name = moves.get(item.start)?.export ?? item.export;
    const prefix = /^type\s+(?!as\s+\S+$)/.exec(text.slice(item.start, item.end))?.[0] ?? "";
    return prefix + (name === item.offered ? name : `${name} as ${item.offered}`);
  };
  const groups = groupBy(items, (item) => moves.get(item.start)?.specifier ?? mention.specifier);
  const kept = groups.has(mention.specifier) ? mention.specifier : [...groups.keys()][0]!;
  const staying = new Set<Range>(groups.get(kept));

  const padding = text[items[0]!.start - 1] === "{" ? "" : " ";
  const head = /^export\s+type\b/.test(text.slice(start, end)) ? "export type" : "export";
  const tail =
    commentsIn(program, { start: mention.end, end }).length > 0
      ? `${text[mention.end]};`
      : text.slice(mention.end, end);
  const others = [...groups]
    .filter(([specifier]) => specifier !== kept)
    .map(
      ([specifier, group]) =>
        `\n${indentAt(text, start)}${head} {${padding}${group.map(renamed).join(", ")}${padding}} from ${text[mention.end]}${specifier}${tail}`,
    );
  return [
    ...groups.get(kept)!.flatMap((item) => (moves.has(item.start) ? { ...item, text: renamed(item) } : [])),
    ...removeItems(program, items, (item) => !staying.has(item)),
    { start: mention.start, end: mention.end, text: kept },
    { start: end, end, text: others.join("") },
  ];
}
