import { expect, test } from "vitest";
import { lines } from "../../../support/project.ts";
import { runRules } from "../../../support/rules.ts";

test("a joined piece of several lines is indented once", () => {
  const rule = {
    rule: { pattern: "all($$$TASKS)" },
    rewriters: [{ id: "start", rule: { kind: "arrow_function", pattern: "$TASK" }, fix: "start($TASK)" }],
    transform: { STARTED: { rewrite: { source: "$$$TASKS", rewriters: ["start"], joinBy: ", " } } },
    fix: "race($STARTED)",
  };
  const { text } = runRules(rule, lines("if (ready) {", "  all(() => {", "    work();", "  });", "}"));
  expect(text).toBe(lines("if (ready) {", "  race(start(() => {", "    work();", "  }));", "}"));
});
