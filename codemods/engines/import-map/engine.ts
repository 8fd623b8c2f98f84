// The import map step: modules and their names to other modules and names.
import type { ImportMapStep } from "../../recipe/recipe.ts";
import { namerFor } from "../../source/editing/naming.ts";
import { groupBy } from "../../source/group-by.ts";
import type { Import, Program } from "../../source/language.ts";
import { applyEdits } from "../../source/text/edits.ts";
import type { FileEngine, StepResult } from "../engine.ts";
import { joinTwin, moveImport, moveMembers, type Plan } from "./bindings.ts";
import type { ImportMapEntry } from "./entry.ts";
import { findingOf } from "./leftovers.ts";
import { isWhole, needsOf, type Spelled } from "./look-up.ts";
import { reExportEdits } from "./re-exports.ts";
import { sitesIn, type MapSite } from "./sites.ts";
import { markTypes } from "./types.ts";

export function importMapEngine({ entries }: ImportMapStep): FileEngine {
  return { needs: needsOf(entries), run: (program, declined) => applyMap(entries, program, declined) };
}

function applyMap(entries: readonly ImportMapEntry[], program: Program, declined?: ReadonlySet<string>): StepResult {
  const found = sitesIn(entries, program);
  const sites = withMerges(program, declined?.size ? withoutDeclined(program, found, declined) : found);
  const plan: Plan = {
    edits: [],
    missing: [],
    dropped: [],
    done: new Set(),
    leaving: new Set(),
    name: namerFor(program.text),
  };
  for (const site of sites) if (site.kind === "import") plan.leaving.add(site.imported.local);

  // A module's members may join its named imports, and what is left of it is known only after both.
  for (const site of sites)
    if (site.kind === "import" && !isWhole(site.imported.export) && !joinTwin(program, site, sites, plan))
      moveImport(program, site, plan);
  const members = sites.filter((site) => site.kind === "member");
  for (const group of groupBy(members, ({ imported }) => imported).values()) moveMembers(program, group, sites, plan);
  for (const site of sites) {
    if (site.kind === "import" && isWhole(site.imported.export) && !plan.done.has(site))
      moveImport(program, site, plan);
    if (site.kind === "module" || site.kind === "inline") respell(program, site, plan);
  }
  const reExports = sites.filter((site) => site.kind === "re-export").filter(({ to }) => to && to.export !== "*");
  for (const [statement, group] of groupBy(reExports, (site) => site.statement)) {
    const moves = group.map(
      (site) => [site.start, { ...site.to!, specifier: spell(program, site.to!.module, site) }] as const,
    );
    plan.edits.push(...reExportEdits(program, statement, new Map(moves)));
    for (const site of group) plan.done.add(site);
  }

  markTypes(
    program,
    sites.filter((site) => site.kind === "type"),
    plan,
  );

  const edited = applyEdits(program.text, plan.edits);
  const isSettled =
    sites.every(({ kind }) => kind === "module" || kind === "type") && plan.missing.length + plan.dropped.length === 0;
  return {
    text: isSettled ? edited : program.language.settle(program, edited, plan.missing, plan.dropped),
    rewritten: sites.filter((site) => plan.done.has(site)).map(findingOf),
    residual: sites.filter((site) => !plan.done.has(site)).map(findingOf),
  };
}

/** A name that a transform has reported still has its old arguments or props there, so its export cannot move. */
function withoutDeclined(program: Program, sites: MapSite[], declined: ReadonlySet<string>): MapSite[] {
  const keyOf = (site: MapSite): string => `${site.module} ${site.export}`;
  const isDeclined = (site: MapSite): boolean =>
    (site.kind === "import" ? program.usesOf(site.imported) : site.kind === "member" ? site.uses : [site]).some(
      ({ start, end }) => declined.has(program.text.slice(start, end)),
    );
  const staying = new Set(sites.filter(isDeclined).map(keyOf));
  return sites.filter((site) => !staying.has(keyOf(site)));
}

/**
 * A statement whose module has moved keeps its place and layout, with a new specifier. But where the file would then
 * import one module twice, or a specifier is not all that changes, its names move one by one.
 */
function withMerges(program: Program, sites: MapSite[]): MapSite[] {
  const imports = groupBy(program.imports(), ({ specifierStart }) => specifierStart);
  const moving = new Set(sites.map((site) => (site.kind === "module" ? site.start : undefined)));
  const named = (list: readonly Import[]): Import[] => list.filter((imported) => !isWhole(imported.export));
  const keyOf = (module: string, { typeOnly }: Import): string => `${module} ${typeOnly}`;
  const hosts = new Set(
    named(program.imports()).flatMap((imported) =>
      moving.has(imported.specifierStart) ? [] : keyOf(imported.module, imported),
    ),
  );
  const firstSource = new Map<string, string>();
  return sites.flatMap((site): MapSite | MapSite[] => {
    if (site.kind !== "module" || !site.to || site.to.specifier || site.mention.kind !== "import") return site;
    const bound = imports.get(site.start) ?? [];
    const module = program.moduleNamed(site.to.module);
    const key = bound[0] && keyOf(module, bound[0]);
    if (!key) return site;
    const hasWhole = named(bound).length < bound.length;
    if (!hasWhole && !firstSource.has(key)) firstSource.set(key, site.module);
    const isMerged = !hasWhole && (hosts.has(key) || firstSource.get(key) !== site.module);
    // In Python's `import kit`, the specifier is the local name too.
    if (!isMerged && bound[0]!.start !== site.start) return site;
    return bound.map((imported) => ({
      ...site,
      kind: "import",
      imported,
      export: imported.export,
      to: { module: site.to!.module, export: imported.export },
    }));
  });
}

function respell(program: Program, site: MapSite & { kind: "module" | "inline" }, plan: Plan): void {
  const { to, mention } = site;
  if (!to) {
    if (!(site.entry.global || site.entry.unused) || mention.kind !== "effect") return;
    plan.dropped.push({ module: site.module, export: "*", local: "" });
  } else {
    const specifier = to.specifier ?? spell(program, to.module, site);
    // A stub's key may have done without quotes.
    const isBareKey = mention.kind === "mock" && !/["'`]/.test(program.text[mention.end]!) && /\W/.test(specifier);
    const quote = isBareKey ? (program.style().quote ?? '"') : "";
    plan.edits.push({ start: mention.start, end: mention.end, text: quote + specifier + quote });
    const isBare =
      to.export === "*" ||
      (to.export === "default" && mention.kind === "load" && program.text.slice(site.start, site.end) !== ".default");
    if (site.kind === "inline")
      plan.edits.push({ start: site.start, end: site.end, text: isBare ? "" : `.${to.export}` });
  }
  plan.done.add(site);
}

function spell(program: Program, module: string, { specifier }: Spelled): string {
  return module.startsWith(".") ? program.specifierFor(program.moduleNamed(module), specifier) : module;
}
