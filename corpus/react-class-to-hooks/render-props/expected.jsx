import { useRef, useReducer, useState, useCallback, useLayoutEffect } from "react";

export function Toggle(givenProps) {
  const props = {
    ...givenProps,
    onToggle: givenProps.onToggle === undefined ? defaultOnToggle : givenProps.onToggle
  };
  const latestProps = useRef(props);
  latestProps.current = props;
  const [callbacks, afterRender] = useReducer((queue, callback) => [...queue, callback], []);
  const [on, setOn] = useState(false);
  const latestState = useRef({ on });
  latestState.current = { on };

  const toggle = useCallback(() => {
    setOn(!latestState.current.on);
    afterRender(() => latestProps.current.onToggle(latestState.current.on));
  }, []);

  useLayoutEffect(
    () => callbacks.splice(0).forEach((callback) => callback?.()),
    [callbacks]
  );
  const { children, render = children } = props;
  return render({ on, toggle });
}

const defaultOnToggle = () => {};
