import { expect, test } from "vitest";
import { KINDS } from "./kinds/kinds.ts";
import { check } from "./taught.ts";

test.each(KINDS)("learns %s", async (_, kind) => {
  const lesson = await check(kind);
  expect([...lesson.unexplained, ...lesson.contradictions]).toEqual([]);
});
