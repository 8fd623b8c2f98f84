import React, { useRef } from "react";

export function Save({ save, onSaved }) {
  const latestProps = useRef({ onSaved });
  latestProps.current = { onSaved };

  const handleSave = async () => {
    await save();
    latestProps.current.onSaved();
  };

  return <button onClick={handleSave}>Save</button>;
}
