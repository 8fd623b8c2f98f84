import * as fs from "fs";
import { createApp, load } from "./app";

let app;
const onLoad = jest.fn(() => true);

beforeEach(() => (app = createApp()));
afterEach(() => jest.resetAllMocks());

test("a missing file", async () => {
  jest.spyOn(fs, "existsSync").mockReturnValue(false);
  expect(() => app.check()).toThrow(new Error("no file"));
  await expect(load(onLoad)).rejects.toEqual(new Error("no file"));
});
