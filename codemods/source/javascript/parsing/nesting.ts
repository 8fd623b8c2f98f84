// Estimates, in one pass and with no parser, how deep a parser would have to recurse.
import { count } from "../../text/wording.ts";

export const NESTING_LIMIT = 1000;
export const CHAIN_LIMIT = 10_000;

// Stack is counted in links of a chain such as `a + b + c`. A parser loops over those, and recurses into the rest.
const BRACKET = CHAIN_LIMIT / NESTING_LIMIT;
const PREFIX = BRACKET / 2;
const LINK = 1;

/** Words that put what follows them one level down. */
const PREFIX_WORDS = /(?:new|typeof|void|await|yield|delete|keyof|if|for|while|do|extends)\b/y;
/** Words that carry a statement on from the line or block before. */
const JOINING_WORDS = /(?:else|in|instanceof|as|satisfies)\b/y;
const SKIPPED = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/y;
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,500}\]){1,2000}\//y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*/y;

interface Level {
  opener: string;
  /** The depth just outside, which holds again once this level closes. */
  outside: number;
}

export function nestingProblem(code: string): string | undefined {
  if (code.length <= NESTING_LIMIT || !isTooDeep(code)) return undefined;
  return `it nests deeper than the limit of ${count(NESTING_LIMIT, "level")}, or chains over ${count(CHAIN_LIMIT, "operator")}`;
}

function isTooDeep(code: string): boolean {
  const levels: Level[] = [];
  let depth = 0;
  let afterValue = false;
  /** A line or block has ended after a value, so a word would open a new statement. */
  let mayEnd = false;

  const open = (opener: string): void => {
    levels.push({ opener, outside: depth });
    depth += BRACKET;
  };
  const close = (): string | undefined => {
    const level = levels.pop();
    depth = level?.outside ?? 0;
    return level?.opener;
  };
  const closeTags = (): void => {
    while (levels.at(-1)?.opener === "<") close();
  };
  const endItem = (): void => {
    depth = levels.length > 0 ? levels.at(-1)!.outside + BRACKET : 0;
  };

  for (let at = 0; at < code.length; at++) {
    if (depth > CHAIN_LIMIT + BRACKET) return true;
    const unit = code.charCodeAt(at);
    if (unit <= 32) {
      if (unit === 10 && afterValue) mayEnd = true;
      continue;
    }
    if (isWordUnit(unit)) {
      const start = at;
      while (isWordUnit(code.charCodeAt(at + 1))) at++;
      // Short statements are far from any limit, so their words need no closer look.
      const matters = depth > 0 || mayEnd;
      const joins = matters && endOf(JOINING_WORDS, code, start) > 0;
      if (mayEnd && !joins) endItem();
      const isPrefix = endOf(PREFIX_WORDS, code, start) > 0;
      depth += isPrefix ? PREFIX : joins ? LINK : 0;
      afterValue = !isPrefix && !joins;
      mayEnd = false;
      continue;
    }
    const char = code[at]!;
    const next = code[at + 1] ?? "";
    if (char === '"' || char === "'" || char === "/") {
      const isComment = char === "/" && (next === "/" || next === "*");
      const end = endOf(char === "/" && !isComment ? REGEX : SKIPPED, code, at);
      if (end > 0 && (char !== "/" || isComment || (!afterValue && next !== ">"))) {
        at = end - 1;
        if (!isComment) [afterValue, mayEnd] = [true, false];
        continue;
      }
    }
    const wasAfterValue: boolean = afterValue;
    afterValue = mayEnd = false;
    let inTemplate = char === "`";
    if (char === "(" || char === "[" || char === "{") {
      if (wasAfterValue && char !== "{") depth += LINK;
      open(char);
    } else if (char === ")" || char === "]" || char === "}") {
      closeTags();
      inTemplate = close() === "`";
      afterValue = true;
      mayEnd = char === "}";
    } else if (char === ",") endItem();
    else if (char === ";") {
      closeTags();
      afterValue = mayEnd = true;
      if (!/^\s*else\b/.test(code.slice(at + 1, at + 200))) endItem();
    } else if ((char === "<" && next === "/") || (char === "/" && next === ">")) {
      if (levels.at(-1)?.opener === "<") close();
      else endItem();
      at++;
    } else if (char === "<" && !wasAfterValue && /[\w>]/.test(next)) open(char);
    else if (char === ">" && levels.at(-1)?.opener === "<") endItem();
    else if (!inTemplate) {
      const start = at;
      if ("&|=?*".includes(char) && next === char) at++;
      if ("=!<>".includes(char)) while (code[at + 1] === "=" || (char === "=" && code[at + 1] === ">")) at++;
      if (char === "?" && next === ".") at++;
      const operator = code.slice(start, at + 1);
      const recurses = !wasAfterValue || /^(?:=>?|\?|\*\*|<)$/.test(operator);
      depth += recurses ? PREFIX : LINK;
    }
    if (inTemplate) {
      at = endOf(TEMPLATE_TEXT, code, at + 1);
      afterValue = code[at] !== "$";
      if (!afterValue) {
        open("`");
        at++;
      }
    }
  }
  return false;
}

function isWordUnit(unit: number): boolean {
  const lower = unit | 32;
  return (lower >= 97 && lower <= 122) || (unit >= 48 && unit <= 57) || unit === 95 || unit === 36 || unit > 127;
}

/** Where a sticky pattern's match at this offset ends, or 0. */
function endOf(pattern: RegExp, code: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(code) ? pattern.lastIndex : 0;
}
