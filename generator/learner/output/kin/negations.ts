// A chain may be turned round by a link, as in `claim(a).is.not.empty()`. A rule for the chain serves that too,
// wherever the project puts the link.
import { countFiles } from "../../project/census.ts";
import { summaryOf, type RuleDocument } from "../document.ts";
import { shapeOf } from "../names.ts";
import { patternsOf, withPatterns } from "./patterns.ts";

interface Chain {
  /** A hole, or a call of a plain name. */
  subject: string;
  links: string[];
  operands: string;
}

export function withNegatedChains(documents: RuleDocument[], root: string): RuleDocument[] {
  const taken = new Set(documents.flatMap(({ rule }) => patternsOf(rule).map(shapeOf)));
  const negated = documents.flatMap((document) => {
    const [old, now] = [document.rule.pattern, document.fix].map(chainOf);
    if (!old || !now || old.links.includes("not") || old.subject.split("(")[0] !== now.subject.split("(")[0]) return [];
    // A hole takes a link that follows it at once.
    const places = [...old.links.keys()].slice(old.subject.startsWith("$") ? 1 : 0);
    return places.flatMap((at) => {
      const links = old.links.toSpliced(at, 0, "not");
      const pattern = spelled({ ...old, links });
      if (taken.has(shapeOf(pattern)) || !isInUse(links, root)) return [];
      const keepsPlace = now.links.length > at && old.links.slice(0, at).every((link, i) => link === now.links[i]);
      const others = now.links.filter((link) => link !== "not");
      const isNegated = others.length < now.links.length;
      const fix = spelled({ ...now, links: isNegated ? others : others.toSpliced(keepsPlace ? at : 0, 0, "not") });
      const rule = withPatterns(document.rule, [pattern]);
      return {
        ...document,
        id: `${document.id}-${links.slice(0, at + 1).join("-")}`,
        message: summaryOf(pattern, fix),
        rule,
        fix,
      };
    });
  });
  return [...negated, ...documents];
}

function chainOf(code: unknown): Chain | undefined {
  const [, subject, links, operands = ""] = /^(\$\w+|\w+\(.*\))((?:\.\w+)+)(\([^()]*\))?$/.exec(String(code)) ?? [];
  return subject && links ? { subject, links: links.slice(1).split("."), operands } : undefined;
}

function spelled({ subject, links, operands }: Chain): string {
  return `${subject}.${links.join(".")}${operands}`;
}

function isInUse(links: string[], root: string): boolean {
  return countFiles(root, new RegExp(String.raw`\.${links.join(String.raw`\.`)}\b`)) > 0;
}
