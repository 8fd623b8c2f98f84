// Files that likewise keeps between runs. Each holds a `formatVersion`.
import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { stringify } from "yaml";
import type { ZodType } from "zod";
import { parseYaml } from "../recipe/yaml.ts";
import { readText } from "../source/text/encoding.ts";
import { replaceFile } from "./replace-file.ts";

/**
 * Reads a JSON or YAML file at an absolute path; undefined if there is none. Where it is damaged, does not fit the
 * schema or comes from a later version, the InputError gives `shownAs` and the line.
 */
export function readStored<T>(file: string, schema: ZodType<T>, shownAs = file): T | undefined {
  if (!existsSync(file)) return undefined;
  const text = readText(file);
  return soundJson(text, schema) ?? parseYaml(shownAs, text, schema);
}

/** Writes atomically: JSON if the name ends in `.json`, else YAML. Folders are made as needed. */
export function writeStored<T extends { formatVersion: 1 }>(file: string, value: T): void {
  const text = file.endsWith(".json") ? `${JSON.stringify(value, undefined, 2)}\n` : stringify(value, { lineWidth: 0 });
  mkdirSync(dirname(file), { recursive: true });
  replaceFile(file, text, { draft: `${file}.${process.pid}.tmp` });
}

/** The YAML parser reads JSON too, and knows its lines, but is a hundred times slower. */
function soundJson<T>(text: string, schema: ZodType<T>): T | undefined {
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
