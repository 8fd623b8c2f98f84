// An import that the recipe leaves in an example, and its author did not, will be left in other files too.
import { posix } from "node:path";
import { isWhole } from "../../../codemods/engines/import-map/look-up.ts";
import { groupBy } from "../../../codemods/source/group-by.ts";
import { rangeOf } from "../../../codemods/source/grammars.ts";
import type { Import, Program } from "../../../codemods/source/language.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { distinct } from "../distinct.ts";
import { moduleName } from "../imports/moves.ts";
import { languageName, type RuleDocument } from "../output/document.ts";
import { slug } from "../output/names.ts";
import { anyName } from "../output/spell.ts";
import { reportsMoreThan } from "../project/census.ts";
import type { Trial } from "../trial.ts";
import { finderOf, sparing } from "./finder.ts";
import { importedFrom } from "./imported-from.ts";

const MOST_STALE = 4;
const MOST_REPORTED = 0.1;

/** It takes two examples, or one that was given for nothing but its imports. */
export function staleImportLeftovers(trials: readonly Trial[]): RuleDocument[] {
  const stale = trials
    .filter(({ result }) => result.language.name === "javascript")
    .flatMap((trial) => {
      const wanted = trial.diff.after.program;
      const kept = new Set(wanted.imports().map((name) => keyOf(name, wanted)));
      const all = trial.result.imports().map((name) => ({ trial, name, key: keyOf(name, trial.result) }));
      return all.filter(({ key }) => !kept.has(key));
    });
  const isAllItShows = ({ diff, result }: Trial): boolean =>
    result.text === diff.before.program.text && diff.changes.length <= 1;
  return [...groupBy(stale, ({ key }) => key).values()]
    .filter((group) => distinct(group, ({ trial }) => trial).length > 1 || isAllItShows(group[0]!.trial))
    .slice(0, MOST_STALE)
    .flatMap(([first]) => {
      const leftover = leftoverFor(first!.name, first!.trial);
      const finder = finderOf(leftover);
      return finder && !reportsMoreThan(MOST_REPORTED, first!.trial.result.root, finder)
        ? sparing(leftover, trials)
        : [];
    });
}

function keyOf(name: Import, program: Program): string {
  return `${moduleName(name)} ${name.export} ${holderOf(name, program)}`;
}

/** The kind of node that binds the name, which tells `import a = require()` from `import a from`. */
function holderOf({ local, start }: Import, program: Program): string | undefined {
  return program
    .tree()
    .findAll({ rule: { regex: `^${escapeRegex(local)}$` } })
    .findLast((node) => rangeOf(node).start === start)
    ?.parent()
    ?.kind()
    .toString();
}

function leftoverFor(name: Import, { diff, result: program }: Trial): RuleDocument {
  const module = moduleName(name);
  const subject = isWhole(name.export) ? module : `${name.export} from ${module}`;
  const binding = isWhole(name.export)
    ? { kind: "identifier", nthChild: 1 }
    : anyName(diff.before, `^${escapeRegex(name.export)}$`);
  return {
    id: slug("import of", isWhole(name.export) ? posix.basename(module) : name.export),
    language: languageName(program.grammar()),
    message: `the examples no longer import ${subject} like this (see ${program.path}), and no rule makes that edit`,
    rule: { ...binding, ...importedFrom([module]), all: [{ inside: { kind: holderOf(name, program) } }] },
  };
}
