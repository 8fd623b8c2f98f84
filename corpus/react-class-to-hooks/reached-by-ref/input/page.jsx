import { useRef } from "react";
import { Drawer } from "./index";

export function Page() {
  const drawer = useRef(null);
  return (
    <main onClick={() => drawer.current.toggle()}>
      <Drawer ref={drawer} />
    </main>
  );
}
