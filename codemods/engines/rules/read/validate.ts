// Finds what is wrong with a rule before any file is read, and says on which line.
import type { KeyPath, YamlDocument } from "../../../recipe/yaml.ts";
import { excerpt, nearMiss } from "../../../source/text/wording.ts";
import { grammarsOf, languageFor } from "../match/dialects.ts";
import { refusalOf } from "../match/pattern.ts";
import { matchersOf, patternOf } from "../match/walk.ts";
import type { Matcher, Query, Relation, Rewriter, Rule } from "../rule.ts";
import { holesIn, isCaptureName, tokenize } from "../tokens.ts";
import { isCutShort, neverParses } from "./syntax.ts";

type Fail = (path: KeyPath, message: string) => never;

export function validate(rule: Rule, document: YamlDocument): void {
  const failUnder =
    (...prefix: KeyPath): Fail =>
    (path, message) => {
      throw document.errorAt([...prefix, ...path], message);
    };
  const bound = validatePart(rule, rule, [], failUnder());
  validateMetadata(rule, bound, failUnder("metadata"));
  // A rewriter sees the captures of whatever called it, which may be another rewriter.
  const around = [...bound, ...(rule.rewriters ?? []).flatMap(capturesOf)];
  rule.rewriters?.forEach((rewriter, index) => validatePart(rewriter, rule, around, failUnder("rewriters", index)));
}

/** Validates a rule or a rewriter, and returns its metavariables. */
function validatePart(part: Rule | Rewriter, rule: Rule, around: readonly string[], fail: Fail): string[] {
  const query = { rule: part.rule, constraints: part.constraints, utils: { ...rule.utils, ...part.utils } };
  for (const { matcher, path } of matchersOf(part))
    validateMatcher(matcher, query, rule, (key, message) => fail([...path, ...key], message));
  for (const side of ["expandStart", "expandEnd"] as const) {
    for (const { matcher, path } of part.fix?.[side] ? matchersOf({ rule: part.fix[side] }) : []) {
      validateMatcher(matcher, query, rule, (key, message) => fail(["fix", side, ...path.slice(1), ...key], message));
    }
  }

  const captures = capturesOf(query);
  const bound = [...new Set([...captures, ...Object.keys(part.transform ?? {}), ...around])];
  for (const name of Object.keys(part.constraints ?? {})) {
    if (name.startsWith("$"))
      fail(["constraints", name], `a constraint is named without $. Write ${name.replaceAll("$", "")}.`);
    requireBound("constraints", name, captures, ["constraints", name], fail);
  }
  const refusal = refusalInAll(query, rule);
  if (refusal) fail(["rule"], `ast-grep cannot run this rule: ${sentence(refusal)} Correct the rule.`);
  validateTransforms(part, rule, bound, fail);

  const template = part.fix?.template ?? "";
  for (const name of holesIn(template)) requireBound("fix", name, bound, ["fix"], fail);
  if (part === rule && neverParses(rule)) {
    fail(
      ["fix"],
      `the fix \`${excerpt(template, 50)}\` is not valid ${rule.language}. Check its brackets, quotes and operators.`,
    );
  }
  return bound;
}

function validateMatcher(matcher: Relation, query: Query, rule: Rule, fail: Fail): void {
  const { kind, regex, field, matches } = matcher;
  const refusal = (atom: Matcher): string | undefined => refusalInAll({ rule: atom }, rule);
  if (Object.keys(matcher).every((key) => key === "stopBy" || key === "field")) {
    fail([], "this rule is empty. Give it a pattern, kind or regex.");
  }
  const pattern = patternOf(matcher);
  if (pattern) {
    const cause = isCutShort(pattern.context, rule) ? "a bracket, quote or operand is missing." : refusal({ pattern });
    const remedy = "Write one whole expression or statement, or give a fragment its `context` and `selector`.";
    if (cause)
      fail(["pattern"], `the pattern \`${excerpt(pattern.context, 50)}\` cannot be read: ${sentence(cause)} ${remedy}`);
  }
  if (kind !== undefined && refusal({ kind })) {
    fail(
      ["kind"],
      `"${kind}" is not a kind of node in ${rule.language}. \`ast-grep run --debug-query=ast -p CODE\` shows the kinds in a piece of code.`,
    );
  }
  const badRegex = regex === undefined ? undefined : refusal({ regex });
  if (badRegex) fail(["regex"], regexAdvice(badRegex));
  if (field !== undefined && refusal({ has: { field, any: [] } })) {
    fail(
      ["field"],
      `"${field}" is not a field in ${rule.language}. \`ast-grep run --debug-query=ast -p CODE\` shows the fields in a piece of code.`,
    );
  }
  if (matches !== undefined && !query.utils?.[matches]) {
    const meant = nearMiss(matches, Object.keys(query.utils ?? {}));
    fail(
      ["matches"],
      `no utility rule is named ${matches}. ${meant ? `Did you mean ${meant}?` : "Define it under `utils`."}`,
    );
  }
}

function validateTransforms(part: Rule | Rewriter, rule: Rule, bound: readonly string[], fail: Fail): void {
  const transforms = part.transform ?? {};
  for (const [name, transform] of Object.entries(transforms)) {
    const path = ["transform", name];
    requireBound(`transform ${name}`, transform.source, bound, path, fail);
    const chain = [name];
    for (let next = transform.source; transforms[next]; next = transforms[next]!.source) {
      if (chain.includes(next))
        fail(path, `${name} is made from itself. Give it a captured metavariable as its source.`);
      chain.push(next);
    }
    if (transform.kind === "rewrite") {
      const unknown = transform.rewriters.find((id) => !rule.rewriters?.some((rewriter) => rewriter.id === id));
      if (unknown) fail(path, `no rewriter is named ${unknown}. Define it under \`rewriters\`.`);
    } else if (transform.kind === "replace") {
      const refusal = refusalOf({ rule: { regex: transform.options.replace as string } }, rule.language);
      if (refusal) fail(path, regexAdvice(refusal));
    }
  }
}

function validateMetadata(rule: Rule, bound: readonly string[], fail: Fail): void {
  const wordsOf = (texts: string[]): string =>
    ` ${texts
      .flatMap(tokenize)
      .map(({ text }) => text)
      .join(" ")} `;
  const parts = [rule, ...(rule.rewriters ?? [])];
  const fixes = wordsOf(parts.map(({ fix }) => fix?.template ?? ""));
  const patterns = wordsOf(parts.flatMap(matchersOf).map(({ matcher }) => patternOf(matcher)?.context ?? ""));

  for (const name of Object.keys(rule.bindings ?? {})) {
    if (isCaptureName(name)) requireBound("bindings", name.slice(1), bound, ["bindings", name], fail);
    else if (rule.bindings![name]!.some((binding) => binding === "constant" || binding === "reassigned")) {
      fail(
        ["bindings", name],
        "constant and reassigned speak of a captured declaration. Bind a capture, such as $NAME.",
      );
    } else if (!`${patterns}${fixes}`.includes(wordsOf([name]))) {
      fail(["bindings", name], `no pattern holds the name ${name}. Use it in one, or bind a capture, such as $NAME.`);
    }
  }
  for (const [name, wanted] of Object.entries(rule.imports ?? {})) {
    const path = ["imports", name];
    if (!fixes.includes(wordsOf([name])))
      fail(path, `the fix does not use ${name}. Use it there, or remove the import.`);
    if ((wanted.module === "") === (wanted.sameModuleAs === undefined))
      fail(path, 'give one of "module" and "sameModuleAs".');
    if (wanted.sameModuleAs !== undefined && !patterns.includes(wordsOf([wanted.sameModuleAs])))
      fail(path, `no pattern holds ${wanted.sameModuleAs}. Give "sameModuleAs" a name or a capture that one holds.`);
    const holes = holesIn(`${wanted.module} ${wanted.export} ${wanted.specifier} ${wanted.sameModuleAs}`);
    for (const hole of holes) requireBound("imports", hole, [...bound, ...parts.flatMap(capturesOf)], path, fail);
  }
  if (rule.types && rule.language === "Python")
    fail(["types"], "only JavaScript and TypeScript have a type checker. Remove `types`.");
  if (rule.async && !languageFor(rule.language).fit.makeAsync)
    fail(["async"], `likewise cannot make a ${rule.language} function async. Remove this key.`);
  for (const name of Object.keys(rule.types ?? {})) requireBound("types", name, bound, ["types", name], fail);
  for (const name of rule.unused ?? []) requireBound("unused", name, bound, ["unused"], fail);
}

function requireBound(user: string, name: string, bound: readonly string[], path: KeyPath, fail: Fail): void {
  if (bound.includes(name)) return;
  if (name === "")
    fail(path, `${user} uses $$$, which captures nothing. Name the list, as $$$ARGS, here and in the pattern.`);
  const known =
    bound.length > 0 ? `Bound: ${bound.map((other) => `$${other}`).join(", ")}.` : "Capture it in a pattern.";
  fail(path, `${user} uses $${name}, which the pattern does not bind. ${known}`);
}

/** A pattern under `not` captures nothing, and nor does `$_`. */
function capturesOf(query: Query): string[] {
  const contexts = matchersOf(query).map(({ matcher, path }) =>
    path.includes("not") ? "" : (patternOf(matcher)?.context ?? ""),
  );
  return [...new Set(contexts.flatMap(holesIn))].filter((name) => /^[A-Z]/.test(name));
}

/** A recipe's rule serves several dialects, and need make sense in only one. */
function refusalInAll(query: Query, rule: Rule): string | undefined {
  const [own, ...others] = grammarsOf(rule);
  const refusal = refusalOf(query, own!);
  return refusal && others.every((grammar) => refusalOf(query, grammar)) ? refusal : undefined;
}

function regexAdvice(refusal: string): string {
  const cause = refusal.split("\n").at(-1)!.replace("error: ", "");
  return `the regular expression is not valid: ${sentence(cause)} Use Rust's syntax, which has no look-around or back-references.`;
}

function sentence(text: string): string {
  return `${text.replace(/ Please check.*/s, "").replace(/\.$/, "")}.`;
}
