// What a function was handed in its first parameter, often by a wrapper, it now fetches for itself.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import type { Condition } from "../guards/feature.ts";
import type { RuleDocument, Written } from "../output/document.ts";
import { slug } from "../output/names.ts";
import { namesakesIn } from "../trees/names.ts";
import { atFunctionTop, outermostFunction, spelledOut, usualOnes } from "./needed-declarations.ts";
import type { NewDeclaration } from "./new-declarations.ts";

export interface ParameterRules {
  /** They must see the old text, as the other rules do. */
  rules: Written[];
  /** With no fix: they keep a file from losing its wrapper while it still depends on that. */
  reports: RuleDocument[];
}

export function parameterRules(declarations: readonly NewDeclaration[]): ParameterRules {
  const groups = usualOnes(declarations.filter(({ parameter }) => parameter));
  const wrappers = [...new Set(groups.flatMap((group) => wrapperOf(group) ?? []))];
  const reports = wrappers.map((wrapper) => {
    const own = groups.filter((group) => wrapperOf(group) === wrapper);
    const words = own.map((group) => group[0]!.name.word!);
    const takesOne = { ...functionTaking(own[0]![0]!, words), stopBy: "end" };
    return {
      id: slug("wrapped by", wrapper),
      language: spelledOut(own[0]![0]!).language,
      message: `the examples drop ${wrapper} where a function unpacks ${words.join(" or ")} from its parameter, and none here does`,
      rule: {
        pattern: wrapper,
        inside: { kind: "call_expression", inside: { kind: "program", stopBy: "end", not: { has: takesOne } } },
      },
      metadata: { blocking: true },
    };
  });
  return { rules: groups.flatMap(rulesFor), reports };
}

function rulesFor(group: NewDeclaration[]): Written[] {
  const declaration = group[0]!;
  const [word, wrapper] = [declaration.name.word!, wrapperOf(group)];
  const { code, after, language, imports } = spelledOut(declaration);
  const inFile = wrapper ? [{ inside: { kind: "program", stopBy: "end", regex: escapeRegex(wrapper) } }] : [];
  const owner = functionTaking(declaration, [word]);
  const list = { kind: "formal_parameters", inside: owner };
  const isAlone = String.raw`^\(\s*\{\s*${escapeRegex(word)},?\s*\}\s*(:\s*[\w.]+)?,?\s*\)$`;
  const written = (
    id: string,
    message: string,
    rest: Pick<RuleDocument, "rule" | "fix" | "metadata">,
  ): RuleDocument => ({
    id: slug(id, word),
    language,
    message,
    ...rest,
    rule: wrapper
      ? { ...rest.rule, all: [...((rest.rule.all as Condition[] | undefined) ?? []), ...inFile] }
      : rest.rule,
  });
  const declares = { ...atFunctionTop(declaration.node, code, { inside: owner }), metadata: { imports } };
  const entry = { ...entryFor([word]), not: { inside: { ...list, regex: isAlone, stopBy: "end" } } };
  return [
    {
      document: written("declare", `a function that was handed ${word} declares it`, declares),
      before: `a function that takes { ${word} }`,
      after,
      sites: group.length,
    },
    {
      document: written("drop parameter", `the parameter that gave only ${word} goes`, {
        rule: { ...list, regex: isAlone },
        fix: "()",
      }),
      before: `({ ${word} })`,
      after: "()",
      sites: 0,
    },
    {
      document: written("drop entry", `the parameter no longer gives ${word}`, {
        rule: { ...entry, inside: { ...list, stopBy: { kind: "formal_parameters" } } },
        fix: "",
      }),
      before: `${word}, in a parameter`,
      after: "",
      sites: 0,
    },
  ];
}

/** The import that each of these examples drops, and that it called. */
function wrapperOf(group: NewDeclaration[]): string | undefined {
  const isDroppedBy = (local: string, { diff }: NewDeclaration): boolean =>
    namesakesIn(diff.before, local).some(({ parent }) => parent!.kind === "call_expression") &&
    namesakesIn(diff.after, local).length === 0;
  return group[0]!.diff.before.program.imports().find(({ local }) => group.every((one) => isDroppedBy(local, one)))
    ?.local;
}

function functionTaking({ node }: NewDeclaration, words: string[]): Condition {
  const parts = [
    { kind: "formal_parameters", has: { ...entryFor(words), stopBy: "end" } },
    { kind: "statement_block" },
  ];
  return { ...outermostFunction(node), all: parts.map((has) => ({ has })) };
}

function entryFor(words: string[]): Condition {
  const isOuter = { kind: "object_pattern", not: { inside: { kind: "pair_pattern" } } };
  return {
    kind: "shorthand_property_identifier_pattern",
    regex: `^(${words.map(escapeRegex).join("|")})$`,
    all: [{ inside: isOuter }],
  };
}
