// An import map also says what the old form is, and what a finished file must look like.
import type { Recipe } from "../../recipe/recipe.ts";
import { wordPattern } from "../../source/editing/lost-words.ts";
import type { Import, Program } from "../../source/language.ts";
import type { Range } from "../../source/text/edits.ts";
import type { Finding } from "../engine.ts";
import { wordFilter } from "../word-filter.ts";
import type { ImportMapEntry } from "./entry.ts";
import { findingAt, isResult, isTarget, isWhole, mappingOf, needsOf } from "./look-up.ts";
import { sitesIn, type MapSite } from "./sites.ts";

export function importMapOf({ steps }: Pick<Recipe, "steps">): ImportMapEntry[] {
  return steps.flatMap((step) => (step.kind === "imports" ? step.entries : []));
}

/** Finds what the map would still move, or has nothing to replace with. */
export function importMapLeftovers(entries: readonly ImportMapEntry[]): (program: Program) => Finding[] {
  const mayMatch = wordFilter(needsOf(entries));
  return (program) =>
    (mayMatch(program.text) ? sitesIn(entries, program) : [])
      .filter((site) => !isResult(entries, program, site, site.export))
      .map(findingOf);
}

export function findingOf(site: MapSite): Finding {
  return findingAt(site.kind === "inline" ? site.mention : site, site.entry, reasonFor(site));
}

function reasonFor(site: MapSite): string {
  if (site.kind === "unclear") return site.why;
  if (site.kind === "type") return `${site.imported.local} is used only as a type`;
  const nameOf = (module: string, exported = "*"): string =>
    exported === "*" ? module : `${exported === "default" ? "the default export" : exported} of ${module}`;
  const [old, { to, entry }] = [nameOf(site.specifier, site.export), site];
  if (!to) return `nothing replaces ${old}`;
  const way =
    entry.namespace === undefined ? "" : entry.namespace ? `, through ${entry.namespace}` : ", imported by name";
  return `${old} is now ${nameOf(to.module, to.export)}${way}`;
}

/** A change may not import from the map's new modules what it does not use, or use what it does not import. */
export function importMapCheck(entries: readonly ImportMapEntry[]): (before: Program, after: Program) => Finding[] {
  const newNames = entries
    .flatMap(({ names = {} }) => Object.values(names))
    .filter((name) => name !== null && /^\w+$/.test(name) && !isWhole(name)) as string[];
  return (before, after) => {
    if (entries.length === 0) return [];
    const unused = unusedImports(after).filter((imported) => isTarget(entries, after, imported));
    const isNewlyUnused = unused.length > 0 && unusedImports(after).length > unusedImports(before).length;
    const oldNames = before.imports().flatMap((imported) => {
      const mapping = mappingOf(entries, before, imported, imported.export);
      return mapping && !mapping.entry.global ? imported.local : [];
    });
    const unbound = [...new Set([...newNames, ...oldNames])].flatMap((name) => {
      const use = globalUse(after, name);
      return use && !globalUse(before, name) ? { ...use, reason: `${name} is used, but not imported` } : [];
    });
    const idle = unused.map(({ start, end, local, specifier }) => ({
      start,
      end,
      reason: `${local} is imported from ${specifier}, but not used`,
    }));
    return [...unbound, ...(isNewlyUnused ? idle : [])];
  };
}

function unusedImports(program: Program): Import[] {
  return program
    .imports()
    .filter((imported) => program.usesOf(imported).length === 0 && !program.hiddenUses().has(imported.local));
}

function globalUse(program: Program, name: string): Range | undefined {
  if (!program.text.includes(name)) return undefined;
  for (const { index } of program.text.matchAll(new RegExp(wordPattern(name), "g"))) {
    const range = { start: index, end: index + name.length };
    if (program.originOf(range)?.kind === "global") return range;
  }
  return undefined;
}
