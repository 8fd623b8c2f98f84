import { basename, extname } from "node:path";
import { InputError } from "../../errors.ts";
import { parseYamlDocuments, type YamlDocument } from "../../recipe/yaml.ts";
import type { Grammar } from "../../source/language.ts";
import { recentAnswers } from "../../source/recent-answers.ts";
import { nearMiss } from "../../source/text/wording.ts";
import { metadata as metadataSchema, ruleSchema, type WrittenRule } from "./read/schema.ts";
import { readTransforms } from "./read/transforms.ts";
import { validate } from "./read/validate.ts";
import type { Fix, Glob, Rule } from "./rule.ts";

export type RuleRole = "step" | "leftover" | "check";

const GRAMMARS = new Map<string, Grammar>([
  ["javascript", "JavaScript"],
  ["js", "JavaScript"],
  ["jsx", "JavaScript"],
  ["typescript", "TypeScript"],
  ["ts", "TypeScript"],
  ["tsx", "Tsx"],
  ["python", "Python"],
  ["py", "Python"],
]);

/** The candidates of one migration have most files and rules in common. Each is read, and later compiled, only once. */
const knownFiles = recentAnswers<YamlDocument[]>(300_000);
const knownRules = recentAnswers<{ rule: Rule; written: WrittenRule }>(1_000_000);

/** Reads and validates a file of ast-grep rules. `file` is its name in messages. */
export function parseRules(file: string, text: string, role: RuleRole, { bare = false } = {}): Rule[] {
  const lines = new Map<string, number>();
  const documents = knownFiles(`${file}\0${text}`, () => parseYamlDocuments(file, text));
  if (bare && documents.length === 0)
    throw new InputError(`${file}:1: the file holds no rule. Write one, with language, rule and fix.`);
  return documents.flatMap((document) => {
    const { rule, written } = ruleIn(document, basename(file, extname(file)), bare);
    if (role !== "step" && rule.fix) {
      throw document.errorAt(
        ["fix"],
        `a ${role} only finds code, so it has no fix. Remove it, or move the rule to a step.`,
      );
    }
    if (written.id && lines.has(rule.id) && !bare) {
      throw document.errorAt(
        ["id"],
        `the id ${rule.id} is taken by the rule on line ${lines.get(rule.id)}. Choose another.`,
      );
    }
    lines.set(rule.id, document.lineOf(["id"]));
    return written.severity === "off" ? [] : [rule];
  });
}

/** Throws InputError, as `parseRules` does, where one document is no valid rule. */
export function ruleIn(document: YamlDocument, defaultId: string, bare: boolean): { rule: Rule; written: WrittenRule } {
  const written = document.as(ruleSchema);
  return knownRules(JSON.stringify([written, written.id ?? defaultId, bare]), () => {
    const rule = readRule(written, document, defaultId, bare);
    validate(rule, document);
    return { rule, written };
  });
}

function readRule(written: WrittenRule, document: YamlDocument, defaultId: string, bare: boolean): Rule {
  const language = GRAMMARS.get(written.language.toLowerCase());
  if (!language) {
    const remedy = "Use JavaScript, TypeScript, Tsx or Python.";
    throw document.errorAt(["language"], `likewise does not read the language "${written.language}". ${remedy}`);
  }
  return {
    id: written.id ?? defaultId,
    language,
    bare,
    message: written.message?.trim(),
    note: written.note?.trim(),
    files: written.files?.map(readGlob),
    ignores: written.ignores?.map(readGlob),
    rule: written.rule,
    constraints: written.constraints,
    utils: written.utils,
    transform: readTransforms(written.transform, document, ["transform"]),
    rewriters: written.rewriters?.map((rewriter, index) => ({
      ...rewriter,
      transform: readTransforms(rewriter.transform, document, ["rewriters", index, "transform"]),
      fix: readFix(rewriter.fix),
    })),
    fix: written.fix === undefined || written.fix === null ? undefined : readFix(written.fix),
    ...readMetadata(written.metadata ?? {}, document),
  };
}

function readGlob(glob: string | Glob): Glob {
  return typeof glob === "string" ? { glob } : glob;
}

/** Of several fixes, the first is the one that ast-grep applies. The line break that ends a YAML block is not code. */
function readFix(written: string | Fix | Fix[]): Fix {
  const { template, expandStart, expandEnd }: Fix =
    typeof written === "string" ? { template: written } : [written].flat()[0]!;
  return { template: template.replace(/\n$/, ""), expandStart, expandEnd };
}

function readMetadata(metadata: NonNullable<WrittenRule["metadata"]>, document: YamlDocument): Partial<Rule> {
  const known = Object.keys(metadataSchema.shape);
  for (const key of Object.keys(metadata).filter((other) => !known.includes(other))) {
    const meant = typeof metadata[key] === "string" ? undefined : nearMiss(key, known);
    if (meant) throw document.errorAt(["metadata", key], `"${key}" would have no effect. Did you mean "${meant}"?`);
  }
  const { bindings, imports, types, unused, shorthand, anyOrder, async, blocking } = metadata;
  return {
    bindings: mapEntries(bindings, (name, value) => [name, [value].flat()]),
    imports: mapEntries(imports, (name, value) => [
      name,
      { ...value, module: value.module ?? "", export: value.export ?? name },
    ]),
    types: mapEntries(types, (name, type) => [name.replaceAll("$", ""), type]),
    unused: unused?.map((name) => name.replaceAll("$", "")),
    shorthand,
    anyOrder,
    async,
    blocking,
  };
}

function mapEntries<A, B>(
  record: Record<string, A> | undefined,
  change: (key: string, value: A) => [string, B],
): Record<string, B> | undefined {
  return record && Object.fromEntries(Object.entries(record).map(([key, value]) => change(key, value)));
}
