// Where the old API or the new is the project's own, the file that defines it is a part of the migration.
import type { SgNode } from "@ast-grep/napi";
import type { Export, Program } from "../../../../codemods/source/language.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import type { Condition } from "../../guards/feature.ts";
import { rootOf, sidesOf, type Move } from "../../imports/moves.ts";
import { asMoves } from "../../imports/renames.ts";
import { globsOfModule } from "../../output/globs.ts";
import { anyName } from "../../output/spell.ts";
import { droppedNames, leavesOf } from "../../patterns/term.ts";
import { exportsOf, homeOf, isOffered, programOf } from "../../project/modules.ts";
import { haveSameHome } from "../../project/routes.ts";
import type { Verdict } from "../../search/judge.ts";
import { namesIn } from "../../trees/names.ts";
import { originOf } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { capturedNames } from "../old-names.ts";
import type { WordMark } from "./words.ts";

/** A word that the examples no longer use, and the export that it is or belongs to. */
interface Retired {
  word: string;
  owner: Export;
  diff: Diff;
  reason: string;
}

/** What a name is declared by, the surest first. */
const DECLARING = [
  /_declaration$|^variable_declarator$/,
  /_(definition|signature)$|^(pair|enum_\w+|object_pattern)$/,
  /./,
];

export function oldDefinitions(rules: Verdict[], moves: Move[], diffs: Diff[]): WordMark[] {
  const retired = [...rules.flatMap(retiredByRule), ...moves.flatMap(retiredByMove)];
  return distinct(retired, ({ word }) => word).flatMap(({ word, owner, diff, reason }): WordMark[] => {
    const { root } = diff.before.program;
    const { module } = homeOf(root, owner);
    const program = programOf(root, module);
    const common = { name: diff.before, subject: word, id: "definition of", reason };
    if (!program) {
      const files = globsOfModule(module);
      return module.startsWith("./")
        ? [{ ...common, rule: anyName(diff.before, `^${escapeRegex(word)}$`), files }]
        : [];
    }
    const isExample = diffs.some(({ before }) => before.program.path === program.path);
    const rule = isExample ? undefined : declarationOf(word, program);
    return rule ? [{ ...common, rule, files: [program.path] }] : [];
  });
}

function retiredByRule(rule: Verdict): Retired[] {
  const dropped = [...capturedNames(rule), ...droppedNames(rule)].findLast(
    (leaf) => role.isLabel(leaf) || originOf(leaf)?.kind === "import",
  );
  const name = dropped && role.isReceiver(dropped) ? dropped.parent!.children.at(-1) : dropped;
  if (!name?.word) return [];
  const guarded = rule.guards.flatMap(({ traits, negated }) =>
    negated ? [] : traits.flatMap((trait) => trait.names ?? []),
  );
  const path = role.isLabel(name) && role.isMember(name.parent) ? name.parent! : name;
  const owners = [path, ...leavesOf(rule.pattern), role.chainStartOf(rule.hits[0]!.node), ...guarded];
  const [owner] = owners.flatMap((node) => {
    const origin = role.isVariable(node) || role.isMember(node) ? originOf(node) : undefined;
    return origin?.kind === "import" ? [origin] : [];
  });
  const reason = `${name.word} is defined here, and the examples no longer use it; change or remove it with its last use`;
  return owner ? [{ word: name.word, owner, diff: rule.hits[0]!.diff, reason }] : [];
}

function retiredByMove(move: Move): Retired[] {
  const [old, now] = sidesOf(move);
  const isDefinedAnew = /^(?!default$)\w/.test(old.export) && !haveSameHome(rootOf(move), old, now);
  if (!isDefinedAnew || !isOffered(rootOf(move), old)) return [];
  const reason = `${old.export} is defined here, and the examples now use ${now.export} of ${now.module}; change or remove it with its last use`;
  return [{ word: old.export, owner: old, diff: move.diff, reason }];
}

/** A test that is named after the old function tests that function, and rewriting its calls would void it. */
export function ownTests(rules: Verdict[]): WordMark[] {
  const hasCallback = { any: [{ kind: "arrow_function" }, { kind: "function_expression" }] };
  const title = { kind: "string", nthChild: 1, inside: { kind: "arguments", has: hasCallback } };
  // A function that is only renamed is still the one that is tested.
  const replaced = rules
    .filter((rule) => !asMoves(rule))
    .flatMap(retiredByRule)
    .filter(
      ({ word, owner, diff }) => [word, "default"].includes(owner.export) && isOffered(diff.before.program.root, owner),
    );
  return distinct(replaced, ({ word }) => word).map(({ word, diff }) => ({
    name: diff.before,
    subject: word,
    id: "test of",
    files: ["*{test,spec,Test,Spec}*"],
    rule: {
      kind: "string_fragment",
      all: [{ regex: escapeRegex(word) }, { regex: `^(\\w*[#.])?${escapeRegex(word)}(\\(\\))?$` }],
      inside: title,
    },
    reason: `this may be a test of ${word} itself, which the examples no longer use`,
  }));
}

/** A name that the examples now take from a module which does not have it yet. */
export function missingExports(diffs: Diff[]): WordMark[] {
  const wanted = diffs.flatMap((diff) =>
    [...namesIn(diff.after)]
      .filter(([word]) => !namesIn(diff.before).has(word) || isNewlyImported(word, diff))
      .map(([, [name]]) => (role.isLabel(name!) ? name!.parent! : name!))
      .filter((node) => role.isVariable(node) || role.isMember(node))
      .flatMap((node) => {
        const origin = originOf(node);
        return origin?.kind === "import" && /^(?!default$)\w+$/.test(origin.export) ? { ...origin, node } : [];
      }),
  );
  return distinct(wanted, ({ module, export: name }) => `${module} ${name}`).flatMap(
    ({ module, export: name, node }) => {
      const { root } = node.program;
      const program = programOf(root, module);
      if (!program || program.text.includes(name) || isOffered(root, { module, export: name })) return [];
      // The report needs a place in the file, and a rare word keeps other files from being parsed for it.
      const [longest] = [...exportsOf(root, module)!.keys()]
        .filter((other) => other !== "default" && program.text.includes(other))
        .sort((a, b) => b.length - a.length);
      const neighbour = longest === undefined ? lastSpecifier(program) : declarationOf(longest, program);
      const lacksIt = { kind: "program", stopBy: "end", not: { regex: name } };
      const reason = `the examples import ${name} from this file, which does not export it`;
      const rule = { ...neighbour, all: [{ inside: lacksIt }] };
      return neighbour ? { name: node, subject: name, id: "export of", rule, files: [program.path], reason } : [];
    },
  );
}

function lastSpecifier(program: Program): Condition | undefined {
  const last = program.mentions().at(-1);
  return last && { kind: "string_fragment", regex: `^${escapeRegex(last.specifier)}$` };
}

function isNewlyImported(word: string, { before, after }: Diff): boolean {
  const [old, now] = [before, after].map(({ program }) => program.imports().find(({ local }) => local === word));
  return now !== undefined && old?.module !== now.module;
}

/** Finds the one place that declares a word, and not its other uses in that file. */
function declarationOf(word: string, program: Program): Condition | undefined {
  const regex = `^${escapeRegex(word)}$`;
  if (!program.text.includes(word)) return undefined;
  const names = program
    .tree()
    .findAll({ rule: { regex } })
    .filter((node) => String(node.kind()).includes("identifier"));
  const parentKind = (node: SgNode): string => String(node.parent()!.kind());
  const [name] = DECLARING.flatMap((kinds) => names.filter((node) => kinds.test(parentKind(node))));
  return name && { kind: name.kind(), regex, inside: { kind: parentKind(name) } };
}
