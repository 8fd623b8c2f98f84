// Estimates, in one pass and with no parser, how deep a parser would have to recurse.
import { count } from "../../text/wording.ts";

export const NESTING_LIMIT = 1000;
export const CHAIN_LIMIT = 10_000;

// Stack is counted in links of a chain such as `a + b + c`. A parser loops over those, and recurses into the rest.
const BRACKET = CHAIN_LIMIT / NESTING_LIMIT;
const PREFIX = BRACKET / 2;
const LINK = 1;

/** Words that put what follows them one level down, and words that carry a statement on from the line before. */
const KEYWORD =
  /(new|typeof|void|await|yield|delete|keyof|if|for|while|with|do|extends)\b|(?:else|in|instanceof|as|satisfies)\b/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/y;
const REGEX = /\/(?!>)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,500}\]){1,2000}\//y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*/y;
const OPERATOR = /=>|[=!<>]=+|[&|?*]{2}|\?\.|[^]/y;
const TAG = /<([\w.:-]*)/y;
const ELSE = /\s*else\b/y;

interface Scan {
  code: string;
  at: number;
  depth: number;
  /** The open brackets and tags, each with the depth that holds again once it closes. */
  levels: { opener: string; outside: number }[];
  /** What came last. After an `end`, which is a value and a line break or a block, a word opens a new statement. */
  last: "value" | "end" | "operator" | "keyword" | "label";
  /** The names that have a closing tag somewhere. Any other `<name` is a comparison, a type or a tag that closes itself. */
  closedTags: Set<string>;
}

export function nestingProblem(code: string): string | undefined {
  if (code.length <= NESTING_LIMIT || !isTooDeep(code)) return undefined;
  return `it nests deeper than the limit of ${count(NESTING_LIMIT, "level")}, or chains over ${count(CHAIN_LIMIT, "operator")}`;
}

function isTooDeep(code: string): boolean {
  const closedTags = new Set(Array.from(code.matchAll(/<\/([\w.:-]*)\s*>/g), (match) => match[1]!));
  const scan: Scan = { code, at: 0, depth: 0, levels: [], last: "operator", closedTags };
  while (scan.at < code.length && scan.depth <= CHAIN_LIMIT + 2 * BRACKET) {
    const unit = code.charCodeAt(scan.at);
    if (isWordUnit(unit)) readWord(scan);
    else if (unit > 32) readPunctuation(scan, code[scan.at]!);
    else {
      if (unit === 10 && scan.last === "value") scan.last = "end";
      scan.at++;
    }
  }
  return scan.at < code.length;
}

function readWord(scan: Scan): void {
  const { code, at: start } = scan;
  while (isWordUnit(code.charCodeAt(++scan.at)));
  KEYWORD.lastIndex = start;
  const keyword = scan.at - start <= 10 && code[start - 1] !== "." ? KEYWORD.exec(code) : null;
  const joins = keyword !== null && keyword[1] === undefined;
  if ((scan.last === "end" && !joins) || (scan.at - start === 4 && code.startsWith("case", start))) endItem(scan);
  if (keyword) scan.depth += joins ? LINK : PREFIX;
  // Labels nest, where a key or an annotation does not: `a: b: c`.
  else if (scan.last === "label" && code[scan.at] === ":") scan.depth += PREFIX;
  scan.last = keyword ? "keyword" : "value";
}

function readPunctuation(scan: Scan, char: string): void {
  const followsValue = scan.last === "value" || scan.last === "end";
  switch (char) {
    case "(":
    case "[":
    case "{":
      if (followsValue && char !== "{") scan.depth += LINK;
      return open(scan, char === "(" && scan.last === "keyword" ? "head" : char);
    case ")":
    case "]":
    case "}":
      return closeBracket(scan, char);
    case ",":
    case ";":
      return readSeparator(scan, char);
    case "`":
      scan.at++;
      return readTemplate(scan);
    case '"':
    case "'":
      if (!skip(scan, STRING)) scan.at++;
      scan.last = "value";
      return;
    case "/":
      if (skip(scan, COMMENT)) return;
      if (!followsValue && skip(scan, REGEX)) return void (scan.last = "value");
  }
  if (!readTag(scan, char, followsValue)) readOperator(scan, followsValue);
}

function readOperator(scan: Scan, followsValue: boolean): void {
  const start = scan.at;
  skip(scan, OPERATOR);
  const operator = scan.code.slice(start, scan.at);
  const recurses = !followsValue || operator === "=" || operator === "=>" || operator === "?" || operator === "**";
  scan.depth += recurses ? PREFIX : LINK;
  scan.last = operator === ":" ? "label" : "operator";
}

function readSeparator(scan: Scan, char: string): void {
  scan.at++;
  if (char === ";") closeWhile(scan, (opener) => opener === "<");
  ELSE.lastIndex = scan.at;
  if (char === "," || !ELSE.test(scan.code)) endItem(scan);
  scan.last = "operator";
}

/** Tags and type arguments. False for any other use of the character. */
function readTag(scan: Scan, char: string, followsValue: boolean): boolean {
  if (char !== "<" && char !== ">" && char !== "/") return false;
  const { code, at } = scan;
  const opener = scan.levels.at(-1)?.opener;
  if (code.startsWith("</", at) || code.startsWith("/>", at)) {
    if (char === "<") closeWhile(scan, (other) => other === "<");
    if (/^(?:<|tag)$/.test(scan.levels.at(-1)?.opener ?? "")) close(scan);
    scan.at = char === "<" ? code.indexOf(">", at) + 1 || code.length : at + 2;
    if (scan.levels.at(-1)?.opener === "tag") endItem(scan);
    scan.last = "value";
    return true;
  }
  if (char === ">" && (opener === "<" || opener === "tag")) {
    if (opener === "<") close(scan);
    else endItem(scan);
    scan.at++;
    scan.last = "value";
    return true;
  }
  TAG.lastIndex = at;
  const name = char === "<" ? TAG.exec(code)![1]! : undefined;
  if (name === undefined || (name === "" && code[at + 1] !== ">")) return false;
  // Minified code compares with no spaces, and by custom only types have capitals.
  const isTag = scan.closedTags.has(name) && (!followsValue || opener === "tag");
  if (!isTag && followsValue && opener !== "tag" && !/^[A-Z]/.test(name)) return false;
  open(scan, isTag ? "tag" : "<");
  return true;
}

function readTemplate(scan: Scan): void {
  skip(scan, TEMPLATE_TEXT);
  scan.last = "value";
  if (scan.code[scan.at++] === "$") open(scan, "`");
}

function open(scan: Scan, opener: string): void {
  scan.levels.push({ opener, outside: scan.depth });
  scan.depth += BRACKET;
  scan.last = "operator";
  scan.at++;
}

function close(scan: Scan): string | undefined {
  const level = scan.levels.pop();
  scan.depth = level?.outside ?? 0;
  return level?.opener;
}

function closeWhile(scan: Scan, test: (opener: string) => boolean): void {
  while (scan.levels.length > 0 && test(scan.levels.at(-1)!.opener)) close(scan);
}

function closeBracket(scan: Scan, char: string): void {
  scan.at++;
  // In a tag's text, as in "1) first", a closer is no bracket.
  if (char !== "}" && scan.levels.at(-1)?.opener === "tag" && scan.levels.at(-2)?.opener === "tag") return;
  closeWhile(scan, (opener) => opener === "<" || opener === "tag");
  const opener = close(scan);
  if (opener === "`") return readTemplate(scan);
  if (scan.levels.at(-1)?.opener === "tag") endItem(scan);
  // What follows `if (a)` is inside it, even on the next line.
  scan.last = opener === "head" ? "operator" : char === "}" ? "end" : "value";
}

function endItem(scan: Scan): void {
  scan.depth = scan.levels.length > 0 ? scan.levels.at(-1)!.outside + BRACKET : 0;
}

function skip(scan: Scan, pattern: RegExp): boolean {
  pattern.lastIndex = scan.at;
  if (!pattern.test(scan.code)) return false;
  scan.at = pattern.lastIndex;
  return true;
}

function isWordUnit(unit: number): boolean {
  const lower = unit | 32;
  return (lower >= 97 && lower <= 122) || (unit >= 48 && unit <= 57) || unit === 95 || unit === 36 || unit > 127;
}
