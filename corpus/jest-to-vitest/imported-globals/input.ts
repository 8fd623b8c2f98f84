import { total } from "./cart";
import { expect, jest as mocks, test as check } from "@jest/globals";

check("adds", () => {
  const onChange = mocks.fn<(sum: number) => void>();
  expect(total([1], onChange)).toBe(1);
});
