// A draft may change the function around each site, the imports, and the lines that a site's bindings tie to it.
import type { SgNode } from "@ast-grep/napi";
import type { Program } from "../../source/language.ts";
import { contains, overlaps, type Range } from "../../source/text/edits.ts";
import { hunksOf, type Hunk } from "../../source/text/hunks.ts";
import { withLinesAround } from "../../source/text/positions.ts";
import { excerpt } from "../../source/text/wording.ts";
import type { Check } from "../check.ts";
import { namesIn, rangeOf } from "./names.ts";

const FUNCTION = /^(function|generator_function|method)_(declaration|definition|expression)$|^arrow_function$/;
const STATEMENT = /_(statement|declaration|definition)$/;
const IMPORT = /^(future_)?import_(from_)?statement$/;
/** A function that holds the site's own function is near too, unless it is as long as a whole test suite. */
const LONGEST_OUTER_FUNCTION = 60;
const LONGEST_FUNCTION = 100;
const NEAR_LINES = 30;

export function staysNear(sites: readonly Range[]): Check {
  return (before, after) => {
    const near = [...importsOf(before), ...sites.flatMap((site) => surroundings(before, site))];
    const isNear = ({ old }: Hunk): boolean =>
      near.some((range) => overlaps(range, old.start < old.end ? old : { start: old.start - 2, end: old.end + 1 }));
    const far = hunksOf(before.text, after.text).filter((hunk) => !isNear(hunk) && !isSupport(hunk, before, after));
    // Lines edited in place are a hunk each. One finding does for a run of them.
    return far
      .filter((hunk, index) => hunk.old.start !== far[index - 1]?.old.end)
      .map((hunk) => {
        const code = excerpt(textOf(before, hunk.old)) || excerpt(textOf(after, hunk.new));
        return { ...hunk.new, reason: `this is far from every site, yet it changed: ${code}` };
      });
  };
}

/** The nodes that hold a range, the innermost first, without the root. */
export function nodesAround(program: Program, range: Range): SgNode[] {
  const nodes: SgNode[] = [];
  for (let node: SgNode | undefined = program.tree(); node;) {
    node = node.children().find((child) => contains(rangeOf(child), range));
    if (node) nodes.unshift(node);
  }
  return nodes;
}

/** The function that holds a range, or else its top-level statement. */
export function declarationAround(program: Program, range: Range): Range {
  const nodes = nodesAround(program, range);
  const [inner = nodes.at(-1), ...outer] = nodes.filter((node) => FUNCTION.test(String(node.kind())));
  const chosen = outer.findLast((node) => linesOf(node) <= LONGEST_OUTER_FUNCTION) ?? inner;
  return chosen ? rangeOf(chosen) : range;
}

export function importsOf(program: Program): Range[] {
  const bound = program.imports();
  return program
    .tree()
    .children()
    .filter((node) => {
      const kind = String(node.kind());
      const requires = /^(lexical|variable)_declaration$/.test(kind) && !/=>|\bfunction\b/.test(node.text());
      return IMPORT.test(kind) || (requires && bound.some((name) => contains(rangeOf(node), name)));
    })
    .map(rangeOf);
}

/** A site's declaration, and the statements tied to it by a name. */
export function surroundings(program: Program, site: Range): Range[] {
  const nodes = nodesAround(program, site);
  const statement = nodes.find((node) => STATEMENT.test(String(node.kind())));
  const own = statement && linesOf(statement) <= LONGEST_OUTER_FUNCTION ? statement : nodes[0];
  const callable = nodes.findLast((node) => FUNCTION.test(String(node.kind())));
  const callableName = callable?.field("name") ?? callable?.parent()?.field("name");
  const names = [...(own ? namesIn(own, program) : []), ...(callableName ? [rangeOf(callableName)] : [])];

  // What the site declares takes its uses along. What it only uses takes its declaration, which it may leave dead.
  const tied = names.flatMap((name): Range[] => {
    if (declares(program, name)) return program.usesOf(name);
    const origin = program.originOf(name);
    return origin?.kind === "local" ? [origin.declaration] : [];
  });
  // In a very long function, only the lines around the site are near, and the other uses of the name that it opens with.
  const inner = nodes.find((node) => FUNCTION.test(String(node.kind())));
  const opening = names.find(({ start }) => start === site.start);
  const around =
    inner && linesOf(inner) > LONGEST_FUNCTION
      ? [withLinesAround(program.text, site, NEAR_LINES), ...(opening ? program.usesOf(opening) : [])]
      : [declarationAround(program, site)];
  return [site, ...around, ...tied.map((range) => statementAround(program, range))];
}

/** A function or class that a site merely calls is not part of it, so only its name counts. */
function statementAround(program: Program, range: Range): Range {
  const statement = nodesAround(program, range).find((node) => STATEMENT.test(String(node.kind())));
  return statement && !/function|class|method/.test(String(statement.kind())) ? rangeOf(statement) : range;
}

/** Blank lines, new imports, and new declarations that the draft uses, such as a hook or a helper. */
function isSupport(hunk: Hunk, before: Program, after: Program): boolean {
  if (textOf(before, hunk.old).trim() !== "") return false;
  const added = textOf(after, hunk.new);
  if (added.trim() === "" || importsOf(after).some((range) => overlaps(range, hunk.new))) return true;
  return namesIn(after.tree(), after)
    .filter((name) => contains(hunk.new, name) && declares(after, name))
    .some((name) => after.usesOf(name).some((use) => !contains(hunk.new, use)));
}

function declares(program: Program, name: Range): boolean {
  const origin = program.originOf(name);
  if (origin?.kind === "local") return origin.declaration.start === name.start;
  return program.imports().some(({ start }) => start === name.start);
}

function linesOf(node: SgNode): number {
  const { start, end } = node.range();
  return end.line - start.line + 1;
}

function textOf({ text }: Program, { start, end }: Range): string {
  return text.slice(start, end);
}
