import { expect, test } from "vitest";
import { cutDown } from "../../../generator/corpus/cut.ts";
import { lines } from "../../support/project.ts";

const cut = (path, before, edit) => cutDown({ path, before, after: edit(before) }, "/");

test("keeps the edit, its declarations and a use of the old name, and drops the rest from both sides", () => {
  const before = lines(
    "// A header.",
    '"use client";',
    'import { load } from "old-store";',
    'import { keyOf } from "./keys";',
    'import { log } from "./log";',
    "",
    "const LIMIT = 3;",
    "const OTHER = 4;",
    "",
    "export function unrelated() {",
    "  log(OTHER);",
    "}",
    "",
    "export class Cart {",
    "  size() {",
    "    return 0;",
    "  }",
    "",
    "  items(id) {",
    "    log(id);",
    "    const key = keyOf(id);",
    "    return load(key, LIMIT);",
    "  }",
    "}",
    "",
    "export const loaders = [load];",
  );
  const edit = (text) => text.replace("load(key, LIMIT)", "read(key, { limit: LIMIT })");
  const kept = lines(
    '"use client";',
    'import { load } from "old-store";',
    'import { keyOf } from "./keys";',
    "",
    "const LIMIT = 3;",
    "",
    "export class Cart {",
    "  items(id) {",
    "    const key = keyOf(id);",
    "    return load(key, LIMIT);",
    "  }",
    "}",
    "",
    "export const loaders = [load];",
  );
  expect(cut("a.js", before, edit)).toEqual({ path: "a.js", before: kept, after: edit(kept) });
});

test("keeps the import of a name that only the new code uses", () => {
  const before = lines('import { read } from "new-store";', ...Array(15).fill("other();"), "load(1);");
  expect(cut("a.js", before, (text) => text.replace("load", "read")).after).toBe(lines('import { read } from "new-store";', "read(1);"));
});

test("keeps the other keys of a short object, and the statement that an insertion lies in", () => {
  const before = lines(...Array(15).fill("other();"), "open({", "  a: 1,", "  b: 2,", "});");
  expect(cut("a.js", before, (text) => text.replace("  b", "  c: 3,\n  b")).before).toBe(lines("open({", "  a: 1,", "  b: 2,", "});"));
});

test("leaves no Python block empty", () => {
  const before = lines("def key():", "    first()", "    return 1", "", ...Array(15).fill("other()"), "load(key())");
  expect(cut("a.py", before, (text) => text.replace("load", "read")).before).toBe(lines("def key():", "    return 1", "", "load(key())"));
});
