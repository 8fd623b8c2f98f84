import * as z from "zod";
import { parseYaml } from "../../recipe/yaml.ts";
import type { ImportMapEntry } from "./entry.ts";
import { wildcardsIn } from "./wildcards.ts";

const name = z.string().min(1, "it is empty. Name a module or an export.");

const entrySchema = z
  .strictObject({
    from: name,
    to: name.nullable().optional(),
    names: z.record(name, name.nullable()).optional(),
    keepLocalNames: z.boolean().optional(),
    global: z.boolean().optional(),
    extension: z.enum(["", ".js", ".ts"]).optional(),
    unused: z.boolean().optional(),
    namespace: z
      .string()
      .regex(/^[\p{L}_$][\p{L}\d_$]*$/u, "give a name, or null.")
      .nullable()
      .optional(),
    typeOnly: z.literal([true, "inline"]).optional(),
    relative: z.enum(["always", "in-package"]).optional(),
    keepRelative: z.union([z.int().min(0), z.literal(true)], "give a number of folders, or true.").optional(),
    ignores: z.array(z.string().min(1, "it is empty. Give a glob.")).optional(),
    message: z.string().optional(),
    note: z.string().optional(),
  })
  .superRefine((entry, context) => {
    for (const [path, message] of problemsOf(entry)) context.addIssue({ code: "custom", path, message });
  });

export const importMapSchema = z.strictObject({
  formatVersion: z.literal(1),
  language: z.enum(["javascript", "python"]).optional(),
  imports: z.array(entrySchema),
});

export function parseImportMap(file: string, text: string): ImportMapEntry[] {
  const { language, imports } = parseYaml(file, text, importMapSchema);
  return language ? imports.map((entry) => ({ ...entry, language })) : imports;
}

function* problemsOf(entry: ImportMapEntry): Generator<[string[], string]> {
  const { from, to, names, global, extension, unused, namespace, typeOnly } = entry;
  for (const key of ["extension", "typeOnly", "relative"] as const) {
    if (entry[key] !== undefined && (names || to !== undefined))
      yield [[key], 'it does not go with "to" or "names". Give it an entry of its own.'];
  }
  if (namespace !== undefined && !names) yield [["namespace"], 'it goes with "names". For all, add { $NAME: $NAME }.'];
  if (to === undefined && !names && extension === undefined && !typeOnly && !entry.relative)
    yield [["from"], `nothing is said of ${from}. Add "to", "names" or both.`];
  if (global && to !== null) yield [["global"], 'it goes with "to: null". Add that, or remove it.'];
  if (unused && to !== null) yield [["unused"], 'it goes with "to: null". Add that, or remove it.'];
  for (const [key, module] of Object.entries({ from, to })) {
    if (module?.includes("*")) yield [[key], "* is no wildcard here. Use $NAME for a segment, or $$$PATH for several."];
  }
  for (const [old, current] of names ? Object.entries(names) : [["", null] as const]) {
    const bound = [...wildcardsIn(from), ...wildcardsIn(old)];
    const uses = [[["to"], to] as const, [["names", old], current] as const];
    for (const [path, pattern] of uses) {
      const unbound = wildcardsIn(pattern ?? "").find((wildcard) => !bound.includes(wildcard));
      const remedy = bound.length > 0 ? `Bound: ${bound.join(", ")}.` : 'Put it in "from" too.';
      if (unbound) yield [[...path], `it uses ${unbound}, which nothing binds. ${remedy}`];
    }
  }
}
