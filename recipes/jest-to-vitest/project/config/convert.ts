// Jest's configuration gets a twin for Vitest. It stays itself, since the residual tests still need it.
import type { TsMorphApi } from "likewise-codemod";
import type { SourceFile, ts } from "ts-morph";
import { translate } from "./options.ts";
import { entriesOf, exportedObject } from "./read.ts";
import { convertScripts } from "./scripts.ts";

const ENDINGS = ["js", "ts", "mjs", "cjs", "mts", "cts", "json"];
const THROUGH_GLOBAL = /\bglobal(?:This)?\.(?:expect|describe|it|test|(?:before|after)(?:All|Each))\b/;
const COUNTERPARTS = new Map([
  ["collectCoverage", "Install @vitest/coverage-v8, and set coverage.enabled."],
  ["projects", "List them under test.projects, each with its own options."],
  ["globalSetup", "Vitest's globalSetup takes files that export `setup` and `teardown`."],
  ["globalTeardown", "Export it as `teardown` from a file in Vitest's globalSetup."],
  ["testEnvironmentOptions", "Put them under environmentOptions.jsdom."],
]);

export function usesJest(api: TsMorphApi, folder: string): boolean {
  const manifest = fileIn(api, folder, "package");
  return (
    Boolean(fileIn(api, folder, "jest.config")) || /"jest"\s*:|"test"\s*:\s*"jest\b/.test(manifest?.getFullText() ?? "")
  );
}

export function convertConfiguration(api: TsMorphApi, folder: string): void {
  const manifest = fileIn(api, folder, "package");
  const file = fileIn(api, folder, "jest.config") ?? manifest!;
  const whole = exportedObject(file);
  const holder = file === manifest ? entriesOf(whole).find(({ key }) => key === "jest")?.initializer : whole;
  const report = (node: ts.Node, reason: string, hint: string): void =>
    api.markResidual({ file, start: node.getStart(), end: node.end }, reason, { hint });

  // Testing Library cleans up after each test only if it finds a global afterEach.
  const needsGlobals =
    Boolean(manifest?.getFullText().includes('"@testing-library/')) ||
    api.files.some((one) => THROUGH_GLOBAL.test(one.getFullText()));
  const { code, untranslated } = translate(entriesOf(holder), needsGlobals);
  for (const { key, node } of untranslated)
    report(
      node,
      `Jest's option ${key} is not translated`,
      `${COUNTERPARTS.get(key) ?? "Set its counterpart for Vitest, if it has one."} Then delete it here.`,
    );

  const vite = fileIn(api, folder, "vite.config");
  const isDone = fileIn(api, folder, "vitest.config") ?? /\btest\s*:/.test(vite?.getFullText() ?? "");
  if (!isDone && vite) {
    report(
      holder ?? file.compilerNode,
      `Vitest's options belong in ${vite.getBaseName()}`,
      `Merge this into it:\n${code}`,
    );
  } else if (!isDone && !whole) {
    report(
      file.compilerNode,
      "this configuration is computed, so it is not translated",
      "Write a vitest.config.mjs to match it.",
    );
  } else if (!isDone) {
    api.project.createSourceFile(`${folder}/vitest.config.mjs`, code);
  }
  if (manifest) convertScripts(api, manifest);
}

function fileIn({ project }: TsMorphApi, folder: string, stem: string): SourceFile | undefined {
  const endings = stem === "package" ? ["json"] : ENDINGS;
  return endings.map((ending) => project.addSourceFileAtPathIfExists(`${folder}/${stem}.${ending}`)).find(Boolean);
}
