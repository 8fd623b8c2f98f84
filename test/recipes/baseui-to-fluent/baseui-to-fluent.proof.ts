// Applies the recipe to the inputs of its corpus, then type-checks and renders what it wrote against the real libraries.
import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { packageFile } from "../../../codemods/package-file.ts";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { packagesOf } from "../../support/packages.ts";
import { makeProject } from "../../support/project.ts";

const TSCONFIG = {
  compilerOptions: { strict: true, jsx: "react-jsx", module: "preserve", skipLibCheck: true, noEmit: true },
  include: ["src"],
};

const RENDER = `
  import { renderToStaticMarkup } from "react-dom/server";
  import { Provider } from "styletron-react";
  import { Server } from "styletron-engine-atomic";
  import { Toolbar } from "./src/buttons";
  import { Profile } from "./src/display";
  import { SignUp } from "./src/form";
  import { Root } from "./src/provider";
  import { Status } from "./src/status";
  import { Filter } from "./src/styling-and-select-stay";
  const page = <Root><Toolbar busy save={() => {}} /><SignUp /><Profile /><Filter /><Status busy retry={() => {}} /></Root>;
  process.stdout.write(renderToStaticMarkup(<Provider value={new Server()}>{page}</Provider>));`;

test("the output type-checks against Fluent UI, and renders the same words", async () => {
  const inputs = readCorpus(packageFile("corpus/baseui-to-fluent")).flatMap(({ name, input }) =>
    Object.entries(input).map(([path, text]) => [`src/${path.replace("input", name)}`, text]),
  );
  const project = makeProject({
    ...Object.fromEntries(inputs),
    ".gitignore": "node_modules\npage.cjs\n",
    "tsconfig.json": JSON.stringify(TSCONFIG),
    "page.jsx": RENDER,
  });
  symlinkSync(packagesOf(import.meta.dirname), join(project.root, "node_modules"));
  const render = () => {
    buildSync({
      absWorkingDir: project.root,
      entryPoints: ["page.jsx"],
      outfile: "page.cjs",
      bundle: true,
      packages: "external",
      platform: "node",
      jsx: "automatic",
    });
    return execFileSync(process.execPath, ["page.cjs"], { cwd: project.root, encoding: "utf8", stdio: "pipe" });
  };
  const before = render();

  const { status, json } = await project.run(["apply", "baseui-to-fluent", "--json"]);
  expect([status, json.totals.migrated]).toEqual([0, 6]);

  const types = spawnSync(packageFile("node_modules/.bin/tsc"), { cwd: project.root, encoding: "utf8" });
  expect([types.status, types.stdout]).toEqual([0, ""]);

  const after = render();
  const wordsOf = (html) => html.replace(/<(svg|style)[^]*?<\/\1>|<[^>]*>/g, " ").match(/[A-Za-z]{2,}/g);
  expect(wordsOf(after)).toEqual(expect.arrayContaining(wordsOf(before)));
  for (const part of [
    "Button",
    "Field",
    "Input",
    "Radio",
    "Checkbox",
    "Avatar",
    "MessageBar",
    "Switch",
    "FluentProvider",
  ]) {
    expect(after).toContain(`fui-${part}`);
  }
  expect(after).toMatch(/<button type="submit"[^>]*>Sign up/);
  expect(after).toMatch(/aria-valuemax="100" aria-valuenow="80"/);
});
