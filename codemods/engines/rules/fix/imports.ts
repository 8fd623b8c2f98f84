// The names in a fix that stand for a module's export, or for a global.
import { wordPattern } from "../../../source/editing/lost-words.ts";
import { Misfit } from "../../../source/fit/fit.ts";
import type { Program, WantedImport } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import { captureOf, capturedText, type Match } from "../match/match.ts";
import type { Rule } from "../rule.ts";
import { isCaptureName, replaceHoles } from "../tokens.ts";

export type Reach = (wanted: WantedImport, rule: Rule, name: string) => ReturnType<Program["reach"]>;

/** An export goes by one name throughout a file, so it is sought once, for every site that may want it. */
export function importsFor(program: Program, matches: readonly Match[]): Reach {
  const reached = new Map<string, ReturnType<Reach>>();
  return (wanted, rule, name) => {
    const key = JSON.stringify(wanted);
    if (!reached.has(key)) {
      const sites = matches.filter((match) => match.rule === rule || match.rule.imports?.[name]);
      reached.set(
        key,
        program.reach(
          wanted,
          sites.map(({ start }) => start),
        ),
      );
    }
    return reached.get(key)!;
  };
}

/** What `metadata.imports` says of a name in the fix; or `bindings`, where the match does not show how it is spelled. */
export function wantedFor(
  program: Program,
  match: Match,
  name: string,
  textOf: (hole: string) => string,
): WantedImport | undefined {
  const { rule } = match;
  const [binding] =
    (rule.bindings && Object.hasOwn(rule.bindings, name) && !isCaptureName(name) && rule.bindings[name]) || [];
  const bound = typeof binding === "object" ? { module: binding.module, export: binding.export ?? name } : undefined;
  const wanted = rule.imports && Object.hasOwn(rule.imports, name) ? rule.imports[name] : bound;
  if (!wanted) return undefined;
  const { sameModuleAs, ...own } = { sameModuleAs: undefined, ...wanted };
  const filled = Object.entries({ ...own, local: name }).map(([key, value]) => [
    key,
    typeof value === "string" ? replaceHoles(value, textOf) : value,
  ]);
  return {
    ...(Object.fromEntries(filled) as WantedImport),
    ...(sameModuleAs === undefined ? {} : sourceOf(program, match, sameModuleAs)),
  };
}

/** Where the site has a capture or a name of its pattern from: an import, or this file if that exports it. */
function sourceOf(program: Program, match: Match, name: string): Partial<WantedImport> {
  const range = rangeOfName(program, match, name);
  const origin = range && program.originOf(range);
  const code = range ? program.text.slice(range.start, range.end) : name;
  if (origin?.kind === "local" && program.exportedNames().includes(code))
    return { module: program.language.moduleAt(program.root, program.path) };
  if (origin?.kind !== "import")
    throw new Misfit(`the fix imports from where \`${code}\` comes from, and that is no import`);
  const imported = program.imports().find(({ local }) => local === code);
  return { module: origin.module, specifier: imported?.specifier, typeOnly: imported?.typeOnly };
}

function rangeOfName(program: Program, match: Match, name: string): Range | undefined {
  if (isCaptureName(name)) return captureOf(match, name.slice(1));
  const bound = match.compiled.bound
    .map((one) => (one.name === name ? captureOf(match, one.hole) : undefined))
    .find(Boolean);
  const at = program.text.slice(match.start, match.end).search(wordPattern(name));
  return bound ?? (at < 0 ? undefined : { start: match.start + at, end: match.start + at + name.length });
}

/** A package's export of a global's name, as `Buffer` of `node:buffer`, is taken for that global. */
export function requireGlobal(program: Program, match: Match, name: string): void {
  const { bindings = {} } = match.rule;
  const isGlobal = Object.hasOwn(bindings, name) && bindings[name]!.every((binding) => binding === "global");
  const declaration = isGlobal && !spellingAt(program, match, name) && program.declarationOf(name, match.start);
  if (!declaration) return;
  const origin = program.originOf(declaration);
  if (origin?.kind !== "import" || origin.module.startsWith("."))
    throw new Misfit(`the fix uses the global \`${name}\`, which a declaration hides here`);
}

/** How the site spells a name that its pattern binds. */
export function spellingAt(program: Program, match: Match, name: string): string | undefined {
  const captures = match.compiled.bound.filter(
    (capture) => capture.name === name && capture.name !== `$${capture.hole}`,
  );
  return (
    captures.map(({ hole }) => capturedText(program, match, hole)).find(Boolean) ??
    memberAt(program, match, name)?.owner
  );
}

interface MemberSite {
  module: string;
  /** What the site reads the member from, and by which mark. It has neither where it imports the member by name. */
  owner?: string;
  dot?: string;
}

/** How the site spells a member that its pattern reads from the module `name`. */
export function memberAt(program: Program, match: Match, name: string): MemberSite | undefined {
  const member = match.compiled.bound.find((one) => one.name.startsWith(`${name}.`) && captureOf(match, one.hole));
  const origin = member && program.originOf(captureOf(match, member.hole)!);
  if (origin?.kind !== "import") return undefined;
  const [, owner, dot] = /^([^]*?)\s*(\??\.)\s*[\w$]+$/.exec(capturedText(program, match, member!.hole) ?? "") ?? [];
  return { module: origin.module, owner, dot };
}
