// Reads YAML that people write, so that each complaint names the file, the line, the cause and the remedy.
import { Document, LineCounter, isMap, isNode, isScalar, parseAllDocuments, visit } from "yaml";
import type { ZodType, core } from "zod";
import { InputError, messageOf } from "../errors.ts";
import { nearMiss } from "../source/text/wording.ts";

const FORMAT_VERSION = 1;

export type KeyPath = readonly PropertyKey[];

export interface YamlDocument {
  data: unknown;
  /** The line of the key at this path, or of the nearest one above it that exists. */
  lineOf(path: KeyPath): number;
  /** An error to throw, located at the path. */
  errorAt(path: KeyPath, message: string): InputError;
  /** The data as the schema types it. Throws where it does not fit. */
  as<T>(schema: ZodType<T>): T;
}

/** Reads a file of one document. One whose `formatVersion` is from the future is refused before all else. */
export function parseYaml<T>(file: string, text: string, schema: ZodType<T>): T {
  const [document, extra] = parseYamlDocuments(file, text);
  if (!document) throw new InputError(`${file}:1: the file is empty. Restore it, or write its contents.`);
  if (extra) throw extra.errorAt([], "a second document starts here. This file holds only one: remove the `---`.");
  const version = valueAt(document.data, ["formatVersion"]);
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw document.errorAt(
      ["formatVersion"],
      `formatVersion ${version} comes from a later likewise; this one reads ${FORMAT_VERSION}. Upgrade likewise-codemod.`,
    );
  }
  return document.as(schema);
}

/** Reads each document of a file, passing over the empty ones. */
export function parseYamlDocuments(file: string, text: string): YamlDocument[] {
  const lines = new LineCounter();
  return Array.from(parseAllDocuments(text, { lineCounter: lines, prettyErrors: false, merge: true }))
    .map((document) => located(file, document, (offset) => lines.linePos(offset).line))
    .filter(({ data }) => data !== null && data !== undefined);
}

/** What reading `data` back would give, had it been written to a file. */
export function asYamlDocument(file: string, data: unknown): YamlDocument {
  return located(file, new Document(data, { aliasDuplicateObjects: false }), () => 1);
}

function located(file: string, document: Document, lineAt: (offset: number) => number): YamlDocument {
  const notYaml = (offset: number, cause: string): InputError =>
    new InputError(
      `${file}:${lineAt(offset)}: this is not valid YAML: ${cause}. Indent with spaces, and put quotes around code and globs.`,
    );
  const [problem] = document.errors;
  if (problem) throw notYaml(problem.pos[0], problem.message);

  let data: unknown;
  try {
    data = document.toJS();
  } catch (error) {
    throw notYaml(strayAliasIn(document) ?? offsetOf(document, []), messageOf(error));
  }
  const lineOf = (path: KeyPath): number => lineAt(offsetOf(document, path));
  const errorAt = (path: KeyPath, message: string): InputError => new InputError(`${file}:${lineOf(path)}: ${message}`);
  return {
    data,
    lineOf,
    errorAt,
    as(schema) {
      const result = schema.safeParse(data);
      if (result.success) return result.data;
      const issue = mostTelling(result.error.issues);
      const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]!] : issue.path;
      throw errorAt(path, describe(issue, data, schema));
    },
  };
}

/** Where a glob such as `*.js` stands with no quotes, which YAML reads as an alias. */
function strayAliasIn(document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return undefined;
      offset = alias.range?.[0];
      return visit.BREAK;
    },
  });
  return offset;
}

function offsetOf(document: Document, path: KeyPath): number {
  if (path.length === 0) return document.contents?.range?.[0] ?? 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === String(path.at(-1)))?.key
    : document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}

/** A misspelt key also shows as a missing one, so it goes first. Of a union, the branch that fits best speaks. */
function mostTelling(issues: readonly core.$ZodIssue[]): core.$ZodIssue {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  if (issue.code !== "invalid_union") return issue;
  const [best] = issue.errors
    .filter((branch) => !branch.some(({ code, path }) => code !== "unrecognized_keys" && path.length === 0))
    .sort((a, b) => a.length - b.length);
  return best ? mostTelling(best.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }))) : issue;
}

function describe(issue: core.$ZodIssue, data: unknown, schema: ZodType): string {
  const name = issue.path.findLast((key) => typeof key === "string") ?? "the file";
  const missing = valueAt(data, issue.path) === undefined;
  if (issue.code === "unrecognized_keys") {
    const key = issue.keys[0]!;
    const known = keysAt(schema, issue.path);
    const meant = nearMiss(key, known);
    if (meant) return `"${key}" is not a key here. Did you mean "${meant}"?`;
    return `"${key}" is not a key here. ${known.length > 0 ? `Use one of: ${known.join(", ")}.` : "Remove it."}`;
  }
  if (issue.code === "invalid_type") {
    const kind = KINDS[issue.expected] ?? issue.expected;
    return missing ? `${name} is missing. Add it, as ${kind}.` : `${name} has the wrong form. Write it as ${kind}.`;
  }
  if (issue.code === "invalid_value") {
    return `${name} ${missing ? "is missing" : "has an unknown value"}. Set it to ${issue.values.map(String).join(" or ")}.`;
  }
  return `${name}: ${issue.message}`;
}

const KINDS: Record<string, string> = {
  string: "text",
  array: "a list",
  object: "keys and values",
  record: "keys and values",
  number: "a number",
  boolean: "true or false",
};

/** The keys that the schema allows at a path, through lists, optional values and unions. */
function keysAt(schema: core.$ZodType, path: KeyPath): string[] {
  const { def } = (schema as core.$ZodTypes)._zod;
  if ("innerType" in def) return keysAt(def.innerType, path);
  if (def.type === "pipe") return keysAt(def.in, path);
  if (def.type === "lazy") return keysAt(def.getter(), path);
  if (def.type === "union") return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
  if (def.type === "array") return keysAt(def.element, path.slice(1));
  if (def.type === "record") return keysAt(def.valueType, path.slice(1));
  if (def.type !== "object") return [];
  if (path.length === 0) return Object.keys(def.shape);
  const inner = def.shape[String(path[0])];
  return inner ? keysAt(inner, path.slice(1)) : [];
}

function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => (typeof value === "object" && value ? Reflect.get(value, key) : undefined), data);
}
