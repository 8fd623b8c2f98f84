// `$NAME` stands for one segment of a module's path or for one export, and `$$$PATH` for one or more segments.

import { isBuiltin } from "node:module";

export type Captures = Record<string, string>;

const BUILTIN = "$BUILTIN";
const WILDCARD = /(\$\$\$[A-Z][A-Z0-9_]*|\$[A-Z][A-Z0-9_]*)/;

export function wildcardsIn(pattern: string): string[] {
  return pattern.split(WILDCARD).filter((_, i) => i % 2 === 1);
}

export function literalsIn(pattern: string): string[] {
  return pattern.split(WILDCARD).filter((_, i) => i % 2 === 0);
}

const compiled = new Map<string, RegExp>();

/** Undefined if the text does not match, or disagrees with what is already captured. */
export function capture(pattern: string, text: string, separator: string, known: Captures = {}): Captures | undefined {
  if (!pattern.includes("$")) return pattern === text ? known : undefined;
  const key = separator + pattern;
  if (!compiled.has(key)) {
    const parts = pattern
      .split(WILDCARD)
      .map((part, i) =>
        i % 2 === 0
          ? part.replace(/\W/g, "\\$&")
          : part.startsWith("$$$") || part === BUILTIN
            ? "(.+)"
            : `([^${separator}]+)`,
      );
    compiled.set(key, new RegExp(`^${parts.join("")}$`));
  }
  const values = compiled.get(key)!.exec(text)?.slice(1);
  if (!values) return undefined;
  const captures = { ...known };
  const agrees = wildcardsIn(pattern).every((name, i) => (captures[name] ??= values[i]!) === values[i]);
  const builtin = captures[BUILTIN];
  return agrees && (builtin === undefined || (isBuiltin(builtin) && !builtin.startsWith("node:")))
    ? captures
    : undefined;
}

export function fill(pattern: string, captures: Captures): string {
  return pattern
    .split(WILDCARD)
    .map((part, i) => (i % 2 === 0 ? part : (captures[part] ?? part)))
    .join("");
}
