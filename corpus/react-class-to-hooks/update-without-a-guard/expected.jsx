import { useRef, useLayoutEffect } from "react";

export function Log({ onUpdate }) {
  const hasMounted = useRef(false);

  useLayoutEffect(() => {
    if (!hasMounted.current) {
      hasMounted.current = true;
      return;
    }
    onUpdate();
  });

  return null;
}
