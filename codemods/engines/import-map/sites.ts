// The places in a file that an import map speaks of. The step rewrites them; as leftovers, they are only reported.
import type { Import, Mention, Program } from "../../source/language.ts";
import type { Range } from "../../source/text/edits.ts";
import { wordPattern } from "../../source/editing/lost-words.ts";
import { groupBy } from "../../source/group-by.ts";
import type { ImportMapEntry } from "./entry.ts";
import { isWhole, mappingOf, namingEntries, type Mapping, type Spelled } from "./look-up.ts";
import { reExportOf, type ReExport } from "./re-exports.ts";
import { typeSites } from "./types.ts";
import { wildcardsIn } from "./wildcards.ts";

interface Base extends Range, Mapping, Spelled {
  /** The old export, unless the site is about the module as a whole. */
  export?: string;
}

export type MapSite = Base &
  (
    | /** A specifier that can simply be spelled anew. */
      { kind: "module"; mention: Mention }
    | { kind: "import"; imported: Import }
    /** `kit.get`, where `kit` is the whole module; or the `get` of `const { get } = kit`. */
    | { kind: "member"; imported: Import; uses: Range[] }
    /** `require("kit").get`, in the middle of other code. The range is that of `.get`, and may be empty. */
    | { kind: "inline"; mention: Mention }
    | { kind: "re-export"; statement: ReExport }
    /** An import that is to be marked as a type's. */
    | { kind: "type"; imported: Import }
    /** There is no telling which exports are meant. */
    | { kind: "unclear"; why: string }
  );

export function sitesIn(entries: readonly ImportMapEntry[], program: Program): MapSite[] {
  const sites = allSitesIn(entries, program)
    .filter((site) => !site.entry.unused || isIdle(program, site))
    .filter((site) => !hasItsForm(program, site))
    .map((site): MapSite => (site.lacking ? { ...site, kind: "unclear", why: `there is no ${site.lacking}` } : site));
  const moving = new Set(sites.map(({ module }) => module));
  return [...sites, ...typeSites(entries, program).filter(({ module }) => !moving.has(module))];
}

/**
 * An entry that only says how exports are reached has no quarrel with what is reached that way, or in no way at all.
 */
function hasItsForm(program: Program, site: MapSite): boolean {
  const { entry, to, kind, module, export: exported } = site;
  const isWholeUse = kind === "unclear" && !program.mentions().some(({ start }) => start === site.start);
  if (entry.namespace === null && isWholeUse) return false;
  if (entry.namespace === undefined || kind === (entry.namespace === null ? "member" : "import")) return false;
  return to ? program.moduleNamed(to.module) === module && to.export === exported : entry.to === undefined;
}

function isIdle(program: Program, site: MapSite): boolean {
  return site.kind === "import"
    ? isUnnamed(program, site.imported)
    : site.kind === "module" && site.mention.kind === "effect";
}

/** JSX does not name the import that it once compiled to; markup and comments do. */
function isUnnamed(program: Program, imported: Import): boolean {
  if (program.usesOf(imported).length > 0) return false;
  const mentions = program.text.match(new RegExp(wordPattern(imported.local), "g"))!;
  return !program.hiddenUses().has(imported.local) || (mentions.length === 1 && !/\.(vue|svelte)$/.test(program.path));
}

function allSitesIn(entries: readonly ImportMapEntry[], program: Program): MapSite[] {
  const imports = groupBy(program.imports(), ({ specifierStart }) => specifierStart);
  return program.mentions().flatMap((mention): MapSite[] => {
    const naming = namingEntries(entries, program, mention);
    const whole = mappingOf(entries, program, mention);
    // A URL is not resolved as a module is, so it must keep its extension.
    if ((naming.length === 0 && !whole) || (mention.kind === "url" && whole?.to?.specifier)) return [];
    const { module, specifier, start, end } = mention;
    const asModule: MapSite[] = whole ? [{ ...whole, module, specifier, start, end, kind: "module", mention }] : [];
    if (naming.length === 0 && whole?.to) return asModule;

    const bound = (imports.get(start) ?? []).flatMap((imported) => importSites(entries, program, imported, naming[0]));
    if (mention.kind === "import") return bound;
    if (naming.length === 0) return asModule;
    const listed = reExportSites(entries, program, mention) ?? inlineSites(entries, program, mention);
    if (listed) return listed;
    const entry = naming.find((other) => mayConcern(other, program, mention));
    if (!entry) return asModule;
    return [
      {
        entry,
        module,
        specifier,
        start,
        end,
        kind: "unclear",
        why: `which exports of ${specifier} this means is not clear`,
      },
    ];
  });
}

function importSites(
  entries: readonly ImportMapEntry[],
  program: Program,
  imported: Import,
  naming?: ImportMapEntry,
): MapSite[] {
  const { module, specifier, start, end } = imported;
  const uses = program.usesOf(imported);
  const exported = exportMeant(entries, program, imported, uses);
  const own = mappingOf(entries, program, imported, exported);
  const asImport: MapSite[] = own
    ? [{ ...own, module, specifier, start, end, export: exported, kind: "import", imported }]
    : [];
  if (!naming || !isWhole(imported.export) || own?.entry.names) return asImport;

  const members = uses.flatMap((use): MapSite[] => {
    const taken = takenFrom(program, use);
    if (taken.length === 0 && imported.export === "*" && mayConcern(naming, program, { ...use, kind: "load" })) {
      return [{ entry: naming, module, specifier, ...use, kind: "unclear", why: `${specifier} is used as a whole` }];
    }
    return taken.flatMap(({ export: name, ...place }) => {
      const mapping = mappingOf(entries, program, imported, name);
      return mapping?.entry.names
        ? { ...mapping, module, specifier, ...place, export: name, kind: "member", imported }
        : [];
    });
  });
  return [...members, ...asImport];
}

/** `require("a")` and `import * as a` mean the default export, or the reverse, if that is what the map names. */
function exportMeant(entries: readonly ImportMapEntry[], program: Program, imported: Import, uses: Range[]): string {
  if (!isWhole(imported.export) || mappingOf(entries, program, imported, imported.export)?.entry.names)
    return imported.export;
  const other = imported.export === "*" ? "default" : "*";
  const isSame = program.refersTo(imported, { module: imported.module, export: other });
  const isUnwrapped = uses.some(({ end }) => /^\.default\b/.test(program.text.slice(end, end + 9)));
  const mapping = isSame && !isUnwrapped ? mappingOf(entries, program, imported, other) : undefined;
  // Unless the map is about that very difference.
  const isResult = mapping?.entry.to === undefined && mapping?.to?.export === imported.export;
  return mapping?.entry.names && !isResult ? other : imported.export;
}

/** The exports that one use of a whole module takes from it: a member, or the variables that it is unpacked into. */
function takenFrom(program: Program, use: Range): (Range & { export: string; uses: Range[] })[] {
  const { text } = program;
  const exportAt = (range: Range): string | undefined => {
    const origin = program.originOf(range);
    return origin?.kind === "import" && !isWhole(origin.export) ? origin.export : undefined;
  };
  const member = /^\s*\??\.\s*[\w$]+/.exec(text.slice(use.end, use.end + 200));
  const path = { start: use.start, end: use.end + (member?.[0].length ?? 0) };
  const from = Math.max(0, use.start - 1000);
  const target = /(?:\{[^{}]*\}|[\w$]+)\s*=\s*$/.exec(text.slice(from, use.start));
  const isUnpacked =
    target &&
    (member
      ? !target[0].startsWith("{") && /^\s*(?:[,;]|\n\s*[^\s.([])/.test(text.slice(path.end, path.end + 80))
      : true);
  const variables = Array.from(isUnpacked ? target[0].matchAll(/[\w$]+/g) : [], ({ 0: word, index }) => {
    const start = from + target!.index + index;
    return { start, end: start + word.length };
  }).flatMap((name) => {
    const exported = exportAt(name);
    return exported === undefined ? [] : { ...name, export: exported, uses: program.usesOf(name) };
  });
  const isExported = /\bexport\s+\w+\s*$/.test(text.slice(from, from + (target?.index ?? 0)));
  if (variables.length > 0 && !(member && (isExported || variables[0]!.uses.length === 0))) return variables;
  const origin = member && program.originOf(path);
  return origin?.kind === "import" ? [{ ...path, export: origin.export, uses: [path] }] : [];
}

function reExportSites(entries: readonly ImportMapEntry[], program: Program, mention: Mention): MapSite[] | undefined {
  const statement = mention.kind === "re-export" ? reExportOf(program, mention) : undefined;
  const { module, specifier } = mention;
  return statement?.items.flatMap(({ start, end, export: exported }) => {
    const mapping = mappingOf(entries, program, mention, exported);
    return mapping ? { ...mapping, module, specifier, start, end, export: exported, kind: "re-export", statement } : [];
  });
}

function inlineSites(entries: readonly ImportMapEntry[], program: Program, mention: Mention): MapSite[] | undefined {
  const { text } = program;
  const { module, specifier } = mention;
  const isRequired =
    mention.kind === "load" && /require\(.$/.test(text.slice(Math.max(0, mention.start - 9), mention.start));
  const rest = /^.\)(\.[\w$]+)?/.exec(text.slice(mention.end, mention.end + 200));
  if (!rest || (!isRequired && !(mention.kind === "type" && rest[1]))) return undefined;
  const start = mention.end + 2;
  const asMember = rest[1] === undefined ? undefined : mappingOf(entries, program, mention, rest[1].slice(1));
  const asDefault = isRequired ? mappingOf(entries, program, mention, "default") : undefined;
  const common = { module, specifier, start, kind: "inline", mention } as const;
  if (!asMember?.entry.names && asDefault?.entry.names)
    return [{ ...asDefault, ...common, end: start, export: "default" }];
  if (rest[1] === undefined) return undefined;
  return asMember ? [{ ...asMember, ...common, end: start + rest[1].length, export: rest[1].slice(1) }] : [];
}

/** Whether code that takes a module whole may be after one of the entry's names. */
function mayConcern(
  { names = {}, to }: ImportMapEntry,
  program: Program,
  { kind }: Pick<Mention, "kind"> & Range,
): boolean {
  if (kind === "effect" || kind === "url" || kind === "resolve") return false;
  if (kind === "re-export" || (kind === "mock" && to !== undefined)) return true;
  return Object.keys(names).some(
    (name) => isWhole(name) || wildcardsIn(name).length > 0 || new RegExp(wordPattern(name)).test(program.text),
  );
}
