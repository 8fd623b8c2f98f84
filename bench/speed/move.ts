// Moving one much-imported file of the corpus: with likewise, and with ts-morph, which loads the project to do it.
import { createRequire } from "node:module";
import { packageFile } from "../../codemods/package-file.ts";
import type { Invocation } from "./measure.ts";

const FROM = "three/src/math/Vector3.js";
const TO = "three/src/vectors/Vector3.js";

/** Ours and the peer's, each a whole process. */
export function moveInvocations(corpus: string): [Invocation, Invocation] {
  const tsMorph = `
    const { Project } = require(${JSON.stringify(createRequire(import.meta.url).resolve("ts-morph"))});
    const project = new Project({ compilerOptions: { allowJs: true } });
    project.addSourceFilesAtPaths("**/*.{js,mjs,ts,tsx}");
    project.getSourceFileOrThrow("${FROM}").move(require("node:path").resolve("${TO}"));
    project.saveSync();`;
  const node = (...args: string[]): Invocation => ({ command: process.execPath, args, cwd: corpus });
  // Node's default heap is too small for ts-morph on some machines.
  return [node(packageFile("dist/likewise.js"), "move", FROM, TO), node("--max-old-space-size=8192", "-e", tsMorph)];
}
