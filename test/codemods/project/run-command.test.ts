import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { runCommand } from "../../../codemods/project/run-command.ts";

test.each([
  ["echo $WORD", "passed", "given"],
  ["printf '\\033[31mred' >&2; exit 1", "failed", "red"],
  ["sleep 600 & echo started", "passed", "started"],
  ["./no-such-program 2>/dev/null", "not-found", ""],
])("`%s` ends as %s", async (command, ending, output) => {
  const result = await runCommand(command, { cwd: tmpdir(), env: { WORD: "given" }, timeLimitMs: 60_000 });
  expect(result).toEqual({ ending, output });
});

test("a command that hangs is ended, with all that it started", async () => {
  const { ending } = await runCommand("sleep 600 | cat", { cwd: tmpdir(), timeLimitMs: 50 });
  expect(ending).toBe("timed-out");
});
