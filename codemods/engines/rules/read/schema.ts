// ast-grep's rule format, with what likewise reads under `metadata`.
import * as z from "zod";
import type { Matcher, Relation } from "../rule.ts";

/** YAML reads `pattern: 0` and `fix: true` as other things than text. */
const code = z.union([z.string(), z.number().transform(String), z.boolean().transform(String)], "write it as text.");
const position = z.strictObject({ line: z.number(), column: z.number() });
const nth = z.union([z.number(), z.string()]);

const pattern = z.strictObject({
  context: z.string(),
  selector: z.string().optional(),
  strictness: z.enum(["cst", "smart", "ast", "relaxed", "signature", "template"]).optional(),
});

const matcher: z.ZodType<Matcher> = z.lazy(() => z.strictObject(matcherKeys));
const relation: z.ZodType<Relation> = z.lazy(() =>
  z.strictObject({
    ...matcherKeys,
    stopBy: z.union([z.enum(["neighbor", "end"]), matcher], "write neighbor, end or a rule.").optional(),
    field: z.string().optional(),
  }),
);

const matcherKeys = {
  pattern: z.union([code, pattern], "write it as text in quotes, or as `context` and `selector`.").optional(),
  kind: z.string().optional(),
  regex: code.optional(),
  nthChild: z
    .union([nth, z.strictObject({ position: nth, ofRule: matcher.optional(), reverse: z.boolean().optional() })])
    .optional(),
  range: z.strictObject({ start: position, end: position }).optional(),
  inside: relation.optional(),
  has: relation.optional(),
  precedes: relation.optional(),
  follows: relation.optional(),
  all: z.array(matcher).optional(),
  any: z.array(matcher).optional(),
  not: matcher.optional(),
  matches: z.string().optional(),
};

const fixObject = z.strictObject({
  template: code,
  expandStart: relation.optional(),
  expandEnd: relation.optional(),
  title: z.string().optional(),
});
const fix = z.union(
  [code, fixObject, z.array(fixObject).min(1)],
  'write it as text in quotes ("" deletes), or with `template`.',
);

const source = z.string().regex(/^\${1,3}[A-Z_][A-Z0-9_]*$/, "write one metavariable, such as $NAME.");
export const transformObject = z.strictObject({
  replace: z.strictObject({ source, replace: code, by: code }).optional(),
  substring: z.strictObject({ source, startChar: z.number().optional(), endChar: z.number().optional() }).optional(),
  convert: z
    .strictObject({
      source,
      toCase: z.enum(["lowerCase", "upperCase", "capitalize", "camelCase", "snakeCase", "kebabCase", "pascalCase"]),
      separatedBy: z.array(z.enum(["caseChange", "dash", "dot", "slash", "space", "underscore"])).optional(),
    })
    .optional(),
  rewrite: z.strictObject({ source, rewriters: z.array(z.string()), joinBy: z.string().optional() }).optional(),
});

const core = {
  rule: matcher,
  constraints: z.record(z.string(), matcher).optional(),
  utils: z.record(z.string(), matcher).optional(),
  transform: z.record(z.string(), z.union([z.string(), transformObject])).optional(),
};

const binding = z.union(
  [z.enum(["global", "constant", "reassigned"]), z.strictObject({ module: z.string(), export: z.string().optional() })],
  "write global, or `module` with an optional `export`.",
);

/** Other tools keep their own keys here, so unknown ones pass. */
export const metadata = z.looseObject({
  bindings: z
    .record(
      z.string(),
      z.union([binding, z.array(binding).min(1)], "write global, or `module` with an optional `export`."),
    )
    .optional(),
  imports: z
    .record(
      z.string(),
      z.strictObject({
        module: z.string().optional(),
        sameModuleAs: z.string().optional(),
        export: z.string().optional(),
        typeOnly: z.boolean().optional(),
        specifier: z.string().optional(),
      }),
    )
    .optional(),
  types: z.record(z.string(), z.string()).optional(),
  unused: z.array(z.string()).optional(),
  shorthand: z.boolean().optional(),
  anyOrder: z.boolean().optional(),
  async: z.boolean().optional(),
  blocking: z.boolean().optional(),
});

const globs = z.array(
  z.union([z.string(), z.strictObject({ glob: z.string(), caseInsensitive: z.boolean().optional() })]),
);

export const ruleSchema = z.strictObject({
  id: code.optional(),
  language: z.string(),
  ...core,
  fix: fix.nullish(),
  rewriters: z.array(z.strictObject({ id: z.string(), ...core, fix })).optional(),
  message: z.string().nullish(),
  note: z.string().nullish(),
  severity: z.enum(["hint", "info", "warning", "error", "off"]).optional(),
  labels: z.record(z.string(), z.unknown()).optional(),
  url: z.string().optional(),
  files: globs.optional(),
  ignores: globs.optional(),
  metadata: metadata.nullish(),
});

export type WrittenRule = z.infer<typeof ruleSchema>;
