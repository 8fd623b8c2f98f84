// Where a family of modules moved alike, one entry with a wildcard takes them all.
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { isWhole } from "../../../../codemods/engines/import-map/look-up.ts";
import { capture } from "../../../../codemods/engines/import-map/wildcards.ts";
import { groupBy } from "../../../../codemods/source/group-by.ts";
import type { Import } from "../../../../codemods/source/language.ts";
import { distinct } from "../../distinct.ts";
import { grounded } from "./grounded.ts";
import { moduleName, type Mapping, type Move } from "../moves.ts";

/** A reading of one move as an instance of a family, with a test for the imports that the family would take. */
interface Family {
  entries: ImportMapEntry[];
  takes: (name: Import) => boolean;
  /** How many different modules or names must bear it out. */
  needs: number;
}

/** `remaining` are the imports of the examples' results. */
export function familyMappings(moves: Move[], remaining: Import[]): Mapping[] {
  const mappings: Mapping[] = [];
  let left = moves;
  for (const familyOf of [builtIn, extension, merged, gathered, split, namedAfterFile, movedFolder]) {
    const readings = left.flatMap((move) => [familyOf(move) ?? []].flat().map((family) => ({ move, family })));
    for (const group of groupBy(readings, ({ family }) => JSON.stringify(family.entries)).values()) {
      const { family } = group[0]!;
      const members = group.map(({ move }) => move);
      const kept = remaining.filter(
        (name) => family.takes(name) && !members.some(({ spelled }) => spelled[1] === name.specifier),
      );
      const instances = distinct(members, ({ to, names }) => `${to} ${familyOf === movedFolder ? "" : names?.[1]}`);
      if (instances.length < family.needs || kept.length > members.length / 8) continue;
      if (left.some((move) => !members.includes(move) && differsByCase(move, family))) continue;
      mappings.push({ entries: family.entries.flatMap((entry) => grounded(entry, members)), moves: members });
      left = left.filter((move) => !members.includes(move));
    }
  }
  return mappings;
}

/** `kit.isnil` gives `isNil`, so a file's name does not tell an export's. */
function differsByCase({ from, names }: Move, { entries }: Family): boolean {
  const stem = capture(entries.at(-1)!.from, from, "/")?.$NAME;
  const plain = (name: string): string => name.replace(/[-_]/g, "").toLowerCase();
  return stem !== undefined && names !== undefined && stem !== names[1] && plain(stem) === plain(names[1]);
}

/** Node's own modules all take its prefix, or all lose it. */
function builtIn({ from, to }: Move): Family | undefined {
  if (to === `node:${from}`)
    return {
      entries: [{ from: "$BUILTIN", to: "node:$BUILTIN" }],
      takes: ({ specifier }) => isBuiltin(specifier) && !specifier.startsWith("node:"),
      needs: 1,
    };
  if (from !== `node:${to}`) return undefined;
  return {
    entries: [{ from: "node:$BUILTIN", to: "$BUILTIN" }],
    takes: ({ specifier }) => specifier.startsWith("node:"),
    needs: 1,
  };
}

/** Relative specifiers all gain an extension, or all lose it. */
function extension({ from, to, spelled }: Move): Family | undefined {
  const [old, now] = spelled.map((specifier) => /\.[cm]?[jt]sx?$/.exec(specifier)?.[0] ?? "");
  if (
    from !== to ||
    old === now ||
    !/^(\.[jt]s)?$/.test(now!) ||
    !spelled.every((specifier) => specifier.startsWith("."))
  )
    return undefined;
  const takes: Family["takes"] = ({ specifier }) => specifier.startsWith(".") && posix.extname(specifier) === old;
  return { entries: [{ from: "./$$$PATH", extension: now as ImportMapEntry["extension"] }], takes, needs: 1 };
}

/** A module for each function becomes one module for all: `kit/map` to `{ map }` of `kit`. */
function merged({ from, to, names }: Move): Family | undefined {
  const prefix = names && before(names[1], from);
  if (!names || prefix === undefined) return undefined;
  const name = names[0] === names[1] ? "$NAME" : names[0];
  return {
    entries: [...wholeOf(prefix.slice(0, -1), to), { from: `${prefix}$NAME`, to, names: { [name]: "$NAME" } }],
    takes: (name) => moduleName(name).startsWith(prefix),
    needs: prefix.startsWith(".") ? 2 : 1,
  };
}

/** What was imported by name from the paths below a package now comes from the package itself. */
function gathered({ from, to, names }: Move): Family | undefined {
  if (!names || names[0] !== names[1] || isWhole(names[0]) || to.startsWith(".") || posix.dirname(from) !== to)
    return undefined;
  return {
    entries: [{ from: `${to}/$PART`, to, names: { $NAME: "$NAME" } }],
    takes: (name) => posix.dirname(moduleName(name)) === to && !isWhole(name.export),
    needs: 2,
  };
}

/** A package whose functions move one by one takes along those that are imported from it by name. */
function wholeOf(from: string, to: string): ImportMapEntry[] {
  return from === to || !/^(@[^/]+\/)?[^./@][^/]*$/.test(from)
    ? []
    : [{ from, to, names: { $NAME: "$NAME", default: null, "*": null } }];
}

/** The reverse: `{ map }` of `kit` to `kit/map`. */
function split({ from, to, names }: Move): Family | undefined {
  const prefix = names && before(names[0], to);
  if (!names || prefix === undefined) return undefined;
  return {
    entries: [{ from, to: `${prefix}$NAME`, names: { $NAME: names[0] === names[1] ? "$NAME" : names[1] } }],
    takes: (name) => moduleName(name) === from && !/^(default|\*)$/.test(name.export),
    needs: prefix === `${from}/` && !isBuiltin(from) ? 1 : 2,
  };
}

/** The files of a folder each trade a default export for one of the file's name, or the reverse. */
function namedAfterFile({ from, to, names }: Move): Family | undefined {
  const [folder, stem] = [posix.dirname(from), posix.basename(from)];
  if (from !== to || folder === "." || names?.toSorted().join() !== ["default", stem].sort().join()) return undefined;
  const wasDefault = names[0] === "default";
  return {
    entries: [{ from: `${folder}/$NAME`, names: wasDefault ? { default: "$NAME" } : { $NAME: "default" } }],
    takes: (name) => posix.dirname(moduleName(name)) === folder && (name.export === "default") === wasDefault,
    needs: 2,
  };
}

function before(name: string, module: string): string | undefined {
  return module.endsWith(`/${name}`) || module.endsWith(`.${name}`) ? module.slice(0, -name.length) : undefined;
}

/** A package or a folder has a new name, and the paths below it stay. */
function movedFolder({ from, to, names }: Move): Family | undefined {
  const isRoot = (path: string[]): boolean => path.length <= (path[0]!.startsWith("@") ? 2 : 1);
  const [old, now] = withoutSharedEnd(from, to, isRoot);
  if (old === from || old === now || (names && names[0] !== names[1]) || now.startsWith(`${old}/`)) return undefined;
  const arePackages = [old, now].every((module) => isRoot(module.split("/")) && !module.startsWith("."));
  return {
    entries: [...(arePackages ? [{ from: old, to: now }] : []), { from: `${old}/$$$PATH`, to: `${now}/$$$PATH` }],
    takes: (name) => moduleName(name).startsWith(`${old}/`),
    needs: from.startsWith(".") ? 2 : 1,
  };
}

export function withoutSharedEnd(a: string, b: string, isRoot: (path: string[]) => boolean): [string, string] {
  const [left, right] = [a.split("/"), b.split("/")];
  while (!isRoot(left) && !isRoot(right) && left.at(-1) === right.at(-1)) for (const path of [left, right]) path.pop();
  return [left.join("/"), right.join("/")];
}
