// Which files use a module, themselves or through the project's other files, and which of those import each other.
import { grouped } from "../../grouped.ts";
import type { Workspace } from "../../project/workspace.ts";
import type { Program } from "../../source/language.ts";
import { languageOf, limitProblem, parse } from "../../source/languages.ts";
import { isWithin } from "../../source/within-module.ts";

export interface Group {
  paths: string[];
  /** Those that import one of the modules themselves. */
  direct: string[];
}

export function groupsUsing(workspace: Workspace, modules: readonly string[]): Group[] {
  const sources = workspace
    .paths()
    .filter((path) => languageOf(path))
    .map((path) => ({ path, text: workspace.read(path) ?? "" }));
  const programs = (some: typeof sources): Program[] =>
    some.filter((source) => !limitProblem(source)).map((source) => parse(source, workspace.root));
  const users = programs(sources.filter(({ text }) => modules.some((module) => text.includes(module)))).filter(
    (program) => program.mentions().some(({ module }) => isWithin(module, modules)),
  );
  const languages = new Set(users.map(({ language }) => language));
  const kin = sources.filter(({ path }) => languages.has(languageOf(path)!));
  const filesFor = importResolver(
    workspace,
    kin.map(({ path }) => path),
  );
  const edges = kin.flatMap((source) =>
    programs([source]).flatMap((program) => filesFor(program).map((to) => ({ from: source.path, to }))),
  );

  const [importers, imported] = [grouped(edges, ({ to }) => to), grouped(edges, ({ from }) => from)];
  const importersOf = (path: string): string[] => (importers.get(path) ?? []).map(({ from }) => from);
  const direct = new Set(users.map(({ path }) => path));
  const open = reachedFrom(direct, importersOf);
  const groups: Group[] = [];
  for (const first of open) {
    const members = reachedFrom([first], (path) =>
      [...importersOf(path), ...(imported.get(path) ?? []).map(({ to }) => to)].filter((each) => open.has(each)),
    );
    const paths = [...members].sort();
    for (const path of paths) open.delete(path);
    groups.push({ paths, direct: paths.filter((path) => direct.has(path)) });
  }
  return groups;
}

function reachedFrom(starts: Iterable<string>, next: (path: string) => string[]): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) for (const each of next(path)) reached.add(each);
  return reached;
}

/** Python's search path is not known, so a module is taken to be the nearest file that could have its name. */
function importResolver(workspace: Workspace, paths: string[]): (program: Program) => string[] {
  const entries = paths.flatMap((path) => namesOf(workspace.root, path).map((entry) => ({ ...entry, path })));
  const byName = grouped(entries, ({ name }) => name);
  return (program) => {
    const names = [
      ...program.mentions().map(({ module }) => module),
      // `from package import module`
      ...program.imports().map((each) => `${each.module}.${each.export}`),
    ];
    const nearness = ({ base }: { base: string }): number => (program.path.startsWith(base) ? base.length : -1);
    return names.flatMap((name) => {
      // From elsewhere, a file within a package goes by the package's name too: `import json` is not shop/json.py.
      const candidates = (byName.get(name) ?? []).filter(
        (each) => nearness(each) >= 0 || !workspace.exists(`${each.base}__init__.py`),
      );
      const best = Math.max(...candidates.map(nearness));
      return candidates.filter((each) => nearness(each) === best).map(({ path }) => path);
    });
  };
}

/** Each name that the file may be imported by, with the folder from which it would be. */
function namesOf(root: string, path: string): { name: string; base: string }[] {
  const language = languageOf(path)!;
  if (language.name !== "python") return [{ name: language.moduleAt(root, path), base: "" }];
  const parts = path.replace(/(\/__init__)?\.py$/, "").split("/");
  return parts.map((_, i) => ({ name: parts.slice(i).join("."), base: [...parts.slice(0, i), ""].join("/") }));
}
