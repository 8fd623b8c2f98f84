// What to tell the user about the imports that a move has added.
import { posix } from "node:path";
import { parentOf } from "../../../source/javascript/bindings/nodes.ts";
import { parseManifest } from "../../../source/javascript/modules/settings.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Codebase } from "../codebase.ts";

/** A warning for each cycle that runs through an import which a file did not have before. */
export function cycleWarnings(codebase: Codebase, importsBefore: ReadonlyMap<string, ReadonlySet<string>>): string[] {
  const known = new Map<string, Set<string>>();
  const importsAt = (path: string): Set<string> => {
    const program = known.has(path) ? undefined : codebase.program(path);
    if (!known.has(path)) known.set(path, program ? importsOf(codebase, program) : new Set());
    return known.get(path)!;
  };
  const routes = new Map<string, Map<string, string>>();
  const cycles = new Map<string, string[]>();
  for (const [path, before] of importsBefore) {
    for (const added of [...importsAt(path)].filter((file) => !before.has(file))) {
      if (!routes.has(added)) routes.set(added, routesFrom(added, importsAt));
      const cycle = [];
      for (
        let at = routes.get(added)!.has(path) ? path : undefined;
        at !== undefined;
        at = at === added ? undefined : routes.get(added)!.get(at)
      )
        cycle.unshift(at);
      const key = cycle.toSorted().join("\n");
      if (cycle.length > 0 && !cycles.has(key)) cycles.set(key, [path, ...cycle]);
    }
  }
  return [...cycles.values()].map((cycle) => `This makes a new import cycle: ${cycle.join(" -> ")}`);
}

/** A warning for each package that now imports another of the workspace, which its package.json does not list. */
export function dependencyWarnings(
  codebase: Codebase,
  importsBefore: ReadonlyMap<string, ReadonlySet<string>>,
): string[] {
  const manifestOf = (path: string): string => posix.join(codebase.packageOf(path), "package.json");
  const warnings = [...importsBefore].flatMap(([path, before]) =>
    [...importsOf(codebase, codebase.program(path)!)].flatMap((file) => {
      if (before.has(file) || codebase.packageOf(path) === "." || manifestOf(file) === manifestOf(path)) return [];
      const { name } = parseManifest(codebase.files.read(manifestOf(file)) ?? "{}");
      const isListed = name === undefined || codebase.files.read(manifestOf(path))!.includes(JSON.stringify(name));
      return isListed ? [] : `${manifestOf(path)} does not list ${name}, which its code now imports.`;
    }),
  );
  return [...new Set(warnings)];
}

/** The project's files that run before this one does. Types and `import()` make no cycle at run time. */
export function importsOf(codebase: Codebase, program: JavaScriptProgram): Set<string> {
  const imports = program
    .importStatements()
    .filter(({ form, statement }) => form !== "dynamic" && parentOf(statement).type === "Program")
    .filter(({ names, typeOnly }) => !typeOnly && (names.length === 0 || names.some((name) => !name.typeOnly)));
  const reExports = program
    .scopes()
    .program.body.flatMap((node) =>
      "exportKind" in node && "source" in node && node.exportKind !== "type" ? (node.source?.value ?? []) : [],
    );
  return new Set(
    [...imports.map(({ specifier }) => specifier), ...reExports].flatMap(
      (specifier) => codebase.resolve(program.path, specifier) ?? [],
    ),
  );
}

/** For each file that `start` leads to, the file before it on a shortest route. */
function routesFrom(start: string, importsAt: (path: string) => Set<string>): Map<string, string> {
  const previous = new Map([[start, start]]);
  for (const path of previous.keys()) {
    for (const next of importsAt(path)) if (!previous.has(next)) previous.set(next, path);
  }
  return previous;
}
