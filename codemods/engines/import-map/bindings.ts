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
    const isUnused = uses.length === 0 && !isHidden;
    if (!isUnused && !(entry.global && globalName === imported.local)) return;
    plan.dropped.push(old);
    plan.done.add(site);
    return;
  }
  // A name that the file chose for itself stays.
  const renames = !entry.keepLocalNames && !isHidden && imported.local === imported.export && !isWhole(to.export);
  // Python's `import kit` takes the module's own name.
  const isNamedForModule =
    program.language.name === "python" && imported.local === imported.specifier && to.export === "*";
  const local =
    isNamedForModule && !entry.keepLocalNames && !isHidden ? to.module : renames ? to.export : imported.local;
  const wanted = { ...wantedFor(site, local), replaces: old };
  const isRenamed = wanted.local !== imported.local && uses.length > 0 && redirect(program, uses, wanted, plan);
  if (!isRenamed) {
    const isFree = uses.length === 0 && program.reach(wanted, []).missing?.local === wanted.local;
    plan.missing.push(isFree ? wanted : { ...wanted, local: imported.local });
  }
  plan.done.add(site);
}

/** `members` are those of one whole-module import. */
export function moveMembers(program: Program, members: MemberSite[], sites: MapSite[], plan: Plan): void {
  const { imported } = members[0]!;
  const uses = program.usesOf(imported);
  const own = sites.find((site) => site.kind === "import" && site.imported === imported);
  const isPath = ({ start, uses: [use] }: MemberSite): boolean => use?.start === start;
  const home = own?.to?.module ?? (members.length === uses.length ? members[0]!.to?.module : undefined);
  const staysWith = (site: MemberSite, module: string | undefined): boolean =>
    isPath(site) &&
    site.to !== undefined &&
    !isWhole(site.to.export) &&
    module !== undefined &&
    program.moduleNamed(site.to.module) === program.moduleNamed(module);

  // A namespace whose members all go to one module goes with them.
  const movesWhole = imported.export === "*" && members.every((site) => staysWith(site, home));
  if (movesWhole && !own && program.moduleNamed(home!) !== imported.module) {
    const replaces = { module: imported.module, export: "*", local: imported.local };
    plan.missing.push({ ...wantedFor(members[0]!, imported.local), export: "*", replaces });
  }
  const namespaceHome = movesWhole || own ? home : imported.module;
  const byTarget = groupBy(members, (site) =>
    staysWith(site, namespaceHome) ? undefined : `${site.export} ${isPath(site) || site.start}`,
  );
  for (const site of byTarget.get(undefined) ?? []) {
    plan.edits.push({ start: site.end - site.export!.length, end: site.end, text: site.to!.export });
    plan.done.add(site);
  }
  byTarget.delete(undefined);
  for (const group of byTarget.values()) {
    const site = group[0]!;
    if (!site.to) continue;
    const written = program.text.slice(site.start, site.end);
    const isOwnName = !isPath(site) && (written !== site.export || site.entry.keepLocalNames);
    const local = isOwnName ? written : isWhole(site.to.export) ? site.export! : site.to.export;
    const all = group.flatMap((member) => member.uses);
    if (all.length > 0 && redirect(program, all, wantedFor(site, local), plan))
      for (const member of group) plan.done.add(member);
  }
  // With every use gone elsewhere, the namespace is dead, and need not move.
  if (
    own &&
    !movesWhole &&
    byTarget.size > 0 &&
    members.length === uses.length &&
    members.every((site) => plan.done.has(site) && !staysWith(site, home))
  ) {
    plan.done.add(own);
  }
}

function wantedFor({ to, imported }: ImportSite | MemberSite, local: string): WantedImport {
  const specifier = to!.module.startsWith(".") ? undefined : to!.module;
  return { ...to!, local, typeOnly: imported.typeOnly, specifier };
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
  const edits = uses.map((use) => program.replaceUse(use, code));
  if (!edits.every((edit) => edit !== undefined)) return false;
  for (const edit of edits) plan.edits.push(edit);
  if (missing) plan.missing.push(missing);
  return true;
}
