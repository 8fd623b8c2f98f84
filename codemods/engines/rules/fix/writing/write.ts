// Writes a fix out, token by token: in the site's layout and the file's style, with its holes filled.
import { wouldFuse } from "../../../../source/fit/fit.ts";
import type { Alignment } from "../site/align.ts";
import { withComments } from "../site/comments.ts";
import type { Job } from "../fill.ts";
import { hold, lastIndent, reindent } from "../site/indentation.ts";
import type { Layout } from "../site/layout.ts";
import { tidyLists, type Piece } from "./lists.ts";
import { pieceFor } from "./paste.ts";
import { restyle } from "./style.ts";
import type { Template } from "./template.ts";

export function write(job: Job, template: Template, layout: Layout, alignment: Alignment | undefined): string {
  const { pass, match } = job;
  const { program, lines } = pass;
  const siteIndent = (): string => lines.indentAt(match.start);

  const commented = new Set<string>();
  const pieces = template.parts.map((part, index): Piece => {
    const piece = pieceFor(job, template, index, layout);
    if (part.hole && part.place && !commented.has(part.hole)) {
      piece.text = withComments(piece.text, part.hole, program.text, alignment, layout);
      commented.add(part.hole);
    }
    const kept = layout.kept.get(index);
    const gap = kept ? lines.slice(kept) : layout.breaks.get(index);
    if (gap !== undefined) return { ...piece, gap, isGapKept: true };
    if (!part.gap.includes("\n")) return piece;
    return { ...piece, gap: part.isGapContent ? hold(part.gap) : indented(job, template, part.gap, siteIndent()) };
  });

  let code = "";
  let before: Piece | undefined;
  for (const piece of tidyLists(restyle(job, pieces))) {
    const needsBreak = before?.endsInLineComment && !piece.gap.includes("\n");
    const gap = needsBreak ? `\n${siteIndent()}${piece.gap.trim()}` : piece.gap;
    const isNode = piece.part.place ?? before?.part.place;
    const isApart =
      gap === "" && isNode && !piece.isMarkup && !before?.isMarkup && wouldFuse(before?.text.at(-1), piece.text[0]);
    code += isApart ? " " : gap;
    const isMoved = piece.text.includes("\n");
    const from = isMoved && piece.indentedFor !== undefined ? lines.indentAt(piece.indentedFor) : "";
    code += isMoved ? reindent(piece.text, from, lastIndent(code, siteIndent)) : piece.text;
    if (piece.text !== "") before = piece;
  }
  return code + (before?.endsInLineComment ? `\n${siteIndent()}` : template.tail);
}

/** A gap of the fix, with its indentation in the file's unit and below the site's. */
function indented({ pass }: Job, { indent }: Template, gap: string, siteIndent: string): string {
  const at = gap.lastIndexOf("\n") + 1;
  const own = gap.slice(at);
  const unit = indent && own !== "" ? pass.program.style().indent : undefined;
  // A lone space aligns a block comment's stars, and is no level.
  const levels = unit && indent !== " " ? own.replaceAll(indent!, unit) : own;
  return `${gap.slice(0, at).replace(/[ \t]/g, "")}${siteIndent}${levels}`;
}
