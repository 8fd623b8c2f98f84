// A prop or an option reaches its owner in other ways than by being written on it.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import type { Condition } from "../../guards/feature.ts";
import { droppedNames } from "../../patterns/term.ts";
import type { Verdict } from "../../search/judge.ts";
import { isCommonplace } from "../../trees/common-names.ts";
import { descendants, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import type { WordMark } from "./words.ts";

export function strayKeys(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const keys = oldKeys(rules, diffs);
  return distinct(keys, ({ word }) => word).flatMap((name): WordMark[] => {
    const holder = name.parent!.parent!;
    const isKeyword = name.parent!.kind === "keyword_argument";
    if (name.program.language.name === "python" && !isKeyword) return [];
    const list = isKeyword ? holder : role.isObject(holder) ? holder.parent : undefined;
    const call = role.isArguments(list) ? list!.parent : undefined;
    const owner = role.isTag(holder) ? role.nameOf(holder) : call && role.nameOf(call);
    if (owner === undefined || (call ? isCommonplace(owner) : !/^[A-Z]/.test(owner))) return [];
    const rule = {
      regex: `^${escapeRegex(name.word!)}$`,
      any: isKeyword ? [asKeyword(owner)] : call ? asOption(owner, holder) : asProp(escapeRegex(owner), name),
    };
    const reason = `this ${name.word} may reach ${owner}, where the examples change it`;
    return [{ name, subject: `${name.word} ${call ? "option" : "prop"}`, rule, reason }];
  });
}

/** A prop that no rule could change is left on a tag that has its new name by then. */
export function keysOfSuccessors(rules: Verdict[], diffs: Diff[]): WordMark[] {
  const props = oldKeys(rules, diffs).filter((name) => name.parent!.kind === "jsx_attribute");
  const marks = props.flatMap((name): WordMark[] => {
    const tag = name.parent!.parent!;
    const diff = diffs.find(({ before }) => before.program === name.program);
    const now = diff && successorOf(tag, diff);
    const successor = now && role.nameOf(now);
    if (successor === undefined || successor === role.nameOf(tag)) return [];
    const onTag = {
      kind: "jsx_attribute",
      inside: { has: { field: "name", regex: `(^|\\.)${escapeRegex(successor)}$` } },
    };
    const rule = { kind: name.kind, regex: `^${escapeRegex(name.word!)}$`, inside: onTag };
    return [{ name, subject: `${name.word} of ${successor}`, rule }];
  });
  return distinct(marks, ({ subject }) => subject);
}

/** The keys that the rules drop, and the props that a tag loses as it takes a new name, though no rule drops them. */
function oldKeys(rules: Verdict[], diffs: Diff[]): Node[] {
  const lost = diffs.flatMap((diff) =>
    descendants(diff.before)
      .filter(role.isTag)
      .flatMap((tag) => {
        const now = successorOf(tag, diff);
        if (!now || role.nameOf(now) === role.nameOf(tag)) return [];
        const kept = role.entriesOf(now).map((entry) => role.nameOf(entry));
        return role
          .entriesOf(tag)
          .filter((entry) => entry.kind === "jsx_attribute" && !kept.includes(role.nameOf(entry)));
      }),
  );
  return [...rules.flatMap(droppedNames), ...lost.map(({ children }) => children[0]!)].filter(role.isLabel);
}

/** Where a child becomes a prop, the element is replaced as a whole, and its tag has no counterpart of its own. */
function successorOf(tag: Node, { becomes }: Diff): Node | undefined {
  const element = tag.kind === "jsx_opening_element" ? tag.parent! : tag;
  const now = becomes.get(tag) ?? becomes.get(element);
  return [now, now?.children[0]].find(role.isTag);
}

const IS_KEY = {
  any: [
    { kind: "shorthand_property_identifier" },
    { kind: "property_identifier", inside: { kind: "pair" } },
    { kind: "property_identifier", inside: { inside: { kind: "assignment_expression", field: "left" } } },
  ],
};

/** In a file that hands the function its options in a variable, or spreads them; or in quotes, or as a method. */
function asOption(owner: string, options: Node): Condition[] {
  const nthChild = role.entriesOf(options.parent!).indexOf(options) + 1;
  const isIndirect = { nthChild, any: [{ not: { kind: "object" } }, { has: { kind: "spread_element" } }] };
  const call = { kind: "arguments", follows: { regex: `(^|\\.)${escapeRegex(owner)}$` } };
  const inOptions = { kind: "object", inside: call };
  return [
    { ...IS_KEY, ...inFileWith({ ...call, has: isIndirect, not: { has: { nthChild, kind: "string" } } }) },
    { kind: "string_fragment", inside: { nthChild: 1, inside: { kind: "pair", inside: inOptions } } },
    { kind: "property_identifier", inside: { kind: "method_definition", inside: inOptions } },
  ];
}

/** In a file that hands the function `**options`, or hands it on, as to `partial`. */
function asKeyword(owner: string): Condition {
  const isOwner = { regex: `(^|\\.)${escapeRegex(owner)}$` };
  const ways = [{ follows: isOwner, has: { kind: "dictionary_splat" } }, { has: { nthChild: 1, ...isOwner } }];
  const isGathered = { kind: "argument_list", follows: { regex: String.raw`\b(dict|partial|update)$` } };
  return {
    any: [
      { kind: "identifier", nthChild: 1, inside: { kind: "keyword_argument", inside: isGathered } },
      { kind: "string_content", inside: { inside: { any: [{ kind: "pair" }, { kind: "subscript" }] } } },
    ],
    ...inFileWith({ kind: "argument_list", any: ways }, "module"),
  };
}

/** On a wrapper of the component, or in an object that may be handed to it. */
function asProp(tag: string, name: Node): Condition[] {
  const isAttribute = (element: Condition): Condition => ({
    kind: name.kind,
    inside: { kind: "jsx_attribute", inside: element },
  });
  const onWrapper = isAttribute({ has: { field: "name", regex: `.${tag}$` } });
  if (isCommonplace(name.word!)) return [onWrapper];
  const inAttribute = { kind: "jsx_attribute", stopBy: "end", not: { regex: "^(style|sx|css)\\b" } };
  const isPassed = { kind: "identifier", regex: `^${tag}$`, inside: { kind: "arguments" } };
  const isSpreadOn = {
    kind: "spread_element",
    inside: { kind: "jsx_expression", inside: { has: { field: "name", regex: `^${tag}$` } } },
  };
  return [
    onWrapper,
    { kind: name.kind, inside: { kind: "pair", inside: inAttribute } },
    { all: [isAttribute({ has: { field: "name", regex: "^[A-Z]" } }), inFileWith(isPassed)] },
    { ...IS_KEY, ...inFileWith({ any: [isPassed, isSpreadOn] }) },
  ];
}

function inFileWith(condition: Condition, kind = "program"): Condition {
  return { inside: { kind, stopBy: "end", has: { ...condition, stopBy: "end" } } };
}
