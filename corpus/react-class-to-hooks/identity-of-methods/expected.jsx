import React, { useRef, useState, useCallback } from "react";

const Row = React.memo(({ onPick }) => <button onClick={onPick}>Pick</button>);

export function Picker({ onPick }) {
  const latestProps = useRef({ onPick });
  latestProps.current = { onPick };
  const [keys, setKeys] = useState(0);
  const latestState = useRef({ keys });
  latestState.current = { keys };
  const onKey = useCallback(() => setKeys((previous) => previous + 1), []);
  const listen = () => document.addEventListener("keydown", onKey);
  const stop = () => document.removeEventListener("keydown", onKey);
  const pick = useCallback(() => latestProps.current.onPick(latestState.current.keys), []);
  return (
    <div onFocus={listen} onBlur={stop}>
      <Row onPick={pick} />
    </div>
  );
}
