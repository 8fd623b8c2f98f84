import { expect, test, vi } from "vitest";
import { save } from "./store";

vi.mock("./store", async () => ({
  ...await vi.importActual<typeof import("./store")>("./store"),
  save: vi.fn(),
}));

test("reads the real one", async () => {
  expect((await vi.importActual<typeof import("./store")>("./store")).save).not.toBe(save);
});
