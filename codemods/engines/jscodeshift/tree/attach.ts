// Gives each comment to a node, in the `comments` field where transforms look for it.
import { forEachChild, type Comment, type Node, type Original, type OriginalComment } from "./node.ts";

export function attachComments(program: Node, comments: readonly Comment[]): void {
  let next = 0;
  const twin = (node: Node): Original => node.original!;
  const takeBefore = (offset: number): Comment[] => {
    const first = next;
    while (next < comments.length && twin(comments[next]!).start < offset) next++;
    return comments.slice(first, next);
  };
  const hasCommentBefore = (offset: number): boolean => next < comments.length && twin(comments[next]!).start < offset;

  (function visit(node: Node): void {
    const children: Node[] = [];
    forEachChild(node, (child) => /^(?:TemplateElement|Interpreter)/.test(child.type) || children.push(child));
    let previous: Node | undefined;
    for (const child of children.sort((a, b) => twin(a).start - twin(b).start)) {
      if (hasCommentBefore(twin(child).start)) {
        const between = takeBefore(twin(child).start);
        const trailing = previous ? trailingCount(between, twin(previous), twin(child)) : 0;
        between.forEach((comment, i) =>
          i < trailing ? give(previous!, comment, "after") : give(child, comment, "before"),
        );
      }
      if (hasCommentBefore(twin(child).end)) visit(child);
      previous = child;
    }
    for (const comment of takeBefore(twin(node).end)) give(previous ?? node, comment, previous ? "after" : "inside");
  })(program);
}

/** How many of the comments between two nodes speak of the first: those that end its line, or come before a comma. */
function trailingCount(comments: readonly Comment[], previous: Original, next: Original): number {
  const { text } = previous.file;
  const gaps = [previous, ...comments.map((comment) => comment.original!)].map((before, i) =>
    text.slice(before.end, (comments[i]?.original ?? next).start),
  );
  const firstBreak = gaps.findIndex((gap) => gap.includes("\n"));
  const lastToken = gaps.findLastIndex((gap) => /[^\s(;]/.test(gap));
  const isOpened = /[^\s,;)]/.test(gaps[0]!) || next.field !== previous.field;
  return Math.max(isOpened && next.field !== "body" ? 0 : firstBreak, lastToken, 0);
}

function give(node: Node, comment: Comment, side: "before" | "after" | "inside"): void {
  const owner = node.original!;
  const twin = comment.original as OriginalComment;
  comment.leading = twin.leading = side === "before";
  comment.trailing = twin.trailing = side === "after";
  twin.parent = owner;
  (node.comments ??= []).push(comment);
  (owner.comments ??= []).push(twin);
}
