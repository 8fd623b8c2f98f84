// The examples as diffs, each with as much of its file as there is room for.
import { fenced } from "../../../model/fences.ts";
import { cutDown } from "../../corpus/cut.ts";
import type { Example } from "../../examples/example.ts";
import { kindOf, codeEditsOf, type LineEdit } from "../../examples/line-edits.ts";
import { diffWithin } from "./diff.ts";
import { clipped } from "./room.ts";

const MOST_EXAMPLES = 8;
const CONTEXT = 3;
const ALIKE_SHOWN = 2;

export function showExamples(examples: readonly Example[], root: string, room: number): string {
  const chosen = mostVaried(examples).sort((a, b) => a.before.length - b.before.length);
  let left = room;
  const shown = chosen.map((example, i) => {
    const entry = showExample(example, root, left / (chosen.length - i));
    left -= entry.length;
    return entry;
  });
  const rest = examples.length - chosen.length;
  return [...shown, ...(rest > 0 ? [`(${rest} more are not shown, and are tested all the same.)`] : [])].join("\n\n");
}

function showExample(example: Example, root: string, room: number): string {
  const views: [string, () => string][] = [
    ["the whole file", () => diffWithin(example, Infinity)],
    ["unchanged statements are left out", () => diffWithin(cutDown(example, root), Infinity)],
    ["the changed lines", () => diffWithin(example, CONTEXT)],
  ];
  for (const [label, view] of views) {
    const diff = view();
    if (diff.length <= room) return `### ${example.path} (${label})\n${fenced(diff, "diff")}`;
  }
  const seen = new Map<string, number>();
  const isFresh = (edit: LineEdit): boolean =>
    seen.set(kindOf(edit), (seen.get(kindOf(edit)) ?? 0) + 1).get(kindOf(edit))! <= ALIKE_SHOWN;
  return `### ${example.path} (a few edits of each kind)\n${fenced(clipped(diffWithin(example, 1, isFresh), room), "diff")}`;
}

/** Each pick is the example with the most kinds of edit that those before it lack. */
function mostVaried(examples: readonly Example[]): Example[] {
  if (examples.length <= MOST_EXAMPLES) return [...examples];
  const unseen = new Map(examples.map((example) => [example, new Set(codeEditsOf(example).map(kindOf))]));
  return Array.from({ length: MOST_EXAMPLES }, () => {
    const [example, kinds] = [...unseen].reduce((best, next) => (next[1].size > best[1].size ? next : best));
    unseen.delete(example);
    for (const others of unseen.values()) for (const kind of kinds) others.delete(kind);
    return example;
  });
}
