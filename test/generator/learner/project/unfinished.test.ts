import { test } from "vitest";
import { migration } from "./migration.ts";

const edit = (old, now) => `-${old}\n+${now}`;
const lift = (name) => edit(`lift(${name});`, `raise(${name});`);
const sink = edit("sink(a);", "lower(a);");

test("an edit that no rule makes is sought with the rule that it goes with, and not with others", () =>
  migration({
    from: [
      `${lift("a")}\n+track("first", 1);`,
      `+track(second);\ngo();\n${lift("b")}`,
      `${sink}\n${edit("sink(b);", "lower(b);")}`,
      edit("sink(c);", "lower(c);"),
    ],
    gives: [edit("sink(d);", "lower(d);")],
    reports: [["lift(c);", "most examples make another"]],
  }));

test("a key that only some examples gain is sought where the keys beside it are", () =>
  migration({
    from: [
      `${lift("a")}\nconst one = {\nretries: 1,\n+cached: true,\n};`,
      `${lift("b")}\nconst {\nlimit,\nretries,\n+cached,\n} = two;`,
      lift("c"),
    ],
    gives: [lift("d")],
    reports: [["lift(e);\nuse({ retries: 3 });", "most examples make another"]],
  }));
