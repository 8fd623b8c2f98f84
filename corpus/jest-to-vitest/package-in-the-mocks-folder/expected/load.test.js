import { expect, test, vi } from "vitest";

vi.mock("http-kit");
import { load } from "./load";

test("loads", async () => {
  vi.useRealTimers();
  expect(await load()).toBe(1);
});
