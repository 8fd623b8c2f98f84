import { expect, test } from "vitest";
import { inOrder } from "../../../codemods/run/workers/in-order.ts";

test("results keep their order, and no more than the weight is under way", async () => {
  const finishers = [];
  const start = ({ name }) =>
    new Promise((resolve) => {
      finishers.push(() => resolve([name]));
      if (name === "c" || name === "d") for (const finish of finishers.splice(0).reverse()) finish();
    });
  const batches = ["a", "b", "c", "d"].map((name) => ({ name, weight: 1 }));
  const yielded = [];
  for await (const results of inOrder([batches], start, 2)) yielded.push(results);
  expect(yielded).toEqual([["a", "b", "c"], ["d"]]);
});

test("an error comes in its turn", async () => {
  const start = async ({ name }) => (name === "b" ? Promise.reject(new Error("bad batch")) : [name]);
  const results = inOrder([["a", "b", "c"].map((name) => ({ name, weight: 1 }))], start, 10);
  expect((await results.next()).value).toEqual(["a"]);
  await expect(results.next()).rejects.toThrow("bad batch");
});
