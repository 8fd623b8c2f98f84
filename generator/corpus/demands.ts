// What a recipe is held to: the new examples, and the cases that its corpus has gathered.
import type { Source } from "../../codemods/source/language.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import type { Demand } from "../candidate/gates.ts";
import type { Example } from "../examples/example.ts";
import { isGuardCase } from "./guards.ts";
import type { KeptCase } from "./stored.ts";

/** A new example takes the place of a case that was cut from the same text, so mending an example mends its case. */
export function demandsOf(cases: readonly KeptCase[], examples: readonly Example[], unchanged: readonly Source[] = []): Demand[] {
  const kept = new Set(cases.filter((testCase) => !isGuardCase(testCase.name)));
  const given = [...examples, ...unchanged.map(({ path, text }) => ({ path, before: text, after: text }))];
  const fresh = given.map((example): Demand => {
    const replaced = [...kept].find((testCase) => wasCutFrom(testCase, example));
    if (replaced) kept.delete(replaced);
    return { example, author: "user", caseName: replaced?.name, unsettled: true };
  });
  return [...[...kept].flatMap(demandsOfCase), ...fresh];
}

function demandsOfCase({ name: caseName, input, expected, fixed, residual, author }: KeptCase): Demand[] {
  const paths = Object.keys(input).filter((path) => path in expected && languageOf(path));
  return paths.map((path) => {
    const example = { path, before: input[path]!, after: fixed ?? expected[path]! };
    if (fixed !== undefined) return { example, author, caseName, unsettled: true, awaited: true };
    return { example, author, caseName, residual: residual && paths.length === 1 };
  });
}

function wasCutFrom({ input }: KeptCase, { path, before }: Example): boolean {
  const text = Object.keys(input).length === 1 ? input[path] : undefined;
  if (text === undefined) return false;
  const whole = before.split("\n");
  let at = 0;
  return text.split("\n").every((line) => line.trim() === "" || (at = whole.indexOf(line, at) + 1) > 0);
}
