import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { STATUS_LABELS, awaitsDecision, type EntryDraft } from "../../entry.ts";
import { printable } from "../../terminal/colour.ts";
import type { Detail } from "../api.ts";
import { Button, Dialog, PathName, Prose, StatusMark } from "./controls.tsx";
import { DiffView } from "./diff/diff-view.tsx";
import { Editor } from "./editor.tsx";
import { useKeys } from "./use-keys.ts";
import type { Review } from "./use-review.ts";

export function FileView({ detail, review: { decide, busy } }: { detail: Detail; review: Review }): VNode {
  const [mode, setMode] = useState<"reading" | "editing" | "commenting">("reading");
  const comment = useRef<HTMLInputElement>(null);
  const { path, status, draft } = detail;
  const isOpen = awaitsDecision(detail);

  const accept = (): unknown => decide({ action: "accept" });
  const reject = (): unknown => decide({ action: "reject" });
  const markFine = (site: number): unknown => decide({ action: "fine", site });
  const save = async (text: string): Promise<void> => {
    if (text === detail.after || (await decide({ action: "edit", text }))) setMode("reading");
  };
  const canComment = draft !== undefined && status !== "stale";
  useKeys(
    mode === "reading"
      ? {
          y: isOpen && accept,
          n: isOpen && reject,
          c: canComment && (() => setMode("commenting")),
          e: () => setMode("editing"),
          f: () => markFine(0),
        }
      : {},
  );

  return (
    <main class="file" aria-busy={busy}>
      <header>
        <h2>
          <PathName path={path} />
        </h2>
        <span class={`status ${status}`}>
          <StatusMark status={status} />
          {STATUS_LABELS[status]}
        </span>
        {mode !== "editing" && (
          <div class="actions">
            <Button label="Edit" shortcut="e" disabled={busy} onClick={() => setMode("editing")} />
            {canComment && (
              <Button label="Comment" shortcut="c" disabled={busy} onClick={() => setMode("commenting")} />
            )}
            {isOpen && <Button label="Reject" shortcut="n" disabled={busy} onClick={reject} />}
            {isOpen && (
              <Button
                label={ACCEPT[status]!}
                shortcut="y"
                kind={status === "failed" ? undefined : "primary"}
                disabled={busy}
                onClick={accept}
              />
            )}
          </div>
        )}
      </header>

      {draft && status !== "stale" && <DraftSummary draft={draft} />}
      {detail.unapplied && <p class="aside">Shown with the steps’ edits, which accepting writes too.</p>}
      {mode === "editing" ? (
        <Editor detail={detail} onSave={save} onCancel={() => setMode("reading")} />
      ) : (
        <DiffView key={detail.version} detail={detail} onFine={markFine} />
      )}

      {mode === "commenting" && (
        <Dialog
          title="Reject with a comment"
          confirm={{ label: "Reject", action: () => decide({ action: "reject", comment: comment.current?.value }) }}
          onClose={() => setMode("reading")}
        >
          <p>
            <Prose text="The next `likewise draft` sends your comment to the model, with this draft." />
          </p>
          <input ref={comment} aria-label="Comment" placeholder="What should it do instead?" required />
        </Dialog>
      )}
    </main>
  );
}

const ACCEPT: Record<string, string> = { passed: "Accept", failed: "Accept anyway", "no-change": "Agree: all fine" };

function DraftSummary({ draft: { author, note, checks, flags, comment } }: { draft: EntryDraft }): VNode {
  const remarks = [
    ...checks.flatMap(({ name, problems }) => problems.map((text) => ({ tone: "failed", name, text }))),
    ...flags
      .filter(({ line }) => line === undefined)
      .map(({ reason }) => ({ tone: "flag", name: "flag", text: reason })),
    ...(comment ? [{ tone: "site", name: "your comment", text: comment }] : []),
  ];
  return (
    <section class="summary" aria-label="Checks">
      <p class="note">
        <span class="author">{printable(author)}</span> <Prose text={note} />
      </p>
      <ul class="checks">
        {checks.map(({ name, problems }) => (
          <li class={problems.length > 0 ? "failed" : "passed"}>{name}</li>
        ))}
      </ul>
      {remarks.map(({ tone, name, text }) => (
        <div class={`remark ${tone}`}>
          <span class={`tag ${tone}`}>{name}</span>
          <Prose text={text} />
        </div>
      ))}
    </section>
  );
}
