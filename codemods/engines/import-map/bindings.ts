// Moves what a file has bound to a name: the import, and where the name changes, its uses.
import type { Namer } from "../../source/editing/naming.ts";
import type { NamedImport, Program, WantedImport } from "../../source/language.ts";
import type { Edit, Range } from "../../source/text/edits.ts";
import { groupBy } from "../../source/group-by.ts";
import { isWhole } from "./look-up.ts";
import type { MapSite } from "./sites.ts";

/** What the step has decided so far. */
export interface Plan {
  edits: Edit[];
  missing: WantedImport[];
  dropped: NamedImport[];
  done: Set<MapSite>;
  /** Local names that are about to mean something else, so that no use may be pointed at them. */
  leaving: Set<string>;
  name: Namer;
}

type ImportSite = MapSite & { kind: "import" };
type MemberSite = MapSite & { kind: "member" };

export function moveImport(program: Program, site: ImportSite, plan: Plan): void {
  const { imported, to, entry } = site;
  const old = { module: imported.module, export: imported.export, local: imported.local };
  const uses = program.usesOf(imported);
  const isHidden = program.hiddenUses().has(imported.local);
  if (!to) {
    const globalName = isWhole(imported.export) ? imported.local : imported.export;
    const isUnused = entry.unused || (uses.length === 0 && !isHidden);
    if (!isUnused && !(entry.global && globalName === imported.local)) return;
    plan.dropped.push(old);
    plan.done.add(site);
    return;
  }
  if (entry.namespace && !isWhole(to.export)) return joinNamespace(program, site, entry.namespace, plan);
  const wanted = { ...wantedFor(site, localFor(program, site)), replaces: old };
  if (wanted.local === imported.local) plan.missing.push(wanted);
  else if (uses.length === 0 || !redirect(program, uses, wanted, plan)) {
    const isFree = uses.length === 0 && program.reach(wanted, []).missing?.local === wanted.local;
    // Python's `import a.b` is used as `a.b`, which no other import can be called.
    if (!isFree && imported.local.includes(".")) return;
    plan.missing.push(isFree ? wanted : { ...wanted, local: imported.local });
  }
  plan.done.add(site);
}

/** Where two exports become one, the uses of one can take the name that the other keeps. Says whether they did. */
export function joinTwin(program: Program, site: ImportSite, sites: MapSite[], plan: Plan): boolean {
  const { imported, to, entry } = site;
  if (!to || entry.namespace || imported.local === to.export || localFor(program, site) !== to.export) return false;
  const twin = sites.find(
    (other): other is ImportSite =>
      other.kind === "import" &&
      other.imported.local === to.export &&
      other.imported.typeOnly === imported.typeOnly &&
      other.to?.module === to.module &&
      other.to.export === to.export,
  );
  const uses = program.usesOf(imported);
  if (!twin || uses.length === 0) return false;
  const { module, export: exported, local } = twin.imported;
  const offsets = uses.map(({ start }) => start);
  const isVisible = program.reach({ module, export: exported, local }, offsets).code === local;
  if (!isVisible || !replaceUses(program, uses, local, plan)) return false;
  plan.done.add(site);
  return true;
}

/** `get` becomes `kit.get`, under the file's own name for the module if it has one. */
function joinNamespace(program: Program, site: ImportSite, namespace: string, plan: Plan): void {
  const { imported, to } = site;
  if (program.hiddenUses().has(imported.local)) return;
  const uses = program.usesOf(imported);
  const module = program.moduleNamed(to!.module);
  const own = program.imports().find((other) => other.module === module && isWhole(other.export) && !other.typeOnly);
  const wanted = { ...wantedFor(site, own?.local ?? namespace), export: own?.export ?? "*" };
  const { code, missing } = program.reach(
    wanted,
    uses.map(({ start }) => start),
  );
  if (!replaceUses(program, uses, `${code}.${to!.export}`, plan)) return;
  if (missing && uses.length > 0) plan.missing.push(missing);
  plan.dropped.push({ module: imported.module, export: imported.export, local: imported.local });
  plan.done.add(site);
}

/** A name that the file chose for itself stays. One that came from the old export or module follows the new. */
function localFor(program: Program, { imported, to, entry }: ImportSite): string {
  const { local } = imported;
  if (!local.includes(".") && (entry.keepLocalNames || program.hiddenUses().has(local))) return local;
  // In Python's `import kit`, the specifier is the name.
  if (imported.start === imported.specifierStart) return isWhole(to!.export) ? to!.module : to!.export;
  return local === imported.export && !isWhole(to!.export) ? to!.export : local;
}

/** `members` are those of one whole-module import. Those that end up in its module go on being reached through it. */
export function moveMembers(program: Program, members: MemberSite[], sites: MapSite[], plan: Plan): void {
  const { imported } = members[0]!;
  const own = sites.find((site) => site.kind === "import" && site.imported === imported);
  const areAllUses = members.length === program.usesOf(imported).length;
  const goesTo =
    (module: string | undefined) =>
    (site: MemberSite): boolean =>
      isPath(site) &&
      site.entry.namespace !== null &&
      site.to !== undefined &&
      !isWhole(site.to.export) &&
      module !== undefined &&
      program.moduleNamed(site.to.module) === program.moduleNamed(module);

  // A namespace whose members all go to one module goes with them.
  const shared = members[0]!.to?.module;
  const follows = !own && imported.export === "*" && areAllUses && members.every(goesTo(shared));
  if (follows && program.moduleNamed(shared!) !== imported.module) {
    const replaces = { module: imported.module, export: "*", local: imported.local };
    plan.missing.push({ ...wantedFor(members[0]!, imported.local), export: "*", replaces });
  }
  const stays = goesTo(own ? own.to?.module : follows ? shared : imported.module);
  for (const site of members.filter(stays)) {
    plan.edits.push({ start: site.end - site.export!.length, end: site.end, text: site.to!.export });
    plan.done.add(site);
  }
  const leaving = members.filter((site) => !stays(site));
  for (const group of groupBy(leaving, (site) => (isPath(site) ? site.export : site)).values()) {
    if (importDirectly(program, group, plan)) for (const site of group) plan.done.add(site);
  }
  // With every use gone elsewhere, the import is dead, and need not move.
  if (own && areAllUses && members.every((site) => plan.done.has(site) && !stays(site))) plan.done.add(own);
}

/** `kit.get`, rather than a variable that was unpacked from `kit`. */
function isPath({ start, uses: [use] }: MemberSite): boolean {
  return use?.start === start;
}

/** `group` holds the uses of one export. */
function importDirectly(program: Program, group: MemberSite[], plan: Plan): boolean {
  const site = group[0]!;
  const uses = group.flatMap((member) => member.uses);
  if (!site.to || uses.length === 0) return false;
  const offsets = uses.map(({ start }) => start);
  // The file may import the same export by name too, and keep that name for its new home.
  const twin = plan.missing.find(
    ({ local, replaces }) =>
      replaces?.local === local && replaces.module === site.module && replaces.export === site.export,
  );
  if (twin && program.reach(twin.replaces!, offsets).code === twin.local)
    return replaceUses(program, uses, twin.local, plan);
  const written = program.text.slice(site.start, site.end);
  const isOwnName = !isPath(site) && (written !== site.export || site.entry.keepLocalNames);
  const local = isOwnName ? written : isWhole(site.to.export) ? site.export! : site.to.export;
  return redirect(program, uses, wantedFor(site, local), plan);
}

function wantedFor({ to, imported, entry }: ImportSite | MemberSite, local: string): WantedImport {
  const specifier = to!.module.startsWith(".") ? undefined : to!.module;
  return { ...to!, local, typeOnly: imported.typeOnly, specifier, byName: entry.namespace === null };
}

/** Points the uses at another export, if every one of them can be. */
function redirect(program: Program, uses: readonly Range[], wanted: WantedImport, plan: Plan): boolean {
  const offsets = uses.map(({ start }) => start);
  const reached = program.reach(wanted, offsets);
  const isLeaving = !reached.missing && plan.leaving.has(reached.code.split(".")[0]!);
  const missing = isLeaving ? plan.name(wanted, false) : reached.missing;
  const code = missing?.local ?? reached.code;
  // The name that the uses have is better than a numbered one, unless the name in the way is leaving too.
  if (wanted.replaces && missing?.preferred && !plan.leaving.has(missing.preferred)) return false;
  if (!replaceUses(program, uses, code, plan)) return false;
  if (missing) plan.missing.push(missing);
  return true;
}

function replaceUses(program: Program, uses: readonly Range[], code: string, plan: Plan): boolean {
  const edits = uses.map((use) => program.replaceUse(use, code));
  if (!edits.every((edit) => edit !== undefined)) return false;
  for (const edit of edits) plan.edits.push(edit);
  return true;
}
