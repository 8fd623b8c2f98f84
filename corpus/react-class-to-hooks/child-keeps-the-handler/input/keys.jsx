import { useEffect } from "react";

export function Keys({ onKey }) {
  useEffect(() => document.addEventListener("keydown", onKey), []);
  return null;
}
