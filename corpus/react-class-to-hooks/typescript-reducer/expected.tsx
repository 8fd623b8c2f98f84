import { useReducer } from "react";

type State = { low: number; high: number };

export function Range() {
  const merge = (
    previous: State,
    patch: Partial<State> | ((previous: State) => Partial<State> | null)
  ) => ({
    ...previous,
    ...(typeof patch === "function" ? patch(previous) : patch)
  });
  const [state, setState] = useReducer(merge, { low: 0, high: 1 });
  const widen = () => setState(({ low, high }) => ({ low: low - 1, high: high + 1 }));
  return <button onClick={widen}>{state.high - state.low}</button>;
}
