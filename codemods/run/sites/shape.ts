// A site's shape is its code with names, literals and the insides of nested brackets set aside: `_.send(_, {…})`.
import type { Source } from "../../source/language.ts";
import type { Range } from "../../source/text/edits.ts";

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\d[\w.]*|[\p{L}_$][\p{L}\d_$]*|\.\.\.|\?\.|=>|\S/gu;
const NAME_PATH = /^[\p{L}\d_$.]+$/u;
const KEYWORDS = new Set(
  "as async await class const def export extends for from function if import lambda let new require return type typeof var with yield".split(
    " ",
  ),
);
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const LONGEST_CODE = 4000;
const LONGEST_SHAPE = 100;

export function shapeOf({ text }: Source, { start, end }: Range): string {
  const code = text.slice(start, Math.min(end, start + LONGEST_CODE));
  if (!NAME_PATH.test(code)) return skeletonOf(code, "whole");

  // One name is like any other, so what sets it apart is its call, that it has a member or is a key, or else its neighbours.
  const rest = text.slice(end, end + LONGEST_CODE);
  if (rest.startsWith("(")) return skeletonOf(code + rest, "first call");
  if (/^\s*\??\.[\p{L}_$]/u.test(rest)) return "_._";
  const before = /[^\s\w$](?=\s*$)/.exec(text.slice(Math.max(start - 40, 0), start))?.[0] ?? "";
  if (/[{,;]/.test(before) && rest.startsWith(":")) return "_: _";
  return `${before}_${/^ *([^\s\w$])/.exec(rest)?.[1] ?? ""}`;
}

function skeletonOf(code: string, extent: "whole" | "first call"): string {
  const tokens = (code.match(TOKEN) ?? []).filter((token) => !/^(\/[/*]|;)/.test(token));
  const parts: string[] = [];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    if (token in CLOSERS) {
      if (depth < 2) parts.push(depth === 0 ? token : `${token}…`);
      depth++;
    } else if (")]}".includes(token)) {
      if (parts.at(-1) === ", ") parts.pop();
      if (--depth < 2) parts.push(token);
      if (depth === 0 && extent === "first call") break;
    } else if (depth < 2) parts.push(partOf(token, depth === 0 && tokens[i - 1] === "." && tokens[i + 1] === "("));
  }
  const shape = parts
    .join("")
    .replace(/_(?:\??\._)+|_+/g, "_")
    .replace(/ +/g, " ")
    .replace(/(?<=[([{]) /g, "");
  return shape.trim().slice(0, LONGEST_SHAPE);
}

/** The method that a site calls is the API's word and not the user's, so it stays. */
function partOf(token: string, isCalledMethod: boolean): string {
  if (isCalledMethod) return token;
  if (KEYWORDS.has(token)) return ` ${token} `;
  if (/^["'`]./s.test(token)) return token.startsWith("`") ? "``" : '""';
  if (/^\d/.test(token)) return "0";
  if (/^[\p{L}_$]/u.test(token)) return "_";
  return token === "," || token === ":" ? `${token} ` : token;
}
