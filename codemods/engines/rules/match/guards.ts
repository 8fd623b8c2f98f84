// What `metadata` asks of a match, beyond its syntax.
import { rangeOf } from "../../../source/grammars.ts";
import type { Program } from "../../../source/language.ts";
import type { Range } from "../../../source/text/edits.ts";
import { excerpt } from "../../../source/text/wording.ts";
import { typeCheckerOrDefault } from "../../../source/types/checker.ts";
import { isPartOfImport, standsFor } from "./bindings.ts";
import { captureOf, type Match } from "./match.ts";
import { descendants } from "./pattern.ts";

/** The match, perhaps with a doubt; or nothing, where it is not the old form after all. */
export function guard(program: Program, match: Match): Match | undefined {
  return meetsBindings(program, match) && isUnused(program, match) ? withTypes(program, match) : undefined;
}

function meetsBindings(program: Program, match: Match): boolean {
  return match.compiled.bound.every(({ hole, bindings }) => {
    const capture = captureOf(match, hole);
    if (!capture) return true;
    if (bindings.includes("constant") || bindings.includes("reassigned")) {
      const isReassigned = declarationsIn(program, match, hole).some((name) => program.isReassigned(name));
      if (bindings.includes(isReassigned ? "reassigned" : "constant")) return true;
    }
    const isAlone = capture.start === match.start && capture.end === match.end && !bindings.includes("global");
    return standsFor(program, capture, bindings) && !(isAlone && bringsIn(program, capture));
  });
}

/** An import, or the `get` of `const { get } = kit`, is no reference. It goes when its uses have gone. */
function bringsIn(program: Program, name: Range): boolean {
  if (isPartOfImport(program, name)) return true;
  const isImported =
    /^[\w$]+$/.test(program.text.slice(name.start, name.end)) && program.originOf(name)?.kind === "import";
  return isImported && program.usesOf(name).every(({ start }) => start !== name.start);
}

/** The compiler is asked last, and so is never loaded for a file in which nothing else matches. */
function withTypes(program: Program, match: Match): Match | undefined {
  let doubt: string | undefined;
  for (const [hole, type] of Object.entries(match.rule.types ?? {})) {
    const capture = captureOf(match, hole);
    if (!capture) continue;
    const hasType = typeCheckerOrDefault(program.root).hasType(program, capture, type);
    if (hasType === false) return undefined;
    const code = excerpt(program.text.slice(capture.start, capture.end), 40);
    if (hasType === undefined) doubt ??= `the compiler cannot tell whether \`${code}\` has the type ${type}`;
  }
  return doubt ? { ...match, doubt } : match;
}

function isUnused(program: Program, match: Match): boolean {
  return (match.rule.unused ?? []).every((hole) =>
    declarationsIn(program, match, hole).every((name) => program.usesOf(name).length === 0),
  );
}

/** The names that a capture declares, be it one name or a destructuring pattern. */
function declarationsIn(program: Program, match: Match, hole: string): Range[] {
  const leaves = (captureOf(match, hole)?.nodes ?? []).flatMap(descendants).filter((node) => node.isNamedLeaf());
  return leaves.map(rangeOf).filter((range) => {
    const origin = program.originOf(range);
    return origin?.kind === "local" ? origin.declaration.start === range.start : isPartOfImport(program, range);
  });
}
