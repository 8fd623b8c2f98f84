// What the code in a hole is like.
import { escapeRegex } from "../../../codemods/source/text/regex.ts";
import { piecesOf } from "../patterns/derive.ts";
import { textOf, type Node } from "../trees/node.ts";
import * as role from "../trees/roles.ts";
import { flag, ofKinds, type Condition, type Feature, type Trait } from "./feature.ts";

/** Sorts of value that the syntax alone shows, with their kinds in JavaScript and in Python. */
const SORTS: Record<string, [javascript: string, python: string]> = {
  string: ["string template_string", "string concatenated_string"],
  number: ["number", "integer float"],
  boolean: ["true false", "true false"],
  nothing: ["null undefined", "none"],
  object: ["object", "dictionary"],
  array: ["array", "list tuple"],
  function: ["arrow_function function_expression", "lambda"],
  regex: ["regex", ""],
};

export function kindsOfSort(sort: string, { program }: Node): string[] {
  return SORTS[sort]![program.language.name === "python" ? 1 : 0].split(" ").filter(Boolean);
}

/** Undefined where it takes more than syntax to know, as for a name or a call. */
export function sortOf(node: Node): string | undefined {
  return Object.keys(SORTS).find((sort) => kindsOfSort(sort, node).includes(node.kind));
}

export function sortTrait(sort: string, node: Node): Trait {
  return { value: sort, condition: ofKinds(kindsOfSort(sort, node)) };
}

export const SORT: Feature = {
  name: "sort",
  cost: 1.5,
  traitOf(node) {
    const sort = sortOf(node);
    return sort ? sortTrait(sort, node) : { value: node.kind, condition: { kind: node.kind }, cost: 0.8 };
  },
};

export const TEXT: Feature = {
  name: "text",
  cost: 2.5,
  traitOf(node) {
    const text = textOf(node);
    if (text.length > 60 || text.includes("\n")) return undefined;
    const value = `${node.kind === "string" ? '"' : ""}${node.word ?? text}`;
    const cost = role.isVariable(node) || node.word === undefined ? 1.5 : 0.5;
    if (node.word === undefined) return { value, condition: { pattern: text }, cost };
    const quote = node.kind === "string" ? "." : "";
    return { value, condition: { regex: `^${quote}${escapeRegex(node.word)}${quote}$` }, cost };
  },
};

/** The last name of a path or a call, or the name of a type. */
export const NAME: Feature = {
  name: "name",
  cost: 2.5,
  traitOf(node) {
    const type = /^(generic_type|type_identifier)$/.test(node.kind) ? /^[\w$.]+/.exec(textOf(node))?.[0] : undefined;
    if (type) return { value: type, condition: { regex: `^${escapeRegex(type)}(<|$)` }, cost: 0.5 };
    const name = role.isCall(node) || role.isMember(node) ? role.nameOf(node) : undefined;
    if (name === undefined) return undefined;
    return {
      value: `${role.isCall(node)} ${name}`,
      condition: named(node),
      names: [role.headOf(node)!].filter(role.isCallee).filter(role.isName),
      cost: 0.5,
    };
  },
};

/** Matches the calls or members that end in the same name as this one. */
export function named(node: Node): Condition {
  const name = role.nameOf(node)!;
  if (role.isMember(node)) return { kind: node.kind, regex: `\\.${escapeRegex(name)}$` };
  const callee = role.isMember(role.headOf(node)) ? `$_.${name}` : name;
  return { pattern: `${node.kind === "new_expression" ? "new " : ""}${callee}($$$)` };
}

function edge(side: "first" | "last"): Feature {
  return {
    name: `${side} word`,
    cost: 3.5,
    traitOf(node) {
      const pieces = piecesOf(node.word ?? "");
      const piece = side === "first" ? pieces[0] : pieces.at(-1);
      if (!piece || pieces.length < 2) return undefined;
      const quote = node.kind === "string" ? "." : "";
      const regex = side === "first" ? `^${quote}${escapeRegex(piece)}` : `${escapeRegex(piece)}${quote}$`;
      return { value: piece, condition: { regex }, cost: 1.5 };
    },
  };
}

/** Text for people differs from keys and paths in these ways. */
const TEXT_SHAPES = Object.entries({
  "opens with a capital": String.raw`^\W*[A-Z][a-z]`,
  "has several words": String.raw`\w[,.:!?]? +\w`,
  "is one character": String.raw`^["']\\?.["']$`,
  "has a word": "[A-Za-z]{2}",
  "is a relative path": String.raw`^.\.\.?/`,
}).map(([name, regex]) =>
  flag(name, 2.4, { regex }, (node) => role.isText(node) && new RegExp(regex).test(textOf(node))),
);

export const CAPTURE_FEATURES: readonly Feature[] = [SORT, ...TEXT_SHAPES, TEXT, NAME, edge("first"), edge("last")];
