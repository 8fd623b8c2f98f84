// jscodeshift as transforms get it: its own collections and builders, over our parse, find and print.
import type { JSCodeshift } from "jscodeshift";
import type { Dialect } from "../../../source/javascript/parsing/scripts.ts";
import { parseTree } from "../tree/parse.ts";
import { printTree } from "../splice/print.ts";
import type { PrintOptions } from "../splice/style.ts";
import type { Job } from "../messages.ts";
import type { ParsedFile } from "../tree/node.ts";
import { findPaths, type Path } from "./find.ts";
import { parserFor, type Parser } from "./parsers.ts";

interface Collection {
  paths: () => Path[];
}
interface Collections {
  fromPaths: (paths: Path[], parent?: Collection, type?: unknown) => Collection;
}

// Loaded by `require`, since their exports are replaced below and an import would be a frozen copy.
const core = require("jscodeshift") as JSCodeshift;
const collections = require("jscodeshift/src/Collection") as Collections;
const matches = require("jscodeshift/src/matchNode") as (node: unknown, filter: object) => boolean;
const recast = require("recast") as { print: unknown; types: unknown };
const recastParser = require("recast/lib/parser") as { parse: unknown };

/** What a transform gets when it imports these, so that there is one copy of the node types and one printer. */
export const PROVIDED_MODULES = new Map<string, unknown>([
  ["jscodeshift", core],
  ["jscodeshift/src/Collection", collections],
  ["jscodeshift/dist/Collection", collections],
  ["recast", recast],
  ["ast-types", recast.types],
]);

/** The file in hand, which is parsed if and when the transform asks. */
let current: { parser: Parser; text?: string; file?: ParsedFile } = { parser: parserFor(undefined, "jsx") };

recastParser.parse = (text: string, options?: { parser?: Parser }) => {
  const tree = parseTree(text, options?.parser ?? current.parser);
  if (text === current.text) current.file = tree.original!.file;
  return tree;
};
recast.print = (tree: unknown, options?: PrintOptions) => ({ code: printTree(tree, options ?? {}, current.file) });

const methods = Object.getPrototypeOf(collections.fromPaths([])) as Record<string, unknown>;
const builtInMethods = new Set(Object.getOwnPropertyNames(methods));
const { typedRegistrations } = methods.find as { typedRegistrations: Record<string, unknown> };
typedRegistrations.Node = function (this: Collection, type: unknown, filter?: object): Collection {
  const found = this.paths().flatMap((path) =>
    findPaths(path, String(type), (node) => !filter || matches(node, filter)),
  );
  return collections.fromPaths(found, this, type);
};

const namedParsers = new Map<string, Parser>();
const bindings = new WeakMap<Parser, JSCodeshift>();

/** Binding copies some 700 builders and types, so each binding is kept. */
export function jscodeshiftFor(chosen: string | Parser | undefined, { text, dialect }: Job): JSCodeshift {
  const parser = typeof chosen === "object" ? chosen : namedParser(chosen, dialect);
  current = { parser, text };
  if (!bindings.has(parser)) bindings.set(parser, core.withParser(parser as never));
  return bindings.get(parser)!;
}

function namedParser(name: string | undefined, dialect: Dialect): Parser {
  const key = `${name} ${dialect}`;
  if (!namedParsers.has(key)) namedParsers.set(key, parserFor(name, dialect));
  return namedParsers.get(key)!;
}

/** Takes away the methods that a transform added to collections, so that it can be loaded again. */
export function forgetRegisteredMethods(): void {
  for (const name of Object.getOwnPropertyNames(methods)) if (!builtInMethods.has(name)) delete methods[name];
}
