import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { transformEngine } from "../../../../codemods/engines/jscodeshift/engine.ts";
import { parse } from "../../../../codemods/source/languages.ts";
import { CASES } from "./fixtures/splice-cases.ts";

const root = import.meta.dirname;
const cases = Object.entries(CASES).flatMap(([group, rows]) =>
  rows.map(([name, body, before, after, extension = "jsx"], i) => ({
    group,
    name,
    body,
    before,
    after,
    path: `${group}-${i}.${extension}`,
  })),
);
const options = { bodies: Object.fromEntries(cases.map(({ path, body }) => [path, body])) };
const code = { runs: "trusted", file: join(root, "fixtures/by-name.cjs") } as const;

// The two shapes of tree that jscodeshift's parsers give must come out as the same text.
describe.each(["babel", "tsx"])("with the %s parser", (parser) => {
  const engine = transformEngine({ kind: "jscodeshift", name: "by-name", code, parser, options, bare: true }, root);
  afterAll(() => engine.close());

  test.each(cases)("$group: $name", async ({ path, before, after }) => {
    const result = Promise.resolve(engine.run(parse({ path, text: before }, root)));
    if (after instanceof RegExp) await expect(result).rejects.toThrow(after);
    else expect((await result).text).toBe(after);
  });
});
