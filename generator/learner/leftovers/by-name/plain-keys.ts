// A key such as `name` is in every file, so its word marks nothing. Once it is renamed, it is known by its company.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { distinct } from "../../distinct.ts";
import type { Condition } from "../../guards/feature.ts";
import { isCoined, isCommonplace } from "../../trees/common-names.ts";
import { descendants, type Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { isKeyList, keysIn } from "../keyed.ts";
import type { WordMark } from "./words.ts";

const SHORTHANDS = [{ kind: "shorthand_property_identifier" }, { kind: "shorthand_property_identifier_pattern" }];

export function renamedPlainKeys(diffs: Diff[]): WordMark[] {
  const renames = diffs
    .filter(({ before }) => before.program.language.name === "javascript")
    .flatMap(({ before, becomes }) =>
      descendants(before)
        .filter(isPlainKey)
        .flatMap((name) => {
          const now = becomes.get(name);
          return role.isName(now) && now!.word !== name.word ? { name, now: now!.word! } : [];
        }),
    );
  return [...groupBy(renames, ({ name, now }) => `${name.word} ${now}`).values()].flatMap((group) => {
    const names = group.map(({ name }) => name);
    if (filesOf(names) < Math.min(2, diffs.length)) return [];
    const { name, now } = group[0]!;
    const companies = isCommonplace(name.word!) ? [...besideSiblings(names), ...onOwners(names)] : whereRead(names);
    return companies.map(({ place, condition }) => ({
      name,
      subject: `${name.word} ${place}`,
      rule: { regex: `^${name.word}$`, ...condition },
      reason: `the examples rename ${name.word} to ${now} ${place}, and none shows this use of it`,
    }));
  });
}

interface Company {
  place: string;
  condition: Condition;
}

function isPlainKey(node: Node): boolean {
  if (!role.isLabel(node) || isCoined(node.word!)) return false;
  return role.isMember(node.parent) ? !role.isCallee(node.parent!) : isKeyList(node.parent!.parent);
}

function filesOf(nodes: Node[]): number {
  return distinct(nodes, ({ program }) => program).length;
}

/** A rarer word that is renamed both where it is written and where it is read is a field, whatever holds it. */
function whereRead(names: Node[]): Company[] {
  const roles = new Set(names.map(({ parent }) => role.isMember(parent)));
  const condition = { kind: "property_identifier", inside: { kind: "member_expression" } };
  return roles.size > 1 ? [{ place: "where it is read", condition }] : [];
}

/** In a list with a key that stood beside it: in several files, unless only one has such a list and the key is distinctive. */
function besideSiblings(names: Node[]): Company[] {
  const lists = names.map(({ parent }) => parent!.parent!).filter(isKeyList);
  const siblings = [...new Set(lists.flatMap(keysIn))].filter(
    (key) =>
      key !== names[0]!.word &&
      filesOf(lists.filter((list) => keysIn(list).includes(key))) >= (isCommonplace(key) || filesOf(lists) > 1 ? 2 : 1),
  );
  if (siblings.length === 0) return [];
  const list = { has: { regex: `^(readonly )?(${siblings.map(escapeRegex).join("|")})\\b` } };
  const any = [
    { any: SHORTHANDS, inside: list },
    { kind: "property_identifier", nthChild: 1, inside: { inside: list } },
  ];
  return [{ place: `beside ${siblings[0]}`, condition: { any } }];
}

/** Read or unpacked from a variable that is named like one that had it. */
function onOwners(names: Node[]): Company[] {
  const owners = names.flatMap(({ parent }) => (role.isMember(parent) && role.nameOf(role.headOf(parent!)!)) || []);
  const telling = [...new Set(owners)].filter((owner) => owner.length > 2 && owner !== "this" && !isCommonplace(owner));
  if (telling.length === 0) return [];
  const regex = `(^|\\.)(${telling.map(escapeRegex).join("|")})$`;
  const unpacked = { kind: "object_pattern", inside: { has: { field: "value", regex } } };
  const any = [
    { kind: "property_identifier", inside: { kind: "member_expression", has: { field: "object", regex } } },
    { kind: "property_identifier", inside: { inside: unpacked } },
    { any: SHORTHANDS, inside: unpacked },
  ];
  return [{ place: `on ${telling[0]}`, condition: { any } }];
}
