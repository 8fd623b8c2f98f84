import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { plainEnv } from "./support/project.ts";

test("the demo learns from three files, migrates the rest and names what is left", () => {
  const output = execFileSync(process.execPath, ["--import", "tsx", "scripts/demo.ts"], {
    env: plainEnv,
    encoding: "utf8",
  });
  const folder = /The copy is in (.+), with/.exec(output)[1];
  onTestFinished(() => rmSync(folder, { recursive: true }));

  expect(
    Number(/(\d+) migrated, \d+ residual/.exec(output.slice(output.indexOf("$ likewise apply")))[1]),
  ).toBeGreaterThan(30);
  expect(output).toMatch(/Residual:\n(.*\n)*  lang\.js:\d+:\d+/);
  expect(readFileSync(join(folder, "orderBy.js"), "utf8")).not.toContain("./isArray.js");

  const program = 'import { orderBy } from "./lodash.js"; console.log(orderBy([{ n: 1 }, { n: 2 }], "n", "desc")[0].n)';
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd: folder, encoding: "utf8" }),
  ).toBe("2\n");
});
