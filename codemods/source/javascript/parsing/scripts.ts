// Which parts of a file are code, and in which dialect.
import type { Source } from "../../language.ts";
import { maskAround } from "../../mask.ts";
import type { Range } from "../../text/edits.ts";

export type Dialect = "jsx" | "ts" | "tsx" | "dts";

export interface Script extends Range {
  /** In a component: whether this is Vue's `<script setup>` or Svelte's instance script, whose names the markup sees. */
  facesMarkup: boolean;
}

export interface Code {
  /** The file's text, with all but its scripts blanked. */
  code: string;
  dialect: Dialect;
  /** One for the whole file, but in a Vue or Svelte component. */
  scripts: Script[];
  component?: "vue" | "svelte";
}

const ATTRIBUTES = String.raw`((?:"[^"]*"|'[^']*'|[^"'>])*)`;
const BLOCK_START = new RegExp(String.raw`<!--|<(script|style|template|svelte:head)(?=[\s>])${ATTRIBUTES}>`, "g");

export function codeOf({ path, text }: Source): Code {
  const component = path.endsWith(".vue") ? "vue" : path.endsWith(".svelte") ? "svelte" : undefined;
  if (!component) {
    return { code: text, dialect: dialectOf(path), scripts: [{ start: 0, end: text.length, facesMarkup: false }] };
  }
  const blocks = scriptBlocks(text).filter(({ attributes }) => holdsJavaScript(attributes));
  const languages = blocks.map(({ attributes }) => attribute(attributes, "lang"));
  const isTyped = languages.includes("ts") || languages.includes("typescript");
  const scripts = blocks.map(({ start, end, attributes }) => ({
    start,
    end,
    facesMarkup: component === "vue" ? /\bsetup\b/.test(attributes) : !/\bmodule\b/.test(attributes),
  }));
  const dialect = languages.includes("tsx") ? "tsx" : isTyped ? "ts" : "jsx";
  return { code: maskAround(text, scripts), dialect, scripts, component };
}

function dialectOf(path: string): Dialect {
  if (/\.d\.[cm]?ts$/.test(path)) return "dts";
  return path.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/.test(path) ? "ts" : "jsx";
}

/** The component's own scripts: not those in a comment, a template or the page's head. */
function scriptBlocks(text: string): (Range & { attributes: string })[] {
  const blocks = [];
  BLOCK_START.lastIndex = 0;
  for (let tag = BLOCK_START.exec(text); tag; tag = BLOCK_START.exec(text)) {
    const [, name, attributes = ""] = tag;
    if (attributes.endsWith("/")) continue;
    const start = BLOCK_START.lastIndex;
    const end = name === "template" ? templateEnd(text, start) : text.indexOf(name ? `</${name}` : "-->", start);
    if (end < 0) continue;
    if (name === "script") blocks.push({ start, end, attributes });
    BLOCK_START.lastIndex = end;
  }
  return blocks;
}

function templateEnd(text: string, start: number): number {
  const tags = new RegExp(String.raw`<!--[^]*?-->|</template|<template(?=[\s>])${ATTRIBUTES}>`, "g");
  tags.lastIndex = start;
  let depth = 1;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    if (tag[0] === "</template") depth--;
    else if (tag[1] !== undefined && !tag[1].endsWith("/")) depth++;
    if (depth === 0) return tag.index;
  }
  return -1;
}

function holdsJavaScript(attributes: string): boolean {
  const language = attribute(attributes, "lang") ?? attribute(attributes, "type") ?? "js";
  return /^(?:[jt]sx?|module|babel|(?:\w+\/)?(?:java|type)script)$/.test(language);
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(String.raw`(?:^|\s)${name}\s*=\s*["']?([^\s"']+)`).exec(attributes)?.[1];
}
