import React, { useReducer } from "react";

export function Form(props) {
  const merge = (previous, patch) => ({
    ...previous,
    ...(typeof patch === "function" ? patch(previous, props) : patch)
  });
  const [state, setState] = useReducer(merge, { name: "", sent: [] });
  const change = ({ target }) => setState({ [target.name]: target.value });

  const send = () => {
    state.sent.push(state.name);
    setState({ sent: state.sent });
  };

  const clear = () => setState((state, props) => ({ name: props.blank, sent: state.sent.slice(1) }));
  return (
    <div>
      <input name="name" value={state.name} onChange={change} />
      <button onClick={send}>Send</button>
      <button onClick={clear}>Clear</button>
      <output>{state.sent.join()}</output>
    </div>
  );
}
