import { greet } from "./greet";

jest.mock("./names", () => ({ first: () => "Bo" }));

test("greets", () => {
  expect(greet()).toBe("Hello, Bo");
});
