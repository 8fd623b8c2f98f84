import React, { useRef, useReducer, useState, useLayoutEffect } from "react";

interface Props {
  store: { value: number; watch(listener: () => void): () => void };
  onShown?: (times: number) => void;
}

export function Gauge({ store, onShown }: Props) {
  const latestProps = useRef({ onShown });
  latestProps.current = { onShown };
  const [, forceUpdate] = useReducer((count: number) => count + 1, 0);
  const [callbacks, afterRender] = useReducer(
    (queue: (typeof callback)[], callback: (() => void) | undefined) => [...queue, callback],
    []
  );
  const [times, setTimes] = useState<number>(0);
  const latestState = useRef({ times });
  latestState.current = { times };
  const stopRef = useRef<(() => void) | undefined>(undefined);

  useLayoutEffect(() => {
    stopRef.current = store.watch(() => forceUpdate());
    setTimes(1);
    afterRender(() => latestProps.current.onShown?.(latestState.current.times));
    return () => {
      stopRef.current?.();
    };
  }, []);

  useLayoutEffect(
    () => callbacks.splice(0).forEach((callback) => callback?.()),
    [callbacks]
  );
  return <output>{store.value}</output>;
}
