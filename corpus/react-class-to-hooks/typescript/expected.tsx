import * as React from "react";

interface Props {
  title: string;
  limit: number;
  items?: string[];
}

interface State {
  open: boolean;
  chosen: string | null;
}

export function Menu({ title, items = defaultItems, limit = 2 }: Omit<Props, "limit"> & Partial<Props>) {
  const [state, setState] = React.useReducer(
    (previous: State, patch: Partial<State>) => ({ ...previous, ...patch }),
    { open: false, chosen: null }
  );
  const list = React.useRef<HTMLUListElement>(null);
  const [seen] = React.useState(() => new Set<string>());
  const openingsRef = React.useRef<number | undefined>(undefined);

  const toggle = (): void => {
    openingsRef.current = (openingsRef.current ?? 0) + 1;
    setState({ open: !state.open });
  };

  const renderItem = (item: string): React.ReactNode => {
    return (
      <li key={item} onMouseOver={() => seen.add(item)} onClick={() => setState({ chosen: item, open: false })}>
        {item}
      </li>
    );
  };

  return (
    <nav>
      <button onClick={toggle}>{state.chosen ?? title}</button>
      {state.open && <ul ref={list}>{items?.slice(0, limit).map((item) => renderItem(item))}</ul>}
    </nav>
  );
}

const defaultItems: NonNullable<Props["items"]> = [];

export const menu = <Menu title="File" />;
