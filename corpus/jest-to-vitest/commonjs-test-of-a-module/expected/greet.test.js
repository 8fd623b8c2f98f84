import { expect, test, vi } from "vitest";
const { greet } = await import("./greet");
const names = await import("./names");

vi.mock("./names");

test("greets", () => {
  names.first.mockReturnValue("Bo");
  expect(greet()).toBe("Hello, Bo");
});
