import { useRef, useLayoutEffect } from "react";

export function Room({ leave, id }) {
  const latestProps = useRef({ leave, id });
  latestProps.current = { leave, id };

  useLayoutEffect(() => {
    return () => {
      latestProps.current.leave(latestProps.current.id);
    };
  }, []);

  return null;
}
