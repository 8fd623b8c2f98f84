import { expect, test } from "vitest";
import { mocksFor } from "./vitest.commonjs.mjs";
const modules = mocksFor(require);

modules.mock("./names");
const { greet } = require("./greet");
const names = require("./names");

test("greets", () => {
  names.first.mockReturnValue("Bo");
  expect(greet()).toBe("Hello, Bo");
});
