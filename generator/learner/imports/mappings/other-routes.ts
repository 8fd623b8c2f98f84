// An export that the examples replace is replaced too where a file reaches it in a way that they do not show.
import { posix } from "node:path";
import type { ImportMapEntry } from "../../../../codemods/engines/import-map/entry.ts";
import { moduleOfFile } from "../../../../codemods/source/javascript/modules/identity.ts";
import type { Export, Import } from "../../../../codemods/source/language.ts";
import { distinct } from "../../distinct.ts";
import { codebaseAt, fileOf, homeOf, isOffered } from "../../project/modules.ts";
import { areInOnePackage, haveSameHome, routesTo } from "../../project/routes.ts";
import { moduleName, rootOf, sidesOf, type Move } from "../moves.ts";

/** `moves` are those that the map makes. */
export function otherRouteEntries(moves: Move[], remaining: Import[]): ImportMapEntry[] {
  const keyOf = (route: Export): string => `${route.module} ${route.export}`;
  const named = moves.filter(
    ({ names, from, to }) => names && names[0] !== "*" && (from !== to || names[0] !== names[1]),
  );
  const known = new Set([
    ...named.flatMap(sidesOf).map(keyOf),
    ...remaining.map((name) => keyOf({ module: moduleName(name), export: name.export })),
  ]);
  const found = distinct(named, (move) => keyOf(sidesOf(move)[0])).flatMap((move) => {
    const [root, [old, now]] = [rootOf(move), sidesOf(move)];
    // Where only the way to it changes, the other ways are as good as they were.
    if (fileOf(root, homeOf(root, old).module) === undefined || haveSameHome(root, old, now)) return [];
    const isRenamed = old.export !== now.export && ![old, now].some((side) => side.export === "default");
    if (!isRenamed && now.module.startsWith(".")) return [];
    const routes = routesTo(root, old).filter((route) => !known.has(keyOf(route)));
    return routes.map((route) => ({ route, old, next: successorAt(root, route, old, now) }));
  });
  return distinct(found, ({ route }) => keyOf(route)).map(({ route, old, next }) => ({
    from: route.module,
    ...(next && next.module !== route.module && { to: next.module }),
    names: { [route.export]: next?.export ?? null },
    ...(!next && { message: `the examples replace ${old.export}, but none imports it from this module` }),
  }));
}

function successorAt(root: string, route: Export, old: Export, now: Export): Export | undefined {
  const inPlace = { module: route.module, export: now.export };
  if (isOffered(root, inPlace)) return inPlace;
  if (!now.module.startsWith(".") && now.module !== old.module) return now;
  // A barrel will offer the new name as it did the old. A file that is named after the old one will not.
  const isNamesake = posix.basename(route.module).replace(/[-_]/g, "").toLowerCase() === old.export.toLowerCase();
  const isBarrel = homeOf(root, route).module !== route.module;
  if (route.export === old.export && (isBarrel || (!isNamesake && now.module === old.module))) return inPlace;
  const home = isOffered(root, now) ? homeOf(root, now) : fileNamedAfter(root, now.export);
  // An export that is yet to be renamed takes along a file that has just its name.
  if (!home && route.export === old.export && posix.basename(route.module) === old.export)
    return { module: `${posix.dirname(route.module)}/${now.export}`, export: now.export };
  return home && areInOnePackage(root, route.module, home.module) ? home : undefined;
}

function fileNamedAfter(root: string, name: string): Export | undefined {
  const [only, other] = codebaseAt(root)
    .workspace.paths()
    .filter((path) => posix.basename(path).startsWith(`${name}.`))
    .map((path) => ({ module: moduleOfFile(path), export: name }))
    .filter((candidate) => isOffered(root, candidate));
  return other ? undefined : only;
}
