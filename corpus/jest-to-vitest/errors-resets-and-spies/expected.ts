import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as fs from "fs";
import { createApp, load } from "./app";

vi.mock("fs", async () => {
  const mocked = { ...await vi.importActual<typeof import("fs")>("fs") };
  return { ...mocked, default: mocked };
});

let app;
const onLoad = vi.fn().mockImplementation(() => true);

beforeEach(() => {
  app = createApp();
});
afterEach(() => {
  vi.resetAllMocks();
});

test("a missing file", async () => {
  vi.spyOn(fs, "existsSync").mockReturnValue(false);
  expect(() => app.check()).toThrow(expect.objectContaining({ message: "no file" }));
  await expect(load(onLoad)).rejects.toEqual(expect.objectContaining({ message: "no file" }));
});
