// A link that one chain of calls may have or lack, as `claim(a).never.is(b)` has `never`, its siblings may have too.
import { summaryOf, type RuleDocument } from "../document.ts";
import { shapeOf } from "../names.ts";

/** The start of a chain, without the link and with it. */
type Start = [plain: string, linked: string];

export function withOptionalLinks(documents: RuleDocument[]): RuleDocument[] {
  const chains = documents.filter(({ rule, fix }) => typeof rule.pattern === "string" && fix?.includes("."));
  const taken = new Set(chains.map(({ rule }) => shapeOf(rule.pattern)));
  const links = chains.flatMap((plain) =>
    chains.flatMap((linked) => {
      const [old, now] = [startOf(plain.rule.pattern, linked.rule.pattern), startOf(plain.fix, linked.fix)];
      return old && now ? { old, now } : [];
    }),
  );
  const implied = links.flatMap(({ old, now }) =>
    chains.flatMap((document) => {
      const [pattern, fix] = [linkedOf(String(document.rule.pattern), old), linkedOf(document.fix!, now)];
      if (!pattern || !fix || taken.has(shapeOf(pattern))) return [];
      taken.add(shapeOf(pattern));
      const id = `${document.id}-${old[1].slice(old[0].length, -1)}`;
      return { ...document, id, message: summaryOf(pattern, fix), rule: { ...document.rule, pattern }, fix };
    }),
  );
  return [...implied, ...documents];
}

/** Where the second chain is the first with one more link. */
function startOf(first: unknown, second: unknown): Start | undefined {
  const [plain, linked] = [shapeOf(first), shapeOf(second)];
  const added = [...linked.matchAll(/(?<=\.)\w+\./g)].find(
    ({ 0: link, index }) => linked.slice(0, index) + linked.slice(index + link.length) === plain,
  );
  return added && [linked.slice(0, added.index), linked.slice(0, added.index + added[0].length)];
}

function linkedOf(code: string, [plain, linked]: Start): string | undefined {
  const link = linked.slice(plain.length);
  const start = [...code.matchAll(/\./g)]
    .map(({ index }) => code.slice(0, index + 1))
    .find((each) => shapeOf(each) === plain);
  return start === undefined || code.includes(`.${link}`) ? undefined : start + link + code.slice(start.length);
}
