import fc from "fast-check";
import { expect, test } from "vitest";
import { MOST_CULPRITS, bisect } from "../../../../codemods/rollout/apply/bisect.ts";

const upTo = (n) => [...Array(n).keys()];
const failingWhen = (test) => async (applied) => (test(applied) ? "boom" : undefined);
const blamed = (verdict) => verdict.culprits.map(({ item }) => item);

test("exactly the items at fault are blamed, in a few runs each", async () => {
  const finds = async (bad) => {
    let runs = 0;
    const verdict = await bisect(
      upTo(64),
      failingWhen((applied) => ++runs && applied.some((item) => bad.includes(item))),
    );
    expect(blamed(verdict)).toEqual(bad);
    expect(verdict.kept).toEqual(upTo(64).filter((item) => !bad.includes(item)));
    expect(runs).toBeLessThanOrEqual(1 + bad.length * 7);
  };
  await fc.assert(fc.asyncProperty(fc.subarray(upTo(64), { maxLength: 6 }), finds), { seed: 7 });
});

test("of two items that fail only together, one is kept", async () => {
  expect(
    blamed(
      await bisect(
        upTo(8),
        failingWhen((applied) => applied.includes(1) && applied.includes(6)),
      ),
    ),
  ).toEqual([6]);
});

test("the search ends where nearly everything is at fault", async () => {
  const verdict = await bisect(
    upTo(100),
    failingWhen((applied) => applied.length > 0),
  );
  expect([verdict.kept.length, verdict.culprits.length, verdict.untried.length]).toEqual([0, MOST_CULPRITS, 75]);
});
