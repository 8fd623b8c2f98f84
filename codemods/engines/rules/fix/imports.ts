// The names in a fix that stand for a module's export.
import type { Program, WantedImport } from "../../../source/language.ts";
import { capturedText, type Match } from "../match/match.ts";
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
export function wantedFor(rule: Rule, name: string, textOf: (hole: string) => string): WantedImport | undefined {
  const [binding] =
    (rule.bindings && Object.hasOwn(rule.bindings, name) && !isCaptureName(name) && rule.bindings[name]) || [];
  const bound = typeof binding === "object" ? { module: binding.module, export: binding.export ?? name } : undefined;
  const wanted = rule.imports && Object.hasOwn(rule.imports, name) ? rule.imports[name] : bound;
  if (!wanted) return undefined;
  const filled = Object.entries({ ...wanted, local: name }).map(([key, value]) => [
    key,
    typeof value === "string" ? replaceHoles(value, textOf) : value,
  ]);
  return Object.fromEntries(filled) as WantedImport;
}

/** How the site spells a name that its pattern binds. */
export function spellingAt(program: Program, match: Match, name: string): string | undefined {
  const captures = match.compiled.bound.filter(
    (capture) => capture.name === name && capture.name !== `$${capture.hole}`,
  );
  return captures.map(({ hole }) => capturedText(program, match, hole)).find(Boolean);
}
