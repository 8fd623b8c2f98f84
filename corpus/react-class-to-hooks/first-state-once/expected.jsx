import React, { useCallback, useReducer, useState } from "react";

export function Name({ user }) {
  const [name] = useState(() => user.name);
  return <b>{name}</b>;
}

export function Switch() {
  const flip = useCallback(() => setState(({ on }) => ({ on: !on })), []);
  const merge = (previous, patch) => ({
    ...previous,
    ...(typeof patch === "function" ? patch(previous) : patch)
  });
  const [state, setState] = useReducer(merge, { on: false, flip });
  return <input type="checkbox" checked={state.on} onChange={state.flip} />;
}
