// Terms as text. There is no printer: a term is the example's own text, with metavariables where its holes were.
import type { Range } from "../../../codemods/source/text/edits.ts";
import { indentAt } from "../../../codemods/source/text/positions.ts";
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { anyOf, type Condition } from "../guards/feature.ts";
import { nodeOf, partsOf, type Derived, type Hole, type Literal, type Term } from "../patterns/term.ts";
import { textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { inContext } from "./contexts.ts";

/** The metavariable for a hole or a derived word, with its dollar signs. */
export type Namer = (term: Hole | Derived) => string;

/** For a pattern that only tests. */
export const anonymous: Namer = (term) => (term.type === "hole" && term.many ? "$$$" : "$_");

const NAME_KINDS = [
  "identifier",
  "property_identifier",
  "type_identifier",
  "shorthand_property_identifier",
  "shorthand_property_identifier_pattern",
];

/** A condition that matches what the term does. */
export function spellPattern(term: Term, name: Namer): Condition {
  const root = nodeOf(term);
  if (term.type !== "literal")
    return { ...(term.inAnyRole ? anyRole(root) : { kind: root.kind }), pattern: name(term) };
  if (term.inAnyRole) return anyName(root);
  if (role.isLabel(root) || root.kind === "jsx_text") {
    const margin = root.kind === "jsx_text" ? "\\s*" : root.kind === "string" ? "." : "";
    return { kind: root.kind, regex: `^${margin}${escapeRegex(root.word!)}${margin}$` };
  }
  // As a pattern, `wide` would match the start of `wide={a}`.
  if (root.kind === "jsx_attribute" && term.children.length === 1 && term.children[0]!.type === "literal")
    return { kind: root.kind, regex: String.raw`^${escapeRegex(textOf(root))}(=\{true\})?$` };
  if (root.kind === "jsx_attribute" && term.children.length === 1)
    return {
      kind: root.kind,
      regex: String.raw`^[\w-]+(=\{true\})?$`,
      has: { nthChild: 1, pattern: oneLine(term.children[0]!, name) },
    };
  if (hasOpenValue(term)) return attributeWithValue(term, name);
  const attributes = partsOf(term).filter(hasOpenValue);
  const values = new Set<Term>(attributes.map(({ children }) => children[2]!));
  const texts = (attributes.length > 0 ? ['"$_"', "{$_}"] : [""]).flatMap((value) =>
    spellings(term, (part) => (values.has(part) ? value : name(part))),
  );
  const patterns = anyOf(texts.map((text) => ({ pattern: inContext(text, root) })));
  const captures = attributes.map((attribute) => ({ has: { ...attributeWithValue(attribute, name), stopBy: "end" } }));
  return captures.length > 0 ? { ...patterns, all: captures } : patterns;
}

/** `a=$VALUE` is no JSX, so such a value is captured by its place. */
function hasOpenValue(term: Term): term is Literal & { children: [Term, Term, Hole] } {
  return term.type === "literal" && term.node.kind === "jsx_attribute" && term.children[2]?.type === "hole";
}

function attributeWithValue({ children: [key, , value] }: { children: [Term, Term, Hole] }, name: Namer): Condition {
  const keyed = key.type === "literal" ? { regex: `^${escapeRegex(key.node.word!)}$` } : { pattern: name(key) };
  return {
    kind: "jsx_attribute",
    all: [{ has: { nthChild: 1, ...keyed } }, { has: { nthChild: 2, pattern: name(value) } }],
  };
}

export function anyName(name: Node, regex = `^${escapeRegex(name.word!)}$`): Condition {
  return { regex, ...anyRole(name) };
}

/** The kinds of node that a word can be in this node's language, strings included. */
export function nameOrWording(node: Node): Condition[] {
  const isPython = node.program.language.name === "python";
  return (isPython ? ["identifier", "string_content"] : [...NAME_KINDS, "string_fragment"]).map((kind) => ({ kind }));
}

/** Also the string of `a["name"]`. */
export function anyNameOrKey(name: Node, regex: string): Condition {
  const [kind, holder] =
    name.program.language.name === "python"
      ? ["string_content", "subscript"]
      : ["string_fragment", "subscript_expression"];
  const key = { kind, inside: { inside: { kind: holder } } };
  return { regex, any: [anyRole(name), key].flatMap((condition: Condition) => condition.any ?? condition) };
}

function anyRole(word: Node): Condition {
  const isPython = word.program.language.name === "python";
  if (role.isWording(word)) return { kind: isPython ? "string_content" : "string_fragment" };
  return { any: (isPython ? ["identifier"] : NAME_KINDS).map((kind) => ({ kind })) };
}

/** To ast-grep, `f($A, $$$B)` needs its comma, so a run that may be empty takes a second pattern. */
function spellings(term: Literal, name: Namer): string[] {
  const runs = partsOf(term).flatMap((part) => {
    const hasCommas =
      part.type === "literal" &&
      (role.isPositional(part.node) || /^(object|array|dictionary|list)/.test(part.node.kind));
    const ends = hasCommas && part.children.length > 3 ? [part.children[1]!, part.children.at(-2)!] : [];
    return ends.filter((end): end is Hole => end.type === "hole" && end.many).map(name);
  });
  const without = (text: string, run: string): string =>
    text.replace(new RegExp(String.raw`, ${escapeRegex(run)}(?= ?[)\]}>])|${escapeRegex(run)}, `), "");
  const texts = runs.reduce((all, run) => all.flatMap((text) => [text, without(text, run)]), [oneLine(term, name)]);
  return [...new Set(texts)];
}

export function oneLine(term: Term, name: Namer): string {
  return spell(term, name, (gap, parent, next) => {
    if (parent.kind === "jsx_element") return gap.trim();
    if (parent.program.language.name === "python" && (role.isBlock(parent) || role.isBlock(next))) return gap;
    const closes = next && !next.named && /^[)\]}]$/.test(next.kind);
    const text = closes ? gap.replace(/,(\s*)$/, "$1") : gap;
    if (role.isBlock(parent) && text.includes("\n") && next?.named && next !== parent.children[1])
      return `${text.trim() || ";"} `;
    const isTight =
      role.isMember(parent) || ((role.isPositional(parent) || parent.kind === "array") && !text.includes(","));
    return text
      .replace(/,(?=\S|$)/, closes ? "," : ", ")
      .replace(/\s+/g, (space) => (isTight && space.includes("\n") ? "" : " "));
  });
}

export function spellFix(fix: Term[], name: Namer): string {
  const texts = fix.map((term) => {
    const node = nodeOf(term);
    const margin = node ? `\n${indentAt(node.program.text, node.start)}` : "\n";
    return spell(term, name, (gap) => gap.replaceAll(margin, "\n"));
  });
  const list = fix[0] && nodeOf(fix[0]).parent;
  return texts.join(list ? separatorOf(list) : "");
}

function separatorOf(list: Node): string {
  return role.isBlock(list) || list.kind === "jsx_element" ? "\n" : role.isTag(list) ? " " : ", ";
}

type Layout = (gap: string, parent: Node, next: Node | undefined) => string;

function spell(term: Term, name: Namer, layout: Layout): string {
  if (term.type === "hole") return name(term);
  const { node } = term;
  if (term.type === "derived")
    return node.kind === "string" && !term.inAnyRole
      ? textOf(node).replace(/^(\w*(["']))[^]*$/, (_, open, close) => open + name(term) + close)
      : name(term);
  if (node.word !== undefined) return node.named ? textOf(node) : node.word;
  if (role.isShorthand(node))
    return [...new Set([term.children[0]!, term.children[2]!].map((part) => spell(part, name, layout)))].join(": ");

  let [text, done] = ["", node.start];
  const gap = (end: number, next?: Node): string => layout(withoutComments(node, { start: done, end }), node, next);
  for (const [i, child] of term.children.entries()) {
    if (term.omits && i === term.children.length - 1) done = term.omits.outer.end;
    const spelled = spell(child, name, layout);
    const span = spanOf(child);
    if (!span) {
      const isEntry = (other?: Term): boolean => other !== undefined && (nodeOf(other)?.named ?? true);
      const [follows, precedes] = [isEntry(term.children[i - 1]), isEntry(term.children[i + 1])];
      if (role.isTag(node)) text += ` ${spelled}`;
      else if (follows) text += separatorOf(node) + spelled;
      else if (precedes && role.isObject(node)) text += ` ${spelled},`;
      else text += spelled + (precedes ? separatorOf(node) : "");
      continue;
    }
    text += spelled === "" ? "" : gap(span.start, nodeOf(child)) + spelled;
    done = span.end;
  }
  return text + renamedClosingTag(term, gap(node.end), (part) => spell(part, name, layout));
}

function renamedClosingTag({ node, children }: Literal, tail: string, spellPart: (term: Term) => string): string {
  const tag = node.kind === "jsx_element" && children[0]?.type === "literal" ? children[0].children[1] : undefined;
  return tag && nodeOf(tag)?.named ? tail.replace(/<\/[^>]*>$/, () => `</${spellPart(tag)}>`) : tail;
}

/** A hole takes its parentheses with it: the engine puts back those that are needed. */
function spanOf(term: Term): Range | undefined {
  if (term.type !== "hole") return term.type === "literal" ? (term.at ?? term.node) : term.node;
  const [first, last] = [term.nodes[0], term.nodes.at(-1)];
  return first && last && { start: first.outer.start, end: last.outer.end };
}

function withoutComments({ program }: Node, { start, end }: Range): string {
  let [text, done] = ["", start];
  for (const comment of program.comments()) {
    if (comment.start < done || comment.end > end) continue;
    text += program.text.slice(done, comment.start).trimEnd();
    done = comment.end;
  }
  return text + program.text.slice(done, end);
}
