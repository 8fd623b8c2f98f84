import fc from "fast-check";
import { expect, test } from "vitest";
import { editBetween } from "../../../../codemods/source/text/common-ends.ts";
import { applyEdits } from "../../../../codemods/source/text/edits.ts";
import { hunksOf } from "../../../../codemods/source/text/hunks.ts";

const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\n", "😀", "😁"), maxLength: 12 });

test("the edit between two texts leaves their common ends alone", () => {
  expect(editBetween("one two three", "one 2 three")).toEqual({ start: 4, end: 7, text: "2" });
});

test("that edit, and their hunks, each turn one text into the other", () => {
  fc.assert(
    fc.property(text, text, text, text, (head, a, b, tail) => {
      const [before, after] = [head + a + tail, head + b + tail];
      const edits = hunksOf(before, after).map((hunk) => ({
        ...hunk.old,
        text: after.slice(hunk.new.start, hunk.new.end),
      }));
      expect(applyEdits(before, [editBetween(before, after)])).toBe(after);
      expect(applyEdits(before, edits)).toBe(after);
      for (const { start } of edits) expect(start === 0 || before[start - 1] === "\n").toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
