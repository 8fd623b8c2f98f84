import { parse } from "yaml";
import type * as z from "zod";
import type { KeyPath, YamlDocument } from "../../../recipe/yaml.ts";
import type { Transform } from "../rule.ts";
import { transformObject, type WrittenRule } from "./schema.ts";

const FORMS = "Use replace, substring, convert or rewrite, as in `convert($NAME, toCase=camelCase)`.";

/** Reads both of ast-grep's forms: the object, and the call in a string. */
export function readTransforms(
  written: WrittenRule["transform"],
  document: YamlDocument,
  path: KeyPath,
): Record<string, Transform> {
  const entries = Object.entries(written ?? {}).map(([name, value]): [string, Transform] => {
    const object = typeof value === "string" ? fromCall(value) : value;
    const [only, extra] = Object.entries(object ?? {});
    if (!only || extra) throw document.errorAt([...path, name], `${name} is not one valid transformation. ${FORMS}`);
    if (!/^[A-Z_][A-Z0-9_]*$/.test(name)) {
      throw document.errorAt([...path, name], `"${name}" cannot name a metavariable. Use capitals, with no $.`);
    }
    const { source: hole, ...options } = only[1];
    const source = hole.replaceAll("$", "");
    if (object?.rewrite) return [name, { ...object.rewrite, kind: "rewrite", source }];
    return [name, { kind: only[0] as "replace" | "substring" | "convert", source, options }];
  });
  return Object.fromEntries(entries);
}

function fromCall(call: string): z.infer<typeof transformObject> | undefined {
  const [, kind = "", source, list = ""] = /^\s*(\w+)\s*\(\s*([^,]*?)\s*,(.*)\)\s*$/s.exec(call) ?? [];
  const options = [...list.matchAll(/(\w+)\s*=\s*('[^']*'|"[^"]*"|\[[^\]]*\]|[^,]*)/g)];
  try {
    const values = Object.fromEntries(options.map(([, key, value]) => [key!, parse(value!) as unknown]));
    return transformObject.parse({ [kind]: { source, ...values } });
  } catch {
    return undefined;
  }
}
