import fc from "fast-check";
import { expect, test } from "vitest";
import { wordSearch } from "../../../codemods/engines/word-search.ts";

const spelled = (limits) => fc.string({ unit: fc.constantFrom("a", "b", "$"), ...limits });

test("one pass for many words finds those that overlap, or lie within each other", () => {
  const words = fc.array(spelled({ minLength: 2, maxLength: 6 }), { minLength: 40 });
  fc.assert(
    fc.property(words, fc.array(spelled({ minLength: 30 })), (all, texts) => {
      const search = wordSearch(all.map((word) => [word]));
      for (const text of texts) {
        const holds = search(text);
        expect(all.filter((word) => holds([word]))).toEqual(all.filter((word) => text.includes(word)));
      }
    }),
    { seed: 1 },
  );
});
