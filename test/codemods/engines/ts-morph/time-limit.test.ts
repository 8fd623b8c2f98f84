import { expect, test } from "vitest";
import { withinSeconds } from "../../../../codemods/engines/ts-morph/time-limit.ts";

test("a step that never ends is stopped, whether it loops or waits", async () => {
  const loop = () => {
    for (;;);
  };
  await expect(withinSeconds(0.05, loop)).rejects.toThrow("it ran for over 0.05 s");
  await expect(withinSeconds(0.05, () => new Promise(() => {}))).rejects.toThrow("it ran for over 0.05 s");
});

test("a step's own error is passed on", async () => {
  await expect(withinSeconds(600, () => Promise.reject(new Error("its own")))).rejects.toThrow("its own");
});
