import { useLayoutEffect } from "react";

export function Title({ text }) {
  useLayoutEffect(() => {
    document.title = text;
  });

  return null;
}
