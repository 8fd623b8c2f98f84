import { expect, test } from "vitest";
import { secondsFor } from "../../codemods/limits.ts";

test("a file gets 10 s for each megabyte that it has begun", () => {
  expect([0, 2 ** 20, 2 ** 20 + 1, 5_000_000].map(secondsFor)).toEqual([10, 10, 20, 50]);
});
