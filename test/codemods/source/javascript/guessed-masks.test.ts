import { expect, test } from "vitest";
import { treeByGuess } from "../../../../codemods/source/javascript/parsing/guessed-masks.ts";
import { lines } from "../../../support/project.ts";

test("variance and overloads parted by line breaks are read at the first parse", () => {
  const code = lines(
    "interface Box<in out T, out U = T> {",
    "  <A>(a: A): Box<A>",
    "  /** More. */",
    "  <B>(b: B): B",
    "}",
    "use(1)",
  );
  const tree = treeByGuess(code);
  expect(tree.findAll({ rule: { kind: "call_signature" } })).toHaveLength(2);
  expect(tree.find("use($A)").range().start.index).toBe(code.indexOf("use"));
});

test.each([
  ["nothing to mask", "use(1)"],
  ["a string", 'use("Made, in Paris, by hand")'],
  ["a template", "use(`a\n  <Tag>`)"],
  ["a comment", "// Made, in Paris, by hand"],
  ["a call whose type arguments open a line", "use\n  <Type>(1)"],
])("there is no guess for %s", (_, code) => {
  expect([undefined, "wrong"]).toContain(treeByGuess(code));
});
