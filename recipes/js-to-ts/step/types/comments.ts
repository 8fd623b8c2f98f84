// Takes out of a JSDoc comment what the code now says.
import type { ts } from "ts-morph";
import type { Edit } from "../syntax.ts";

/** A tag keeps its description and loses its type. One with no description goes, and so does an emptied comment. */
export function withoutTypes(comment: ts.JSDoc, moved: ReadonlySet<ts.JSDocTag>): string {
  const { text } = comment.getSourceFile();
  const starts = [...moved].filter(({ parent }) => parent === comment);
  const spans = starts.map((tag) => ({
    start: tag.pos,
    end: comment.tags!.find(({ pos }) => pos > tag.pos)?.pos ?? comment.end - 2,
  }));
  let result = text.slice(comment.pos, comment.end);
  for (const { start, end } of spans.sort((a, b) => b.start - a.start)) {
    const kept = text.slice(start, end).replace(TYPED_TAG, (_, tag: string, rest: string) => describe(tag, rest));
    result = result.slice(0, start - comment.pos) + kept + result.slice(end - comment.pos);
  }
  if (!/[^\s*/\0]/.test(result)) return "";
  return result
    .replace(/^[ \t]*\*[ \t]*\0[ \t]*\n/gm, "")
    .replace(/ ?\0/g, "")
    .replace(/(?:\n[ \t]*\*[ \t]*)+(?=\n[ \t]*\*\/$)/, "");
}

/** A tag, a type with up to four levels of braces, and the rest of the line. */
const TYPED_TAG = /@(\w+)[ \t]*(?:\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\})?[ \t]*(.*)/g;

/** NUL marks a place that is now empty. */
function describe(tag: string, rest: string): string {
  const isNamed = /^(?:param|arg|argument|prop|property|template|typedef|callback)$/.test(tag);
  const [, name = "", description = ""] = isNamed
    ? /^(\[.*?\](?=\s|$)|[^\s,]*(?:,\s*\w+)*)\s*(.*)/.exec(rest)!
    : ["", "", rest];
  if (tag === "import" || (description.trim() === "" && !name.includes("="))) return "\0";
  if (/^(?:type|typedef|callback)$/.test(tag)) return description.replace(/^-\s*/, "");
  return `@${tag} ${name}${name && description ? " " : ""}${description}`;
}

export function commentEdit(comment: ts.JSDoc, replacement: string): Edit {
  const { text } = comment.getSourceFile();
  const gap = replacement === "" ? /^[ \t]*(?:\n[ \t]*)?/.exec(text.slice(comment.end))![0] : "";
  return { start: comment.pos, end: comment.end + gap.length, text: replacement };
}

/** All of them: `ts.getJSDocTags` sees only the last before a node. */
export function commentsOn(node: ts.Node): ts.JSDoc[] {
  return (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [];
}
