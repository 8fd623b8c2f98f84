import React, { useRef, useState, useReducer } from "react";

const delayed = (work) => () => void Promise.resolve().then(work);

export function Editor({ initial, onSave }) {
  const latestProps = useRef({ onSave });
  latestProps.current = { onSave };

  const firstText = () => {
    return initial.trim();
  };

  const saveNow = () => {
    latestProps.current.onSave(latestState.current.text);
  };

  const [actions] = useState(() => [{ label: "Clear", run: () => setState({ text: "" }) }]);
  const [state, setState] = useReducer(
    (previous, patch) => ({ ...previous, ...patch }),
    null,
    () => ({ text: firstText() })
  );
  const latestState = useRef(state);
  latestState.current = state;
  const [save] = useState(() => delayed(saveNow.bind(null)));

  const change = (event) => {
    setState({ text: event.target.value });
    save();
  };

  return (
    <div>
      <input value={state.text} onChange={change} />
      {actions.map(({ label, run }) => (
        <button key={label} onClick={run}>
          {label}
        </button>
      ))}
    </div>
  );
}
