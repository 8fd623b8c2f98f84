import { KEPT_LINE_END, type Node, type Original } from "../../tree/node.ts";
import type { Part, Setting } from "./parts.ts";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "{": "&#123;",
  "}": "&#125;",
  '"': "&quot;",
};

export function literal(node: Node, setting: Setting): Part[] {
  const { value, bigint } = node;
  if (node.type === "BigIntLiteral" || bigint || typeof value === "bigint")
    return [`${String(bigint ?? value).replace(/n$/, "")}n`];
  if (typeof value === "string") return [quoted(value, setting)];
  const regex = (node.type === "RegExpLiteral" ? node : node.regex) as { pattern?: string; flags: string } | undefined;
  if (regex?.pattern !== undefined) return [`/${regex.pattern}/${regex.flags}`];
  const raw = node.raw ?? (node.extra as { raw?: unknown } | undefined)?.raw;
  const isSpelt = typeof value === "number" && typeof raw === "string" && Number(raw.replaceAll("_", "")) === value;
  return [isSpelt ? raw : String(value as number | boolean | null)];
}

function quoted(value: string, { slot, style, model }: Setting): string {
  const isAttribute = slot.parent?.node.type === "JSXAttribute";
  const isModelAlike = typeof model?.value === "string" && (model.parent?.type === "JSXAttribute") === isAttribute;
  const usual = isModelAlike ? model.file.text[model.start]! : isAttribute ? style.jsxQuote : style.quote;
  const other = usual === '"' ? "'" : '"';
  const quote = value.includes(usual) && !value.includes(other) ? other : usual;
  if (isAttribute) {
    // An attribute has no backslash escapes, only entities.
    const text = value.replace(/&(?=#?\w+;)/g, "&amp;").replaceAll(quote, quote === '"' ? "&quot;" : "&#39;");
    return quote + text.replaceAll("\n", KEPT_LINE_END) + quote;
  }
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) =>
      match === '\\"' || match === "'" ? (match.endsWith(quote) ? `\\${quote}` : match.at(-1)!) : match,
    )
    .replace(/[\u00A0\u2028\u2029\uFEFF\uFDD0]/g, unicodeEscape);
  const wasEscaped =
    isModelAlike &&
    /^[ -~]*$/.test(model.file.text.slice(model.start, model.end)) &&
    /[^ -~\s]/.test(model.value as string);
  return quote + (wasEscaped ? escaped.replace(/[^ -~]/g, unicodeEscape) : escaped) + quote;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/**
 * Text that was edited keeps the entities that it was written with. New text is written as it is if it looks like
 * markup, since that is how transforms insert markup under jscodeshift.
 */
export function jsxText(value: string, original: Original | undefined): string {
  if (!original)
    return /\{[^]*\}|<\/?\w[^]*>/.test(value) ? value : value.replace(/[<>{}]/g, (character) => ENTITIES[character]!);
  const spelling = new Map(Object.entries(ENTITIES).filter(([character]) => "<>{}".includes(character)));
  const raw = original.file.text.slice(original.start, original.end);
  const decoded = Array.from(String(original.value));
  let at = 0;
  for (const [written] of raw.matchAll(/&#?\w+;|[^]/gu)) {
    const isUnknown = written.length > 2 && decoded.slice(at, at + written.length).join("") === written;
    if (written.length > 2 && !isUnknown) spelling.set(decoded[at]!, written);
    at += isUnknown ? written.length : 1;
  }
  return value.replace(/[^]/gu, (character) => spelling.get(character) ?? character);
}
