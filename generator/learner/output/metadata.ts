// What ast-grep's format cannot say: which export a name must be, and which imports a fix needs.
import type { Export } from "../../../codemods/source/language.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { distinct } from "../distinct.ts";
import { traitAt } from "../guards/guard.ts";
import { IS_REASSIGNED, IS_UNUSED } from "../guards/priors/meaning.ts";
import { awaits, holesOf, identityOf, leavesOf, partsOf, type Term } from "../patterns/term.ts";
import { barrelsOf } from "../imports/renames.ts";
import { importFor, neighbourOf, type Importable } from "../imports/sources.ts";
import { haveSameHome, packageRoutes, routesTo } from "../project/routes.ts";
import { isStandardGlobal } from "../trees/common-names.ts";
import { descendants, originOf, type Node } from "../trees/node.ts";
import { isReceiver, isShorthand, isTagName, isVariable } from "../trees/roles.ts";
import type { Guarded } from "./document.ts";
import type { Namer } from "./spell.ts";
import { builtInsLike } from "./stand-ins.ts";

export function metadataOf(rule: Guarded, name: Namer): Record<string, unknown> {
  const { pattern, fix, guards } = rule;
  const writes = guards
    .filter(({ feature }) => feature === IS_REASSIGNED)
    .map(({ subject, negated }) => [
      name({ type: "hole", id: subject as number, many: false, nodes: [] }),
      negated ? "constant" : "reassigned",
    ]);
  const isAlias = (term?: Term): string | undefined =>
    term?.type === "literal" && isVariable(term.node) ? identityOf(term.node) : undefined;
  // A file's own name for an import is renamed as any variable is, in the import too.
  if ((isAlias(pattern) && isAlias(pattern) === isAlias(fix[0])) || (pattern.type !== "derived" && pattern.inAnyRole))
    return {};
  return {
    ...present({
      bindings: { ...globalsOfFix(rule), ...bindingsOf(rule), ...Object.fromEntries(writes) },
      imports: importsOf(rule, name),
    }),
    ...present({
      unused: guards
        .filter(({ feature }) => feature === IS_UNUSED)
        .map(({ subject }) => name({ type: "hole", id: subject as number, many: false, nodes: [] })),
    }),
    ...(writesShorthand(fix) && { shorthand: true }),
    ...(partsOf(pattern).some(hasSeveralKeys) && { anyOrder: true }),
    ...(awaits(...fix) && !awaits(pattern) && { async: true }),
  };
}

function hasSeveralKeys(term: Term): boolean {
  const entries = term.type === "literal" && term.node.kind === "object" ? term.children.slice(1, -1) : [];
  return entries.length > 1 && entries.every((entry) => entry.type === "literal" && entry.node.kind === "pair");
}

/** Those of the parts that are not empty. */
export function present<T extends Record<string, object>>(parts: T): Partial<T> {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0)) as Partial<T>;
}

/** The engine leaves a site where a variable hides one of these. A name that an example declared may be on its way out. */
function globalsOfFix({ pattern, fix, hits }: Guarded): Record<string, "global"> {
  const isGlobal = (name: Node): boolean => originOf(name)?.kind === "global";
  const wasDeclared = (word: string): boolean =>
    hits.some(({ node }) => node.program.declarationOf(word, node.start) !== undefined);
  const old = new Set(
    leavesOf(pattern)
      .filter(isVariable)
      .map(({ word }) => word),
  );
  const words = leavesOf(...fix).flatMap((leaf) => (isVariable(leaf) && isGlobal(leaf) ? leaf.word! : []));
  const relied = words.filter((word) => isStandardGlobal(word) && !old.has(word) && !wasDeclared(word));
  return Object.fromEntries(relied.map((word) => [word, "global"]));
}

/** A name is bound only where every site agrees on what it is. */
function bindingsOf(rule: Guarded): Record<string, unknown> {
  const { pattern, guards, hits, otherRoutes = [] } = rule;
  const inGuards = guards.flatMap((guard) =>
    guard.negated ? [] : hits.flatMap((hit) => traitAt(guard, hit)?.names ?? []),
  );
  const atSites = hits.flatMap((hit) => [
    ...hit.spelled,
    ...[...hit.captures.values()].flat().flatMap((node) => (node.end - node.start < 60 ? [...descendants(node)] : [])),
  ]);
  const taken = new Set(otherRoutes.map(originOf).flatMap((other) => (other?.kind === "import" ? keyOf(other) : [])));
  for (const barrel of barrelsOf(rule)) taken.add(keyOf(barrel));
  const bindings: Record<string, unknown> = {};
  for (const name of [...leavesOf(pattern), ...inGuards].filter(isVariable)) {
    const namesakes = [name, ...atSites, ...inGuards].filter((node) => node.word === name.word && isVariable(node));
    const [origin, { root }] = [originOf(name), name.program];
    const origins = namesakes.map(originOf);
    if (origin?.kind === "global" && !isTagName(name) && origins.every((other) => other?.kind === "global"))
      bindings[name.word!] = "global";
    if (origin?.kind !== "import") continue;
    const seen = origins.flatMap((other) => (other?.kind === "import" ? other : []));
    const isSame = (other: Export): boolean => keyOf(other) === keyOf(origin) || haveSameHome(root, other, origin);
    if (seen.length < origins.length || !seen.every(isSame)) continue;
    const routes = distinct(
      distinct(seen, keyOf).flatMap((start) => routesTo(root, start)),
      keyOf,
    ).filter((route) => seen.some((own) => keyOf(own) === keyOf(route)) || !taken.has(keyOf(route)));
    const all = [
      ...routes.map((route) => asWhole(route, name, rule)),
      ...packageRoutes(root, origin, name.word!),
      ...builtInsLike(name, origin.module, rule),
    ];
    bindings[name.word!] = all.length > 1 ? all : all[0];
  }
  return bindings;
}

/** A package's default export holds its others, so a rule for `kit.get` serves `get` imported by name. */
function asWhole(route: Export, name: Node, { pattern, fix }: Guarded): Export {
  const isOnlyOwner = leavesOf(pattern, ...fix).every((leaf) => leaf.word !== name.word || isReceiver(leaf));
  const isPackage = !route.module.startsWith(".") && name.program.language.name === "javascript";
  return route.export === "default" && isPackage && isOnlyOwner && leavesOf(pattern).includes(name)
    ? { ...route, export: "*" }
    : route;
}

function keyOf(route: Export): string {
  return `${route.module} ${route.export}`;
}

function importsOf(rule: Guarded, name: Namer): Record<string, unknown> {
  const { pattern, fix } = rule;
  const imports: Record<string, unknown> = {};
  const old = new Set(
    leavesOf(pattern)
      .filter(isVariable)
      .map((leaf) => leaf.word),
  );
  for (const term of partsOf(...fix)) {
    if (term.type === "hole" || !isVariable(term.node)) continue;
    const word = term.node.word!;
    const found = importFor(term.node);
    if (!found || (term.type === "literal" && old.has(word))) continue;
    const variable = term.type === "derived" ? name(term) : word;
    const neighbour = found.export === word ? neighbourOf(term.node, rule) : undefined;
    const sameModuleAs = neighbour?.type === "literal" ? neighbour.node.word! : neighbour && name(neighbour);
    imports[variable] = sameModuleAs
      ? { sameModuleAs }
      : wantedAs(found, (text) => text.replace(new RegExp(`(?<=^|/)${escapeRegex(word)}$`), () => variable));
  }
  return imports;
}

/** An import as `metadata.imports` asks for it. A relative specifier is worked out for each file, an alias is kept. */
export function wantedAs(found: Importable, generalised = (text: string): string => text): Record<string, unknown> {
  const isAlias = found.module.startsWith(".") && !found.specifier.startsWith(".");
  return {
    module: generalised(found.module),
    export: generalised(found.export),
    ...(found.typeOnly && { typeOnly: true }),
    ...(isAlias && { specifier: generalised(found.specifier) }),
  };
}

/** `{ a: $A }` is written `{ a }` where it can be, unless the example itself wrote `{ a: a }`. */
export function writesShorthand(fix: Term[]): boolean {
  const pairs = holesOf(...fix).flatMap(({ many, nodes }) =>
    !many && /^pair(_pattern)?$/.test(nodes[0]!.parent?.kind ?? "") ? nodes[0]!.parent! : [],
  );
  const isLong = (node: Node): boolean =>
    !isShorthand(node) && isVariable(node.children.at(-1)!) && node.children[0]!.word === node.children.at(-1)!.word;
  return pairs.length > 0 && pairs[0]!.program.language.name === "javascript" && !pairs.some(isLong);
}
