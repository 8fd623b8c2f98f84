import React, { useState, useRef, useLayoutEffect } from "react";

export function Clock() {
  const [seconds, setSeconds] = useState(0);
  const latestState = useRef({ seconds });
  latestState.current = { seconds };
  const tick = () => setSeconds(latestState.current.seconds + 1);

  useLayoutEffect(() => {
    setInterval(tick, 1000);
  }, []);

  return <time>{seconds}</time>;
}
