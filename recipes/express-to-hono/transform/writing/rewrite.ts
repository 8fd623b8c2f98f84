// A file's new text, and where its sites stand in that.
import type { ts } from "ts-morph";
import { type Plan, refuse, replace, type Site, textOf } from "../plan/plan.ts";
import { lostComment } from "../plan/style.ts";
import { finishedText, replaceMentions } from "./imports.ts";

export interface Rewritten {
  text: string;
  offsets: Map<Site, number>;
}

/** Stands before a site's code while the edits around it are written. No source text has these characters. */
const MARKER = /\uFFFE(\d+)\uFFFF/;

export function rewrite(plan: Plan, file: ts.SourceFile): Rewritten {
  const notices = plan.sites.filter(({ node, blocking }) => !blocking && node.getSourceFile() === file);
  for (const [i, { node }] of notices.entries()) replace(plan, node, () => `\uFFFE${i}\uFFFF${textOf(plan, node)}`);
  replaceMentions(plan, file);

  let text = finishedText(plan, file);
  const offsets = new Map<Site, number>();
  for (let marker = MARKER.exec(text); marker; marker = MARKER.exec(text)) {
    offsets.set(notices[Number(marker[1])]!, marker.index);
    text = text.replace(MARKER, "");
  }
  const lost = lostComment(file, text);
  if (lost) refuse(plan, lost, "the new code has no place for the comment here");
  return { text, offsets };
}
