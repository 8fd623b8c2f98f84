import { load } from "./load";

test("loads", async () => {
  jest.useRealTimers();
  expect(await load()).toBe(1);
});
