// Paths that code puts together from the file's own folder: `join(__dirname, "a.js")`, import(`./pages/${name}.js`).
import {
  memberOf,
  parentOf,
  stringOf,
  walk,
  type Node,
  type NodeOf,
} from "../../../source/javascript/bindings/nodes.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Edit } from "../../../source/text/edits.ts";
import type { Relocation } from "./relocation.ts";
import { baseOf, repath } from "./repath.ts";

const OWN_FOLDER = /^(?:__dirname|import\.meta\.dirname)$/;
const TAKES_PATTERN = /^(?:import\.meta\.(?:glob|globEager|webpackContext)|require\.context)$/;
/** Stands for the part of a path that is only known at run time, which `repath` then treats as it does a glob. */
const UNKNOWN = "*";

type Rewrite = (written: string) => string;

export function builtPathEdits(program: JavaScriptProgram, relocation: Relocation): Edit[] {
  if (
    !/__dirname|import\.meta|require\.context|(?:import|require)\(\s*(?:\/\*.*?\*\/\s*)?(?:`|["'][^"'\n]*["']\s*\+)/.test(
      program.text,
    )
  )
    return [];
  const base = baseOf(program.path, relocation);
  const rewrite: Rewrite = (written) => repath(written, base, (path) => placeAtRunTime(path, relocation));
  const codeOf = (node: Node): string => program.text.slice(node.start, Math.min(node.end, node.start + 40));
  const edits: Edit[] = [];
  walk(program.scopes().program, undefined, (node) => {
    if (node.type === "ImportExpression") edits.push(...openingEdits(program, node.source, rewrite));
    if (node.type === "CallExpression" && node.arguments[0]) {
      const [first] = node.arguments;
      if (codeOf(node.callee) === "require") edits.push(...openingEdits(program, first, rewrite));
      if (TAKES_PATTERN.test(codeOf(node.callee))) edits.push(...patternEdits(first, rewrite));
      if (OWN_FOLDER.test(codeOf(first)) && joinsPaths(program, node)) edits.push(...joinEdits(program, node, rewrite));
    }
    if ((node.type === "Identifier" || memberOf(node)) && OWN_FOLDER.test(codeOf(node)))
      edits.push(...suffixEdits(program, node, rewrite));
    return undefined;
  });
  return edits;
}

/** JavaScript that becomes TypeScript is still JavaScript once it is built and run. */
function placeAtRunTime(path: string, relocation: Relocation): string {
  const place = relocation.placeOf(path);
  return /\.[cm]?js$/.test(path) ? place.replace(/\.([cm]?)tsx?$/, ".$1js") : place;
}

function joinsPaths(program: JavaScriptProgram, call: NodeOf<"CallExpression">): boolean {
  return ["join", "resolve"].some((name) => program.refersTo(call.callee, { module: "node:path", export: name }));
}

/** Keeps one argument a segment where that is how the path was written. */
function joinEdits(program: JavaScriptProgram, call: NodeOf<"CallExpression">, rewrite: Rewrite): Edit[] {
  const [folder, ...rest] = call.arguments;
  const unknown = rest.findIndex((part) => stringOf(part) === undefined);
  const known = unknown < 0 ? rest : rest.slice(0, unknown);
  const parts = known.map((part) => stringOf(part)!);
  const [, slash, written] = /^(\/?)(.*)$/s.exec(parts.join("/"))!;
  const path = rewrite(written || ".");
  if (path === (written || ".")) return [];
  const quote = known[0] ? program.text[known[0].start]! : (program.style().quote ?? '"');
  const pieces = parts.length > 1 && !parts.join("").includes("/") ? path.split("/") : [slash + path];
  if (pieces.length === known.length) return known.map((part, i) => insideQuotes(part, pieces[i]!));
  const text = pieces.map((piece) => quote + piece + quote).join(", ");
  return [
    known[0]
      ? { start: known[0].start, end: known.at(-1)!.end, text }
      : { start: folder!.end, end: folder!.end, text: `, ${text}` },
  ];
}

/** `__dirname + "/a.js"` and `${__dirname}/a.js`. */
function suffixEdits(program: JavaScriptProgram, folder: Node, rewrite: Rewrite): Edit[] {
  const parent = parentOf(folder);
  const sum = parent.type === "BinaryExpression" && parent.left === folder ? parent : undefined;
  const template = parent.type === "TemplateLiteral" && parent.expressions[0] === folder ? parent : undefined;
  const suffix = template ? template.quasis[1]!.value.raw : stringOf(sum?.right);
  const start = sum ? sum.right.start + 1 : program.text.indexOf("}", folder.end) + 1;
  if (!suffix?.startsWith("/") || !program.text.startsWith(suffix, start)) return [];
  const goesOn = template ? template.expressions.length > 1 : parentOf(parent).type === "BinaryExpression";
  const path = goesOn ? rewrite(suffix.slice(1) + UNKNOWN).slice(0, -1) : rewrite(suffix.slice(1));
  return [{ start, end: start + suffix.length, text: `/${path}` }];
}

/** The fixed opening of a specifier that is finished at run time. */
function openingEdits(program: JavaScriptProgram, specifier: Node, rewrite: Rewrite): Edit[] {
  if (stringOf(specifier) !== undefined) return [];
  let first = specifier;
  while (first.type === "BinaryExpression") first = first.left;
  const opening = first.type === "TemplateLiteral" ? first.quasis[0]!.value.raw : stringOf(first);
  if (!opening || !isRelative(opening) || !program.text.startsWith(opening, first.start + 1)) return [];
  return [
    { start: first.start + 1, end: first.start + 1 + opening.length, text: rewrite(opening + UNKNOWN).slice(0, -1) },
  ];
}

function patternEdits(patterns: Node, rewrite: Rewrite): Edit[] {
  return (patterns.type === "ArrayExpression" ? patterns.elements : [patterns]).flatMap((node) => {
    const pattern = stringOf(node);
    return node && pattern && isRelative(pattern.replace(/^!/, "")) ? insideQuotes(node, rewrite(pattern)) : [];
  });
}

function insideQuotes(literal: Node, text: string): Edit {
  return { start: literal.start + 1, end: literal.end - 1, text };
}
