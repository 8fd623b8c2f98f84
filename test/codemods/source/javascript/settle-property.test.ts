import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../../../codemods/source/languages.ts";
import { NOWHERE, switchTo } from "../settling.ts";

const gap = fc.constantFrom("", " ", " ", "\n  ", " /* note */ ", " // note\n  ");
const statement = fc.record({
  module: fc.constantFrom("kit", "legacy", "./near", "node:fs"),
  size: fc.integer({ min: 1, max: 3 }),
  gaps: fc.array(gap, { minLength: 4, maxLength: 4 }),
  hasComma: fc.boolean(),
  after: fc.constantFrom("\n", "\n\n", " // end\n", "\n// next\n"),
});

test("in any layout, one import becomes another and all else stays", () => {
  const property = fc.property(
    fc.array(statement, { minLength: 1, maxLength: 4 }),
    fc.nat(),
    fc.boolean(),
    fc.constantFrom(";", ""),
    (statements, pick, isModule, end) => {
      const total = statements.reduce((sum, { size }) => sum + size, 0);
      const names = Array.from({ length: total }, (_, i) => (i === pick % total ? "old" : `name${i}`));
      const rest = [...names];
      const head = statements.map(({ module, size, gaps, hasComma, after }) => {
        const items = rest.splice(0, size).map((name, i) => gaps[i] + name);
        const list = `{${items.join(",")}${hasComma ? "," : ""}${gaps[3]}}`;
        return (isModule ? `import ${list} from "${module}"` : `const ${list} = require("${module}")`) + end + after;
      });
      const others = names.filter((name) => name !== "old");
      const text = switchTo(
        { module: "kit", export: "send" },
        "a.js",
        `${head.join("")}old(${others.join(", ")})${end}\n`,
      );

      const imports = parse({ path: "a.js", text }, NOWHERE).imports();
      expect(imports.map(({ local }) => local).sort()).toEqual([...others, "send"].sort());
      expect(imports.find(({ local }) => local === "send").module).toBe("kit");
      expect(text.endsWith(`\nsend(${others.join(", ")})${end}\n`)).toBe(true);
      expect(text).not.toMatch(/\n\n\n/);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 600 });
});
