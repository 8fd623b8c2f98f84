import { useLayoutEffect } from "preact/hooks";

const REPEATING = new Set(["j", "k"]);

/** Single keys, while no field or dialog has the focus. Only moving repeats, so a held key cannot accept unseen drafts. */
export function useKeys(actions: Record<string, (() => unknown) | false | undefined>): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const action = actions[event.key];
      const isTyping = event.target instanceof Element && event.target.closest("input, textarea, dialog");
      if (!action || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (!event.repeat || REPEATING.has(event.key)) action();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
}
