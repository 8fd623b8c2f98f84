// The promises about bytes, through the built command and on many files at once.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anySaving, snapshot } from "../../support/bytes.ts";
import { BIN, makeProject, plainEnv } from "../../support/project.ts";
import { renameRecipe } from "../../support/rename-recipe.ts";

const line = fc.constantFrom(
  "",
  "oldCall(1);",
  "\toldCall('crème', 2);  ",
  "newCall(1);",
  "/* café */",
  "--n;",
  "`a`;",
);
const text = fc
  .tuple(fc.constantFrom(["\n"], ["\r\n"], ["\n", "\r\n"]), fc.array(fc.tuple(line, fc.nat(1))), line)
  .map(([ends, lines, last]) => lines.map(([code, n]) => code + ends[n % ends.length]).join("") + last);

test("only the edits change, the dry run's patch gives the same, and undo gives back the start", async () => {
  const samples = fc.sample(fc.tuple(text, anySaving), { seed: 8, numRuns: 150 });
  const filesWith = (edit) => ({
    ...renameRecipe(),
    ...Object.fromEntries(samples.map(([code, save], i) => [`file ${i}.js`, save(edit(code))])),
  });
  const project = makeProject(filesWith(String));
  const start = snapshot(project.root);
  const expected = snapshot(
    makeProject(
      filesWith((code) => code.replaceAll("oldCall", "newCall")),
      { git: false },
    ).root,
  );
  const options = { cwd: project.root, env: plainEnv, stdio: "pipe" };

  const patch = execFileSync(process.execPath, [BIN, "apply", "calls", "--dry-run"], options);
  expect(snapshot(project.root)).toEqual(start);
  await project.run(["apply", "calls"]);
  expect(snapshot(project.root)).toEqual(expected);
  await project.run(["undo"]);
  expect(snapshot(project.root)).toEqual(start);
  execFileSync("git", ["apply"], { ...options, input: patch });
  expect(snapshot(project.root)).toEqual(expected);
});
