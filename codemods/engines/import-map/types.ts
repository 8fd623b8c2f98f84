// `import { A }` to `import type { A }`, where nothing is left of A once the types are erased.
import { groupBy } from "../../source/group-by.ts";
import { parentOf, type Node } from "../../source/javascript/bindings/nodes.ts";
import { asJavaScript } from "../../source/javascript/program.ts";
import type { Import, Program } from "../../source/language.ts";
import type { Plan } from "./bindings.ts";
import type { ImportMapEntry } from "./entry.ts";
import { typeOnlyEntry } from "./look-up.ts";
import type { MapSite } from "./sites.ts";

type TypeSite = MapSite & { kind: "type" };

export function typeSites(entries: readonly ImportMapEntry[], program: Program): TypeSite[] {
  if (!entries.some(({ typeOnly }) => typeOnly)) return [];
  return unmarkedTypes(program).flatMap((imported) => {
    const entry = typeOnlyEntry(entries, program, imported);
    const { module, specifier, start, end } = imported;
    return entry ? { entry, module, specifier, start, end, export: imported.export, kind: "type", imported } : [];
  });
}

/** The names that a TypeScript file imports as values, and uses only as types. */
export function unmarkedTypes(program: Program): Import[] {
  if (!/\.[cm]?tsx?$/.test(program.path)) return [];
  const script = asJavaScript(program);
  return program.imports().filter(({ typeOnly, start, local }) => {
    const binding = script.scopes().names.get(start)!.binding!;
    const isPlain = !typeOnly && script.importedBindings().get(binding)!.statement.form === "import";
    const { references } = binding;
    return isPlain && references.length > 0 && references.every(isInType) && !program.hiddenUses().has(local);
  });
}

function isInType(name: Node): boolean {
  let holder = parentOf(name);
  while (/^(TSQualifiedName|MemberExpression)$/.test(holder.type)) holder = parentOf(holder);
  return /^TS(TypeReference|InterfaceHeritage|ClassImplements|TypeQuery)$/.test(holder.type) && !isDecorated(holder);
}

/** The compiler may be told to hand a decorated member's types to its decorators, as values. */
function isDecorated(type: Node): boolean {
  for (let node = type; node.type !== "Program" && node.type !== "BlockStatement"; node = parentOf(node)) {
    if ("decorators" in node && node.decorators?.length) return true;
  }
  return false;
}

/** A statement that holds only types gains one word. In any other, they are marked or move out one by one. */
export function markTypes(program: Program, sites: TypeSite[], plan: Plan): void {
  for (const [specifierStart, group] of groupBy(sites, ({ imported }) => imported.specifierStart)) {
    const { node, names } = asJavaScript(program)
      .importStatements()
      .find(({ literal }) => literal.start + 1 === specifierStart)!;
    const mixesForms = names.length > 1 && names.some((name) => name.export === "default");
    if (group.length === names.length && !mixesForms) {
      const end = node.start + "import".length;
      plan.edits.push({ start: end, end, text: " type" });
    } else {
      for (const { imported, entry } of group) {
        const { module, export: exported, local, specifier } = imported;
        const old = { module, export: exported, local };
        const { type, start } = names.find((name) => name.local.start === imported.start)!.node;
        if (entry.typeOnly === "inline" && type === "ImportSpecifier")
          plan.edits.push({ start, end: start, text: "type " });
        else plan.missing.push({ ...old, specifier, typeOnly: true, replaces: old });
      }
    }
    for (const site of group) plan.done.add(site);
  }
}
