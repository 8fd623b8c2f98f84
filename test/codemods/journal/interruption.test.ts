// The built command, stopped for real part of the way through its writes.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { snapshot } from "../../support/bytes.ts";
import { BIN, makeProject, plainEnv } from "../../support/project.ts";
import { callers, renameRecipe } from "../../support/rename-recipe.ts";

const FILES = callers(400);
const migrated = (text) => text.replace("oldCall", "newCall");
const migratedAmong = (project, files) => Object.keys(files).filter((path) => project.read(path) !== files[path]);

/** Starts the command, and sends it a signal as soon as it has replaced a file. */
async function signalled(project, args, signal) {
  const watcher = watch(join(project.root, "src"));
  const child = spawn(process.execPath, [BIN, ...args], { cwd: project.root, env: plainEnv, stdio: "ignore" });
  const ended = once(child, "exit");
  await Promise.race([once(watcher, "change"), ended]);
  child.kill(signal);
  watcher.close();
  return { child, ended };
}

function expectEachWhole(project, files) {
  expect(migratedAmong(project, files).filter((path) => project.read(path) !== migrated(files[path]))).toEqual([]);
}

describe.skipIf(process.platform === "win32")("apply", () => {
  test.each(["SIGKILL", "SIGINT"])("after %s, each file is whole, and undo restores them all", async (signal) => {
    const project = makeProject({ ...renameRecipe(), ...FILES }, { git: false });
    const start = snapshot(project.root);
    await (
      await signalled(project, ["apply", "calls"], signal)
    ).ended;
    expect(migratedAmong(project, FILES)).not.toEqual([]);
    expectEachWhole(project, FILES);

    // Undo can be cut short too.
    await (
      await signalled(project, ["undo"], signal)
    ).ended;
    expect((await project.run(["undo"])).status).toBe(0);
    expect(snapshot(project.root)).toEqual(start);
  });

  test("a second run is refused while the first lives, and finishes the job once it is dead", async () => {
    const project = makeProject({ ...renameRecipe(), ...FILES }, { git: false });
    const start = snapshot(project.root);
    const { child, ended } = await signalled(project, ["apply", "calls", "--verify", "sleep 1"], "SIGSTOP");
    const refused = await project.run(["apply", "calls"]);
    child.kill("SIGKILL");
    await ended;
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("another likewise run") });

    expect((await project.run(["apply", "calls"])).status).toBe(0);
    expect(migratedAmong(project, FILES)).toHaveLength(400);
    expectEachWhole(project, FILES);
    expect((await project.run(["undo", "--json"])).json.runsLeft).toBe(0);
    expect(snapshot(project.root)).toEqual(start);
  });

  // The limit is in blocks of 512 or 1,024 bytes, by the shell. In turn it stops the memory, and a part of the journal.
  test.each([1, 150])(
    "writes that a file size limit of %i blocks stops leave their files as they were",
    async (blocks) => {
      const files = { ...callers(40), "src/large.js": `oldCall(1);\n${"// padding\n".repeat(20_000)}` };
      const project = makeProject({ ...renameRecipe(), ...files }, { git: false });
      const start = snapshot(project.root);
      const args = ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, BIN, "apply", "calls", "--json"];
      const { status, stdout } = spawnSync("sh", args, { cwd: project.root, env: plainEnv, encoding: "utf8" });

      const report = JSON.parse(stdout);
      expect(status).toBe(1);
      expect(report.files.at(-1)).toMatchObject({
        status: "failed",
        reason: expect.stringContaining("file size limit"),
      });
      expect(report.files.filter(({ changed }) => changed).map(({ path }) => path)).toEqual(
        migratedAmong(project, files).sort(),
      );
      expectEachWhole(project, files);
      await project.run(["undo"]);
      expect(snapshot(project.root)).toEqual(start);
      expect((await project.run(["apply", "calls", "--json"])).json.totals.migrated).toBe(41);
    },
  );
});
