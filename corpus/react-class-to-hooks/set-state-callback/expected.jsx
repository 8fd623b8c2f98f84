import React, { useReducer, useState, useLayoutEffect } from "react";

export function Open({ onOpen }) {
  const [callbacks, afterRender] = useReducer((queue, callback) => [...queue, callback], []);
  const [, setOpen] = useState(false);
  useLayoutEffect(
    () => callbacks.splice(0).forEach((callback) => callback?.()),
    [callbacks]
  );
  return <button onClick={() => {
    setOpen(true);
    afterRender(onOpen);
  }}>Open</button>;
}
