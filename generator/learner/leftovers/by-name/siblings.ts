// An export that the examples give up often has siblings that none of them happens to use.
import { posix } from "node:path";
import type { Export } from "../../../../codemods/source/language.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { ofKinds } from "../../guards/feature.ts";
import { anyName } from "../../output/spell.ts";
import { wordsOf } from "../../patterns/derive.ts";
import { isInProportion } from "../../project/census.ts";
import { exportsOf, homeOf, modulesIn, textOfModule } from "../../project/modules.ts";
import type { Verdict } from "../../search/judge.ts";
import { namesIn } from "../../trees/names.ts";
import { originOf, type Node } from "../../trees/node.ts";
import { isVariable } from "../../trees/roles.ts";
import { oldNamesOf } from "../old-names.ts";
import type { WordMark } from "./words.ts";

const IMPORTING = ofKinds(["import_specifier", "import_clause", "object_pattern"]);

/** A sibling lives beside the old export, and has a word that the examples get rid of, or is deprecated as it is. */
export function siblingExports(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const surviving = new Set(diffs.flatMap(({ after }) => [...namesIn(after).keys()]));
  const olds = distinct(
    rules.flatMap(oldNamesOf).filter((name) => isVariable(name) && !surviving.has(name.word!)),
    ({ word }) => word,
  );
  const found = new Set(olds.map(({ word }) => word!));
  return olds.flatMap((old) => {
    const origin = old.program.language.name === "javascript" ? originOf(old) : undefined;
    if (origin?.kind !== "import") return [];
    const siblings = siblingsOf(old, homeOf(old.program.root, origin), surviving).filter((name) => !found.has(name));
    const [guess, shown] = [siblings, olds.map(({ word }) => word!)].map(
      (all) => `\\b(${all.map(escapeRegex).join("|")})\\b`,
    );
    if (siblings.length === 0 || !isInProportion(old.program.root, new RegExp(guess!), new RegExp(shown!))) return [];
    for (const name of siblings) found.add(name);
    return {
      name: old,
      subject: old.word!,
      id: "sibling of",
      rule: { ...anyName(old, `^(${siblings.map(escapeRegex).join("|")})$`), inside: IMPORTING },
      reason: `the examples give up ${old.word}, and none shows this export, which is like it and defined beside it`,
    };
  });
}

function siblingsOf({ word, program: { root } }: Node, home: Export, surviving: ReadonlySet<string>): string[] {
  if (!home.module.startsWith(".")) return [];
  const hasOwnFile = posix.basename(home.module) === word;
  const neighbours = hasOwnFile
    ? modulesIn(root, posix.dirname(home.module)).map((module) => ({ module, name: posix.basename(module) }))
    : [...(exportsOf(root, home.module)?.keys() ?? [])].map((name) => ({ module: home.module, name }));
  const staying = neighbours.filter(({ name }) => surviving.has(name)).flatMap(({ name }) => wordsOf(name));
  const telling = wordsOf(word!).filter((part) => !staying.includes(part));
  const isDeprecated = (module: string, name: string): boolean =>
    new RegExp(String.raw`@deprecated(?:(?!\*/)[^])*\*/\s*[\w ]*\b${escapeRegex(name)}\b`).test(
      textOfModule(root, module) ?? "",
    );
  const wasDeprecated = isDeprecated(home.module, word!);
  return neighbours
    .filter(({ name }) => /^\w+$/.test(name) && !surviving.has(name))
    .filter(({ module, name }) =>
      wasDeprecated ? isDeprecated(module, name) : wordsOf(name).some((part) => telling.includes(part)),
    )
    .map(({ name }) => name);
}
