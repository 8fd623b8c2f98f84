import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Detail } from "../api.ts";
import { Button } from "./controls.tsx";
import { highlightLines } from "./diff/highlight.ts";

interface EditorProps {
  detail: Detail;
  onSave: (text: string) => unknown;
  onCancel: () => void;
}

/** A transparent text area over a coloured copy of its text. It opens at the first site. */
export function Editor({ detail: { path, before, after, sites }, onSave, onCancel }: EditorProps): VNode {
  const [text, setText] = useState(after);
  const area = useRef<HTMLTextAreaElement>(null);

  useLayoutEffect(() => {
    const line = Math.min(sites[0]!.line, after.split("\n").length);
    const caret = after.split("\n", line - 1).join("\n").length + Number(line > 1);
    area.current!.setSelectionRange(caret, caret);
    area.current!.focus({ preventScroll: true });
    for (const row of document.querySelectorAll(`.source > :nth-child(${line})`))
      row.scrollIntoView({ block: "center" });
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) onSave(text);
    // A slip of the finger must not throw work away.
    if (event.key === "Escape" && text === after) onCancel();
  };

  const original = useMemo(() => <Source path={path} text={before} />, [path, before]);
  return (
    <section class="panel editor">
      <header>
        <span>Before</span>
        <div class="actions">
          <span>Your edit</span>
          <Button label="Cancel" onClick={onCancel} />
          <Button label="Save and check" shortcut="Ctrl+Enter" kind="primary" onClick={() => onSave(text)} />
        </div>
      </header>
      <div class="pane">{original}</div>
      <div class="pane">
        <div class="overlay">
          <Source path={path} text={text} />
          <textarea
            ref={area}
            aria-label="Your edit"
            wrap="off"
            spellcheck={false}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={onKeyDown}
          />
        </div>
      </div>
    </section>
  );
}

function Source({ path, text }: { path: string; text: string }): VNode {
  return (
    <div class="source">
      {highlightLines(path, text).map((pieces) => (
        <div>{pieces.map(({ text, kind }) => (kind ? <span class={kind}>{text}</span> : text))}</div>
      ))}
    </div>
  );
}
