import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { extname, join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { packageFile } from "../../../codemods/package-file.ts";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { packagesOf } from "../../support/packages.ts";
import { makeProject } from "../../support/project.ts";

const fixture = (name) => readFileSync(join(import.meta.dirname, "fixtures", name), "utf8");

test("the same rendering tests pass before and after, and the types still check", async () => {
  const components = Object.fromEntries(
    readCorpus(packageFile("corpus/react-class-to-hooks"))
      .filter(({ name }) => fixture("rendering.jsx").includes(`"./${name}.`))
      .flatMap(({ name, input }) => Object.entries(input).map(([path, text]) => [name + extname(path), text])),
  );
  const project = makeProject({
    ...components,
    "rendering.jsx": fixture("rendering.jsx"),
    "dom.js": fixture("dom.js"),
    ".gitignore": "node_modules\nout.cjs\n",
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, jsx: "react-jsx", module: "preserve", noEmit: true, skipLibCheck: true },
      include: ["*.tsx"],
    }),
  });
  symlinkSync(packagesOf(import.meta.dirname), join(project.root, "node_modules"));

  const expectToWork = () => {
    const outfile = join(project.root, "out.cjs");
    const entryPoints = [join(project.root, "rendering.jsx")];
    buildSync({ entryPoints, outfile, bundle: true, platform: "node", packages: "external", loader: { ".js": "jsx" } });
    const tests = spawnSync(process.execPath, ["--test-reporter=tap", outfile], { encoding: "utf8" });
    expect(tests.stdout).toContain("# pass 19\n# fail 0");
    expect(tests.stderr).toBe("");
    const types = spawnSync(packageFile("node_modules/.bin/tsc"), { cwd: project.root, encoding: "utf8" });
    expect([types.stdout, types.status]).toEqual(["", 0]);
  };

  expectToWork();
  const { json } = await project.run(["apply", "react-class-to-hooks", "--json"]);
  expect(json.totals).toMatchObject({ migrated: 22, residual: 0, failed: 0 });
  for (const path of Object.keys(components)) expect(project.read(path)).not.toMatch(/\bclass\b|\bthis\./);
  expectToWork();
  const again = await project.run(["apply", "react-class-to-hooks", "--json"]);
  expect(again.json.files).toEqual([]);
});
