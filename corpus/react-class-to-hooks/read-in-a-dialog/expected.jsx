import React, { useRef } from "react";
import { openDialog } from "./dialogs";

export function Remove({ remove, id }) {
  const latestProps = useRef({ remove, id });
  latestProps.current = { remove, id };
  const ask = () => openDialog(<button onClick={() => latestProps.current.remove(latestProps.current.id)}>Yes</button>);
  return <button onClick={ask}>Remove</button>;
}
