// A comment stays where it is unless its node moves or the transform takes it away. One whose node is gone stays too.
import type { Range } from "../../../source/text/edits.ts";
import { firstAtOrAfter } from "../../../source/text/positions.ts";
import { forEachChild, originalOf } from "../tree/node.ts";
import type { Comment, Node, Original, OriginalComment, ParsedFile } from "../tree/node.ts";
import { indentOf, shift, type Splice } from "./context.ts";

const ABOUT_THE_FILE =
  /licen[cs]e|copyright|©|^!|^\/ *<reference|eslint-(?:env|disable)(?!-)|^\s*globals? |@(?:no)?flow|@ts-(?:no)?check|@(?:jsx|file|module|format|generated|\w+-environment)/i;

/** The comments that speak of the whole file: up to the last that says so or has a blank line after it. */
export function headerOf(file: ParsedFile): OriginalComment[] {
  const program = file.root.program as Original;
  const first = (program.directives as Original[] | undefined)?.[0] ?? (program.body as Original[])[0];
  const above = commentsIn(file, { start: 0, end: first?.start ?? file.text.length });
  const isHeader = ({ value, end }: OriginalComment): boolean =>
    !first || ABOUT_THE_FILE.test(value) || /^[ \t]*\n\s*\n/.test(file.text.slice(end, first.start));
  let count = above.findLastIndex(isHeader) + 1;
  // A run of line comments is one comment.
  while (count > 0 && count < above.length && isLine(above[count]!) && isLine(above[count - 1]!)) {
    const gap = file.text.slice(above[count - 1]!.end, above[count]!.start);
    if (gap !== "\n") break;
    count++;
  }
  return above.slice(0, count);
}

export function keepHeader(splice: Splice, file: ParsedFile): void {
  for (const comment of headerOf(file)) if (splice.held.has(comment)) splice.staying.add(comment);
}

/** Settles which of the comments around `old` stay, now that `node` stands in its place. */
export function keepComments(splice: Splice, node: Node, old: Original): void {
  if (!old.comments) return;
  const isWrapped = splice.present.has(old) && node.original !== old && wraps(node, old);
  for (const comment of old.comments) {
    const isOwn = node.comments?.some((own) => own.original === comment);
    // A block comment on an expression may be an annotation, which has to stay right beside it.
    const isLoose = isLine(comment) || /Statement|Declaration/.test(old.type);
    if (isOwn || (isWrapped && isLoose && splice.held.has(comment))) splice.staying.add(comment);
  }
}

/** Whether `old` is inside `node`, short of being a statement of a block there. */
function wraps(node: Node, old: Original): boolean {
  let isFound = false;
  forEachChild(node, (child) => {
    isFound ||= originalOf(child) === old || (child.type !== "BlockStatement" && !child.original && wraps(child, old));
  });
  return isFound;
}

export function stays(splice: Splice, comment: OriginalComment): boolean {
  if (splice.staying.has(comment)) return true;
  if (!splice.held.has(comment)) return !splice.present.has(comment.parent!);
  return !comment.leading && !comment.trailing && !splice.held.get(comment)!.leading;
}

/** The original text of a range that holds no node, less the comments that have gone from it. */
export function copy(splice: Splice, file: ParsedFile, { start, end }: Range): string {
  const masked = file.masked();
  let text = "";
  for (const comment of commentsIn(file, { start, end })) {
    text += masked.slice(start, comment.start);
    start = comment.end;
    if (stays(splice, comment)) {
      text += commentText(splice, splice.held.get(comment) ?? comment, indentOf(file, comment.start));
      continue;
    }
    const endsLine = /^[ \t]*\n/.test(masked.slice(start, start + 200));
    const startsLine = masked.slice(Math.max(comment.start - 200, 0), comment.start).search(/(?:^|\n)[ \t]*$/) >= 0;
    if (!startsLine && (endsLine || /^[,;)]/.test(masked[start] ?? ""))) text = text.replace(/[ \t]+$/, "");
    else start += (startsLine ? /^[ \t]*\n?[ \t]*/ : /^[ \t]*/).exec(masked.slice(start, end))![0].length;
    // It was the last thing in the range, on a line of its own.
    if (startsLine && endsLine && start === comment.end) text = text.replace(/\n[ \t]*$/, "");
  }
  return text + masked.slice(start, end);
}

/** The comments that have to be written along with a node, since they do not stay where they were. */
export function commentsAround(splice: Splice, node: Node, indent: string): { before: string; after: string } {
  let [before, after] = ["", ""];
  for (const comment of node.comments ?? []) {
    const original = originalOf(comment);
    if (original && splice.staying.has(original)) continue;
    const isInline =
      !original &&
      !isLine(comment) &&
      !comment.value.includes("\n") &&
      /Expression$|Literal$|Identifier$/.test(node.type);
    if (isInline && !comment.trailing)
      before += commentText(splice, comment, indent) + (node.type === "JSXEmptyExpression" ? "" : " ");
    else if (comment.leading ?? !comment.trailing) before += leadingText(splice, comment, indent);
    else if (comment.trailing) after += spaceBefore(original, indent) + commentText(splice, comment, indent);
  }
  return { before, after };
}

/** The comments of a range whose text is being replaced, which would otherwise be lost. */
export function rescue(splice: Splice, file: ParsedFile, range: Range, indent: string, owner?: Original): string {
  const isInDroppedBlock = (comment: Original): boolean => {
    let block = comment.parent;
    while (block && block.type !== "BlockStatement" && block.type !== "ClassBody") block = block.parent;
    return block !== undefined && block !== owner && block.start >= range.start && !splice.surviving.has(block);
  };
  const isCarried = ({ parent }: Original): boolean =>
    parent !== owner && splice.present.has(parent!) && parent!.start >= range.start && parent!.end <= range.end;
  return commentsIn(file, range)
    .filter((comment) => !splice.written.has(comment) && stays(splice, comment) && !isCarried(comment))
    .filter((comment) => !isInDroppedBlock(comment))
    .map((comment) => leadingText(splice, splice.held.get(comment) ?? comment, indent))
    .join("");
}

export function leadingText(splice: Splice, comment: Comment, indent: string): string {
  const original = originalOfComment(comment);
  const space = original ? /^\s*/.exec(original.file.text.slice(original.end, original.end + 200))![0] : "\n";
  const breaks = Math.min(space.split("\n").length - 1, 2) || Number(isLine(comment));
  return commentText(splice, comment, indent) + (breaks ? "\n".repeat(breaks) + indent : " ");
}

function spaceBefore(original: Original | undefined, indent: string): string {
  const isOnOwnLine =
    original && original.file.locate(original.start).column - 1 === indentOf(original.file, original.start).length;
  return isOnOwnLine ? `\n${indent}` : " ";
}

function commentText(splice: Splice, comment: Comment, indent: string): string {
  const original = originalOfComment(comment);
  if (original) splice.written.add(original);
  const text = isLine(comment) ? `//${comment.value.replaceAll("\n", "\n//")}` : `/*${comment.value}*/`;
  return shift(text, original ? indentOf(original.file, original.start) : "", indent);
}

function originalOfComment(comment: Comment): Original | undefined {
  return "file" in comment ? (comment as OriginalComment) : originalOf(comment);
}

export function isLine(comment: Node): boolean {
  return comment.type === "CommentLine" || comment.type === "Line";
}

/** Whether text that holds only comments, white space and punctuation ends inside a line comment. */
export function endsInLineComment(trivia: string): boolean {
  return /\/\/.*$/.test(trivia.replace(/\/\*[^]*?\*\/|(\/\/.*)/g, "$1"));
}

export function commentsIn({ comments }: ParsedFile, { start, end }: Range): OriginalComment[] {
  const first = firstAtOrAfter(comments, start);
  return comments.slice(first, Math.max(firstAtOrAfter(comments, end), first));
}

/** The offset of the next token, or of the end of the one before, passing over white space and comments. */
export function skipTrivia({ text, comments }: ParsedFile, offset: number, direction: 1 | -1): number {
  for (;;) {
    const comment = comments[firstAtOrAfter(comments, offset) - (direction === 1 ? 0 : 1)];
    if (direction === 1 && comment?.start === offset) offset = comment.end;
    else if (direction === -1 && comment?.end === offset) offset = comment.start;
    else if (/\s/.test(text[direction === 1 ? offset : offset - 1] ?? "")) offset += direction;
    else return offset;
  }
}
