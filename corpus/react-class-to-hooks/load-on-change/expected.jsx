import React, { useReducer, useLayoutEffect, useRef } from "react";

export function Profile(props) {
  const [state, setState] = useReducer(
    (previous, patch) => ({ ...previous, ...patch }),
    { user: null, loading: true }
  );

  const load = async () => {
    const user = await props.find(props.id);
    setState({ user, loading: false });
  };

  useLayoutEffect(() => {
    const didMount = async () => {
      await load();
    };

    didMount();
  }, []);

  const lastProps = useRef(props);

  useLayoutEffect(() => {
    const prevProps = lastProps.current;
    lastProps.current = props;
    if (prevProps.id !== props.id) load();
  });

  return state.loading ? <p>Loading</p> : <p>{state.user.name}</p>;
}
