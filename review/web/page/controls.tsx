import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EntryStatus } from "../../entry.ts";
import { printable } from "../../terminal/colour.ts";

interface ButtonProps {
  label: string;
  shortcut?: string;
  kind?: "primary" | "quiet";
  disabled?: boolean;
  onClick: () => unknown;
}

export function Button({ label, shortcut, kind, disabled, onClick }: ButtonProps): VNode {
  return (
    <button type="button" class={kind} disabled={disabled} aria-keyshortcuts={shortcut} onClick={onClick}>
      {label}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </button>
  );
}

interface DialogProps {
  title: string;
  confirm?: { label: string; action: () => unknown };
  onClose: () => void;
  children: ComponentChildren;
}

/** Enter confirms and Escape closes. */
export function Dialog({ title, confirm, onClose, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    confirm?.action();
    onClose();
  };
  return (
    <dialog ref={element} aria-label={title} onClose={onClose}>
      <form onSubmit={submit}>
        <h2>{title}</h2>
        {children}
        <div class="actions">
          {confirm && <button class="primary">{confirm.label}</button>}
          <Button label={confirm ? "Cancel" : "Close"} onClick={onClose} />
        </div>
      </form>
    </dialog>
  );
}

/** Someone's words, as text. What they put between backticks is set as code. */
export function Prose({ text }: { text: string }): VNode {
  const parts = printable(text).split(/`([^`\n]+)`/);
  return <span>{parts.map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</span>;
}

const MARKS: Record<EntryStatus, string> = {
  passed: "✓",
  failed: "!",
  "no-change": "=",
  cannot: "?",
  stale: "~",
  rejected: "×",
  undrafted: "",
};

export function StatusMark({ status }: { status: EntryStatus }): VNode {
  return (
    <span class={`mark ${status}`} aria-hidden>
      {MARKS[status]}
    </span>
  );
}

export function PathName({ path }: { path: string }): VNode {
  const cut = path.lastIndexOf("/") + 1;
  return (
    <span class="path">
      <span class="folder">{printable(path.slice(0, cut))}</span>
      <span class="name">{printable(path.slice(cut))}</span>
    </span>
  );
}
