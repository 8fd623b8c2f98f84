// The scripts of package.json that run Jest.
import type { TsMorphApi } from "likewise-codemod";
import type { SourceFile } from "ts-morph";
import { entriesOf, exportedObject } from "./read.ts";

const RUNS_JEST =
  /(?<=^|\s)(?:node --experimental-vm-modules )?(?:[\w./]*node_modules\/\S*)?jest(?:\.js)?((?: [^\s&|;]+)*)(?=$|[\s;])/g;
const FLAGS: Record<string, string> = {
  "--coverage": "--coverage",
  "--passWithNoTests": "--passWithNoTests",
  "--silent": "--silent",
  "--runInBand": "--no-file-parallelism",
  "-i": "--no-file-parallelism",
  "--verbose": "--reporter=verbose",
  "--bail": "--bail=1",
  "--updateSnapshot": "--update",
  "-u": "--update",
  "--watch": "",
  "--watchAll": "",
  "--ci": "",
  "--forceExit": "",
  "--detectOpenHandles": "",
};

export function convertScripts({ project, markResidual }: TsMorphApi, manifest: SourceFile): void {
  const scripts = entriesOf(exportedObject(manifest)).find(({ key }) => key === "scripts")?.initializer;
  let text = manifest.getFullText();
  for (const { value, initializer } of entriesOf(scripts).toReversed()) {
    if (typeof value !== "string" || !initializer) continue;
    const [start, end] = [initializer.getStart(), initializer.end];
    const converted = value.replace(
      RUNS_JEST,
      (command, words: string) => commandFor(words.split(" ").slice(1)) ?? command,
    );
    if (converted.search(RUNS_JEST) >= 0) {
      const hint = "Run `vitest run`, with Vitest's flags.";
      markResidual({ file: manifest, start, end }, "this script gives Jest a flag that is not translated", { hint });
    } else if (converted !== value) text = text.slice(0, start) + JSON.stringify(converted) + text.slice(end);
  }
  if (text !== manifest.getFullText()) project.createSourceFile(manifest.getFilePath(), text, { overwrite: true });
}

function commandFor(words: string[]): string | undefined {
  const translated = words.map((word) => (/^\w[\w/-]*$/.test(word) ? word : FLAGS[word]));
  if (translated.includes(undefined)) return undefined;
  const mode = words.some((word) => word.startsWith("--watch")) ? "watch" : "run";
  return ["vitest", mode, ...translated].filter(Boolean).join(" ");
}
