import { expect, test } from "vitest";
import { EDITS } from "./kinds/edits.ts";
import { PHRASES } from "./kinds/phrases.ts";
import { check } from "./taught.ts";

test.each(Object.entries({ ...EDITS, ...PHRASES }))("learns %s", async (_, kind) => {
  const lesson = await check(kind);
  expect([...lesson.unexplained, ...lesson.contradictions]).toEqual([]);
});
