import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { packageFile } from "../../../codemods/package-file.ts";
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import { packagesOf } from "../../support/packages.ts";
import { makeProject } from "../../support/project.ts";

const RENDER = readFileSync(join(import.meta.dirname, "fixtures/render.jsx"), "utf8");
const A_TEST = 'test("shows", () => render(<p title="In a test">Some text</p>));\n';
const CONFIG = {
  sourceLocale: "en",
  locales: ["en", "pseudo"],
  pseudoLocale: "pseudo",
  catalogs: [{ path: "<rootDir>/locales/{locale}", include: ["<rootDir>/src"] }],
};

test("lingui extract finds the messages, English renders as before, and another language does not", async () => {
  const sources = readCorpus(packageFile("corpus/i18n-lingui"))
    .filter(({ name }) => RENDER.includes(`/${name}.`))
    .flatMap(({ name, input }) => Object.entries(input).map(([path, text]) => [`src/${name}${extname(path)}`, text]));
  const project = makeProject({
    ...Object.fromEntries(sources),
    "src/page.test.jsx": A_TEST,
    "render.jsx": RENDER,
    "lingui.config.js": `module.exports = ${JSON.stringify(CONFIG)};\n`,
    "package.json": "{}\n",
    ".gitignore": "node_modules\nout.cjs\n",
  });
  const packages = packagesOf(import.meta.dirname);
  symlinkSync(packages, join(project.root, "node_modules"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project.root, encoding: "utf8" });
  const lingui = (command) => node(join(packages, `@lingui/cli/dist/lingui-${command}.js`), "--workers", "1");

  await bundle(project.root);
  const before = node("out.cjs", "en");
  const { json } = await project.run(["apply", "i18n-lingui", "src", "--json"]);
  expect(json.totals).toMatchObject({ migrated: 8, residual: 2, failed: 0 });
  expect(project.read("src/page.test.jsx")).toBe(A_TEST);

  lingui("extract");
  const messages = Array.from(project.read("locales/en.po").matchAll(/^msgid "(.+)"$/gm), ([, message]) => message);
  expect(messages).toEqual(
    expect.arrayContaining([
      "Hello, {0}! You're in {place}.",
      "Run <0>npm test</0> first",
      "Search in {name}",
      "Read the terms",
      "Are you sure?",
      "Your inbox",
      "Read them all?",
      "You have {count} {count, plural, one {item} other {items}} left",
      "{count} {count, plural, one {entry} other {entries}}",
      "{count, plural, =0 {No guests} one {One guest} other {{count} guests}}",
    ]),
  );
  expect(messages.join("\n")).not.toMatch(/Rendering|Main row|Not found|Acme|Outlined|In a test/);

  lingui("compile");
  await bundle(project.root);
  // The one intended difference: an option now states the value that its text used to be.
  expect(node("out.cjs", "en", "./locales/en.js").replace(' value="Dark red"', "")).toBe(before);
  const pseudo = node("out.cjs", "en", "./locales/pseudo.js");
  for (const text of ["Welcome back", "Please wait", "Read the terms", "One guest", "A question", "Your inbox"]) {
    expect([text, before.includes(text), pseudo.includes(text)]).toEqual([text, true, false]);
  }

  const again = await project.run(["apply", "i18n-lingui", "src", "--json"]);
  expect(again.json.files.filter(({ changed }) => changed)).toEqual([]);
});

/** Expands the macros with Lingui's Babel plugin, as a project's build does. */
async function bundle(root) {
  const load = createRequire(join(root, "package.json"));
  const linguiConfig = load("@lingui/conf").getConfig({ cwd: root });
  const expand = ({ path }) => {
    const { code } = load("@babel/core").transformFileSync(path, {
      configFile: false,
      parserOpts: { plugins: ["jsx", "typescript"] },
      plugins: [[load.resolve("@lingui/babel-plugin-lingui-macro"), { linguiConfig }]],
    });
    return { contents: code, loader: "tsx" };
  };
  await build({
    entryPoints: [join(root, "render.jsx")],
    outfile: join(root, "out.cjs"),
    bundle: true,
    platform: "node",
    packages: "external",
    jsx: "automatic",
    plugins: [{ name: "lingui", setup: (esbuild) => esbuild.onLoad({ filter: /\/src\// }, expand) }],
  });
}
