import React, { useState } from "react";

export function Note({ text }) {
  const [draft, setDraft] = useState(text);
  return <textarea value={draft} onChange={(event) => setDraft(event.target.value)} />;
}

export function Tally({ onDone, tasks, owner }) {
  const [state] = useState(() => {
    const open = tasks.filter((task) => task.owner === owner);
    return { left: open.length };
  });

  const open = state.left > 0;
  return <button onClick={() => onDone({ left: state.left })}>{String(open)}</button>;
}
