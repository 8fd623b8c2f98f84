import { useState, type ComponentProps } from "react";

export function Toggle(props: ComponentProps<"button">) {
  const [on, setOn] = useState(false);
  return <button {...props} aria-pressed={on} onClick={() => setOn(!on)} />;
}
