// Forms that differ to the parser and not to a reader. Each is a change to a pattern, with the same change to its fix.
import type { SgNode } from "@ast-grep/napi";
import type { Kin } from "../../fit/fit.ts";
import type { Grammar } from "../../language.ts";
import { kindOf, partsOf, rangeOf } from "../../grammars.ts";
import { linksOf } from "./precedence.ts";

/** `root` is a pattern's node, and its offsets are those of `pattern`. */
export function kinOf(root: SgNode, pattern: string, grammar: Grammar): Kin[] {
  const textOf = (node: SgNode): string => pattern.slice(rangeOf(node).start, rangeOf(node).end);
  const all = (kind: string): SgNode[] => root.findAll({ rule: { kind } });
  return [
    ...linksOf(root).flatMap((link) => optionalLink(link, textOf)),
    ...all("arrow_function").flatMap((arrow) => bareParameter(arrow, textOf)),
    ...optionalEnd(root, textOf),
    ...selfClosing(root, textOf),
    ...asAsync(root, textOf),
    ...(grammar === "JavaScript" ? [] : typeArguments(root, textOf)),
    ...all("object").flatMap((object) => [...shorthands(object, textOf), ...swaps(object, textOf)]),
    ...all("object_pattern").flatMap((object) => shorthands(object, textOf)),
  ];
}

type TextOf = (node: SgNode) => string;

const HOLE = /^\$[A-Z]\w*$/;
const literally = (text: string): string => text.replace(/\W/g, "\\$&");

/** `$X.m()` and `$X?.m()`. The fix must be a chain from the same capture, or a comparison of one, or the test would be lost. */
function optionalLink(link: SgNode, textOf: TextOf): Kin[] {
  const [object, dot] = link.children();
  if (!object || dot?.kind() !== "." || !HOLE.test(textOf(object))) return [];
  const head = new RegExp(String.raw`^((?:await\s+)?${literally(textOf(object))}\s*)(?:\.(?=[\w$])|(?=\[))`);
  const adapt = (fix: string): string | undefined =>
    head.test(fix) && isChain(fix.replace(/ [!=]== [^ ]+$/, "")) ? fix.replace(head, "$1?.") : undefined;
  return [{ edit: { ...rangeOf(dot), text: "?." }, adapt, difference: "the code has `?.`, which the fix would drop" }];
}

/** `a.b.c` and `a.b?.c`. A fix that no longer reads from `a.b` has no need of the test. */
function optionalEnd(root: SgNode, textOf: TextOf): Kin[] {
  const [, owner] = /^([a-z]\w*(?:\.\w+)+)\.\w+$/i.exec(textOf(root)) ?? [];
  if (!owner || kindOf(root) !== "member_expression") return [];
  const start = rangeOf(root).start + owner.length;
  const adapt = (fix: string): string => fix.replace(`${owner}.`, () => `${owner}?.`);
  return [{ edit: { start, end: start, text: "?" }, adapt }];
}

function isChain(code: string): boolean {
  const emptied = code.replace(/\([^()]*\)/g, "").replace(/\[[^[\]]*\]/g, ".index");
  return emptied === code ? /^(?:await\s+)?[\w$]+(?:\s*\??\.[\w$]+)+$/.test(code) : isChain(emptied);
}

/** `($A) => …` and `a => …`. */
function bareParameter(arrow: SgNode, textOf: TextOf): Kin[] {
  const parameters = arrow.field("parameters");
  const [, written, name] = (parameters && /^\(\s*(\$(?:\$\$)?([A-Z]\w*))\s*\)$/.exec(textOf(parameters))) || [];
  if (!parameters || arrow.field("return_type")) return [];
  const word = /^\(([a-z_]\w*)\)$/.exec(textOf(parameters))?.[1];
  if (word)
    return [
      { edit: { ...rangeOf(parameters), text: word }, adapt: (fix) => fix.replace(`(${word}) =>`, `${word} =>`) },
    ];
  if (!written || !name) return [];
  const parenthesized = new RegExp(String.raw`(?<![\w$)\]>])\(\s*${literally(written)}\s*\)(?=\s*=>)`, "g");
  const adapt = (fix: string): string => fix.replace(parenthesized, () => `$${name}`);
  return [
    { edit: { ...rangeOf(parameters), text: `$${name}` }, adapt, never: { hole: name, kind: "formal_parameters" } },
  ];
}

/** `function () {}` and `async function () {}`, where the fix is a function too. */
function asAsync(root: SgNode, textOf: TextOf): Kin[] {
  const made = kindOf(root) === "pair" ? root.field("value") : root;
  if (!made || kindOf(made) !== "function_expression" || textOf(made).startsWith("async")) return [];
  const isFunction = /^(?:function\b|\([^()]*\)\s*=>|[\w$]+\([^()]*\)\s*\{)/;
  const { start } = rangeOf(made);
  const adapt = (fix: string): string | undefined =>
    isFunction.test(fix)
      ? `async ${fix}`
      : /^[\w$]+: (?:function\b|\()/.test(fix)
        ? fix.replace(": ", ": async ")
        : undefined;
  return [
    {
      edit: { start, end: start, text: "async " },
      adapt,
      difference: "the code has `async`, which the fix would drop",
    },
  ];
}

/** `<A $$$P>$$$C</A>` and `<A $$$P />`. */
function selfClosing(root: SgNode, textOf: TextOf): Kin[] {
  const [, ending, children] =
    (kindOf(root) === "jsx_element" && /(\s*>\s*(\$\$\$\w*)\s*<\/[\w$.]+>)$/.exec(textOf(root))) || [];
  if (!ending || !children || partsOf(root).length !== 3) return [];
  const { end } = rangeOf(root);
  const element = new RegExp(String.raw`\s*>\s*${literally(children)}\s*</[\w$.]+>`, "g");
  return [{ edit: { start: end - ending.length, end, text: " />" }, adapt: (fix) => fix.replace(element, " />") }];
}

/** `f($A)` and `f<T>($A)`. They go to the fix's one call, if the pattern has but one too. */
function typeArguments(root: SgNode, textOf: TextOf): Kin[] {
  const list = /^(?:call|new)_expression$/.test(kindOf(root)) ? root.field("arguments") : undefined;
  if (!list || kindOf(list) !== "arguments" || root.field("type_arguments")) return [];
  const callee = /^(?:await |new )?[\w$]+(?:\??\.[\w$]+)*(?=\()/;
  const isOneCall = (code: string): boolean => /^\(_*\);?$/.test(blanked(code.replace(callee, "")));
  const types = "<$$$KIN_TYPES>";
  const adapt = (fix: string): string | undefined =>
    fix === "" || (isOneCall(fix) && isOneCall(textOf(root))) ? fix.replace(callee, (name) => name + types) : undefined;
  const { start } = rangeOf(list);
  return [
    {
      edit: { start, end: start, text: types },
      adapt,
      difference: "the code has type arguments, which the fix would drop",
    },
  ];
}

/** A parenthesized list, with all in it as underscores; or something else, if the code is more than that. */
function blanked(code: string): string {
  let depth = 0;
  return code.replace(/[^]/g, (mark) => {
    if (mark === ")") depth--;
    const isInside = depth > 0;
    if (mark === "(") depth++;
    return isInside ? "_" : mark;
  });
}

/** `{ a: $A }` and `{ a }`. */
function shorthands(object: SgNode, textOf: TextOf): Kin[] {
  return partsOf(object).flatMap((entry) => {
    const [, key, hole] =
      (kindOf(entry).startsWith("pair") && /^([A-Za-z_]\w*)\s*:\s*(\$[A-Z]\w*)$/.exec(textOf(entry))) || [];
    if (!key || !hole) return [];
    const use = new RegExp(
      String.raw`(?:(?<=[{,]\s*)${key}\s*:\s*(?=${literally(hole)}\s*[,}]))?${literally(hole)}\b`,
      "g",
    );
    return {
      edit: { ...rangeOf(entry), text: key },
      adapt: (fix: string) => fix.replace(use, key),
      drops: hole.slice(1),
    };
  });
}

/** `{ a, b }` and `{ b, a }`, where every entry has a key of its own. */
function swaps(object: SgNode, textOf: TextOf): Kin[] {
  const entries = partsOf(object);
  if (!entries.every((entry) => /^[A-Za-z_"']/.test(textOf(entry)))) return [];
  return entries.slice(1).map((second, index) => {
    const first = entries[index]!;
    const edit = { start: rangeOf(first).start, end: rangeOf(second).end, text: `${textOf(second)}, ${textOf(first)}` };
    return { edit, adapt: (fix) => fix, reorders: true };
  });
}
