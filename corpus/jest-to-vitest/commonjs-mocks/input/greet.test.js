const { greet } = require("./greet");
const names = require("./names");

jest.mock("./names");

test("greets", () => {
  names.first.mockReturnValue("Bo");
  expect(greet()).toBe("Hello, Bo");
});
