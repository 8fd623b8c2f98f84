import { total } from "./cart";
import { expect, test as check, vi } from "vitest";

check("adds", () => {
  const onChange = vi.fn<(sum: number) => void>();
  expect(total([1], onChange)).toBe(1);
});
