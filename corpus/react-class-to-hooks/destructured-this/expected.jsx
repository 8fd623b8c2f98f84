import React, { useRef, useReducer, useCallback } from "react";

export function Tally(props) {
  const latestProps = useRef(props);
  latestProps.current = props;
  const [state, setState] = useReducer((previous, patch) => ({ ...previous, ...patch }), { count: 0 });
  const latestState = useRef(state);
  latestState.current = state;

  const add = useCallback(() => {
    const props = latestProps.current, state = latestState.current;
    setState({ count: state.count + props.step });
  }, []);

  const { count } = state;
  return <button onClick={add}>{`${props.label} ${count}`}</button>;
}
