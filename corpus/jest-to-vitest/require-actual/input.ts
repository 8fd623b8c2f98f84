import { save } from "./store";

jest.mock("./store", () => ({
  ...jest.requireActual("./store"),
  save: jest.fn(),
}));

test("reads the real one", () => {
  expect(jest.requireActual("./store").save).not.toBe(save);
});
