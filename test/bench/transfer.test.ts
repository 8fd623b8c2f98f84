import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { lines, makeProject, plainEnv } from "../support/project.ts";

const MAIN = resolve(import.meta.dirname, "../../bench/transfer/main.ts");

/** A commit that renames one function in every file, and in the files named `odd` does something else too. */
function history(odd = []) {
  const files = (edit) => Object.fromEntries(["a", "b", "c", "d", "e"].map((name) => [`${name}.js`, edit(name)]));
  const origin = makeProject({
    ...files((name) => lines(`fly("/${name}");`, ...(odd.includes(name) ? [`${name}.dock(1);`] : []))),
    "left.js": lines("keep(fly);"),
  });
  origin.write(files((name) => lines(`send("/${name}");`, ...(odd.includes(name) ? [`${name}.moor(1);`] : []))));
  origin.commit();
  const commit = { id: "send", repo: "team/app", commit: origin.git("rev-parse", "HEAD").trim(), tier: 1, what: "" };
  const scratch = makeProject({ "commits.json": JSON.stringify([commit]) }, { git: false });

  // Git takes the scratch repository for the hosted one, and may use no other protocol.
  const env = {
    ...plainEnv,
    GIT_ALLOW_PROTOCOL: "file",
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: `url.${origin.root}.insteadOf`,
    GIT_CONFIG_VALUE_0: "https://github.com/team/app.git",
  };
  const places = ["--commits", join(scratch.root, "commits.json"), "--repos", join(scratch.root, "repos")];
  const bench = (...args) =>
    spawnSync(process.execPath, ["--import", "tsx", MAIN, ...places, ...args], { env, encoding: "utf8" });
  return { scratch, bench };
}

test("clones what it lacks, and grades the files that were not shown", () => {
  const { scratch, bench } = history();
  const { stdout } = bench();
  expect(stdout).toMatch(/^Tier 1 +2 files {2}right 100% {2}handed +0% {2}silent +0% .* broken 0 {2}outside \d/m);
  expect(scratch.exists("repos/team+app/HEAD")).toBe(true);
});

test("a correction counts as handed, and teaches the files after it", () => {
  const { bench } = history(["c", "d"]);
  const gradesWith = (...args) => JSON.parse(bench("--examples", "1", "--json", ...args).stdout).results[0].grades;
  expect(gradesWith()).toMatchObject({ "c.js": "silent", "d.js": "silent" });
  const corrected = gradesWith("--corrections", "1");
  expect(corrected["c.js"] === "handed" || corrected["d.js"] === "handed").toBe(true);
  expect(Object.values(corrected)).not.toContain("silent");
});

test("--jscodeshift times a pass beside generate and apply", () => {
  expect(history().bench("--jscodeshift").stdout).toMatch(/^send .* s {2}jscodeshift [\d.]+ s {2}ratio [\d.]+$/m);
});

test("what follows -- goes to generate", () => {
  expect(history().bench("--", "--no-such-flag").stderr).toMatch(/generate send --no-such-flag: .*unknown option/i);
});

test("a choice that leaves no commit is refused", () => {
  expect(history().bench("--tier", "3")).toMatchObject({ status: 2, stderr: expect.stringContaining("no commit") });
});
