import { useState, useRef, useLayoutEffect } from "react";

export function Clock({ interval }) {
  const [seconds, setSeconds] = useState(0);
  const timerRef = useRef(undefined);
  const tick = () => setSeconds((seconds) => seconds + 1);

  useLayoutEffect(() => {
    timerRef.current = setInterval(tick, interval);
    return () => {
      clearInterval(timerRef.current);
    };
  }, []);

  return <time>{seconds}</time>;
}
