// What the examples stop importing. Whatever import of it remains after a run is residual.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { isWhole } from "../../../../codemods/engines/import-map/look-up.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Export, Import } from "../../../../codemods/source/language.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import { oldNamesOf } from "../../leftovers/old-names.ts";
import { isInProportion } from "../../project/census.ts";
import { isOffered } from "../../project/modules.ts";
import { routesTo } from "../../project/routes.ts";
import type { Verdict } from "../../search/judge.ts";
import { isCommonplace } from "../../trees/common-names.ts";
import { namesakesIn } from "../../trees/names.ts";
import { originOf } from "../../trees/node.ts";
import { isDeclaration, isLabel, isMember, isReceiver, isVariable } from "../../trees/roles.ts";
import { moduleName } from "../moves.ts";

type Old = Import & { diff: Diff };

/** `mapped` are the entries so far. */
export function retiredEntries(
  diffs: readonly Diff[],
  mapped: readonly ImportMapEntry[],
  rules: readonly Verdict[],
): ImportMapEntry[] {
  const remaining = diffs.flatMap(({ after }) => after.program.imports());
  const olds = diffs.flatMap((diff) => diff.before.program.imports().map((name) => ({ ...name, diff })));
  const isLeft = (module: string, name: string): boolean =>
    remaining.some((other) => moduleName(other) === module && other.export === name);

  const entries = [...groupBy(olds, moduleName)].flatMap(([from, names]): ImportMapEntry[] => {
    if (mapped.some((entry) => entry.from === from && !entry.names)) return [];
    const gone = names.filter((name) => !isLeft(from, name.export));
    const globals = gone.filter(isNowGlobal);
    const unused = names.filter(isUnused);
    const idle = areMeant(unused, diffs)
      ? unused.flatMap(({ export: name }) => (isWhole(name) ? ["default", "*"] : name))
      : [];
    const isDeserted =
      globals.length + unused.length === 0 &&
      !remaining.some((name) => moduleName(name) === from) &&
      !mapped.some((entry) => entry.from.includes("$")) &&
      isGivenUp(from, names, diffs, mapped) &&
      !isBystander(from, names, rules);
    return [
      ...(globals.length > 0
        ? [{ from, to: null, names: toNothing(globals.map((name) => name.export)), global: true }]
        : []),
      ...(idle.length > 0 ? [{ from, to: null, names: toNothing(idle), unused: true }] : []),
      ...(isDeserted ? [{ from, to: null, message: unshown(from) }] : []),
    ];
  });
  const isSpokenFor = ({ module, export: name }: Export): boolean =>
    [...mapped, ...entries].some((entry) => entry.from === module && (!entry.names || name in entry.names));
  const hidden = olds.filter(isNowLocal).map((name) => ({ module: moduleName(name), export: name.export }));
  const routes = [...replacedExports(rules, diffs), ...hidden].filter(
    (route) => !isLeft(route.module, route.export) && !isSpokenFor(route),
  );
  const replaced = [...groupBy(routes, ({ module }) => module)].map(([from, group]) => ({
    from,
    names: toNothing(group.map((route) => route.export)),
    message: unshown(from),
  }));
  return [...entries, ...replaced];
}

/** The exports that the rules take away, by every way that leads to them. */
function replacedExports(rules: readonly Verdict[], diffs: readonly Diff[]): Export[] {
  const isStillRead = (member: string): boolean =>
    diffs.some(({ after }) =>
      namesakesIn(after, member).some((name) => isMember(name.parent) && originOf(name.parent!)?.kind === "import"),
    );
  return rules.flatMap(oldNamesOf).flatMap((name) => {
    const path = isReceiver(name) || (isLabel(name) && isMember(name.parent)) ? name.parent! : name;
    const origin = isVariable(path) || isMember(path) ? originOf(path) : undefined;
    if (origin?.kind !== "import") return [];
    // A leftover finds the members of a namespace. Of the project's own, a barrel may offer them by name too.
    if (path !== name && (!origin.module.startsWith(".") || isStillRead(origin.export))) return [];
    const spelled = name.program.imports().find(({ local }) => local === name.word);
    return routesTo(name.program.root, { ...origin, module: spelled ? moduleName(spelled) : origin.module });
  });
}

/** One export that is gone says nothing of the module's others, unless a package came in that module's place. */
function isGivenUp(from: string, names: Old[], diffs: readonly Diff[], mapped: readonly ImportMapEntry[]): boolean {
  const files = distinct(names, ({ diff }) => diff).length;
  const used = new Set(names.flatMap(exportsUsed));
  const isBroad = used.size > 1 || [...used].some(isWhole);
  if (from.startsWith(".")) {
    const { root } = names[0]!.diff.before.program;
    const isAccountedFor = mapped.some(
      ({ from: old, to, names: moved = {} }) =>
        old === from &&
        to &&
        to !== from &&
        Object.values(moved).every((name) => name && isOffered(root, { module: to, export: name })),
    );
    return files >= 2 && isBroad && !isAccountedFor;
  }
  const newcomers = diffs
    .flatMap(({ after }) => after.program.imports().map(moduleName))
    .filter((module) => !module.startsWith(".") && diffs.filter((diff) => gains(diff, module)).length > 1);
  const isSucceeded = names.every(({ diff }) => newcomers.some((module) => gains(diff, module)));
  const movesOneName = !isBroad && mapped.some((entry) => entry.from === from);
  return isSucceeded ? !movesOneName : files >= 2 && isBroad && !isBuiltin(from);
}

/** A module that the examples used only for the old form's sake, and that the project uses for much else. */
function isBystander(from: string, names: Old[], rules: readonly Verdict[]): boolean {
  if (!from.startsWith(".")) return false;
  const olds = rules.flatMap(oldNamesOf).flatMap(({ word }) => (isCommonplace(word!) ? [] : word!));
  if (olds.length === 0) return distinct(names, ({ diff }) => diff).length < 3;
  const { root } = names[0]!.diff.before.program;
  const importing = new RegExp(`/${escapeRegex(posix.basename(from))}(\\.\\w+)?["']`);
  return !isInProportion(root, importing, new RegExp(olds.map(escapeRegex).join("|")));
}

/** Of a module that is imported whole, the members that the file reads. */
function exportsUsed({ local, export: exported, diff }: Old): string[] {
  if (!isWhole(exported)) return [exported];
  const uses = namesakesIn(diff.before, local).filter(isVariable);
  return uses.map((use) => {
    const origin = isReceiver(use) ? originOf(use.parent!) : undefined;
    return origin?.kind === "import" ? origin.export : exported;
  });
}

/** One file's tidying is no migration, so it takes two examples, or one that does nothing else. */
function areMeant(unused: Old[], diffs: readonly Diff[]): boolean {
  const isAlone = diffs.length === 1 && diffs[0]!.changes.length === 0;
  return distinct(unused, ({ diff }) => diff).length > Number(!isAlone);
}

function toNothing(names: string[]): Record<string, null> {
  return Object.fromEntries(names.map((name) => [name, null]));
}

function unshown(module: string): string {
  return `the examples no longer import this from ${module}, and none shows this use`;
}

function gains({ before, after }: Diff, module: string): boolean {
  const [had, has] = [before, after].map(({ program }) =>
    program.imports().some((name) => moduleName(name) === module),
  );
  return has! && !had;
}

function isNowGlobal({ local, diff }: Old): boolean {
  return namesakesIn(diff.after, local).some((node) => isVariable(node) && originOf(node)?.kind === "global");
}

/** A variable of the same name has taken the import's place, so its uses look as they did. */
function isNowLocal({ local, diff: { before, after } }: Old): boolean {
  const [had, has] = [before, after].map((tree) => namesakesIn(tree, local).some(isDeclaration));
  return has! && !had && !after.program.imports().some((name) => name.local === local);
}

function isUnused({ local, diff: { before, after } }: Old): boolean {
  const isNamed = namesakesIn(before, local).some(isVariable);
  return !isNamed && !after.program.imports().some((name) => name.local === local);
}
