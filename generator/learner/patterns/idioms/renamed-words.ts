// A name may be renamed wherever it stands: as a key, a member, a prop and a variable alike; within longer names; and
// within strings, as a search and replace would do it.
import { groupBy } from "../../../../codemods/source/group-by.ts";
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { OWNER } from "../../guards/site-features.ts";
import { countFiles, isDefined, keepsCompany } from "../../project/census.ts";
import { isCoined } from "../../trees/common-names.ts";
import { originOf, type Node } from "../../trees/node.ts";
import { isCallee, isLabel, isMember, isName, isWording } from "../../trees/roles.ts";
import { capitalized, derive, piecesOf, sharedEnd, sharedStart, wordsOf, type Derivation } from "../derive.ts";
import type { Reading } from "../readings.ts";
import type { Site } from "../sites.ts";
import { literal } from "../term.ts";

type Renaming = { before: Node; after: Node };

export function renamedNames(sites: readonly Site[]): Reading[] {
  return renamingsIn(sites).flatMap(({ before, after }): Reading[] => {
    if (!isName(before) || wordsOf(before.word!).length < 2 || isImported(before) || isImported(after)) return [];
    const [pattern, result] = [before, after].map((name) => ({ ...literal(name), inAnyRole: true }));
    return [
      {
        scope: "word",
        pattern: pattern!,
        fix: [result!],
        isEverywhere:
          renamesOwnMethod({ before, after }) || renamesOwnField({ before, after }) || isOwnersAlone(before),
      },
    ];
  });
}

export function renamedPieces(sites: readonly Site[]): Reading[] {
  return [...groupBy(renamingsIn(sites), coreOf).values()].flatMap(pieces);
}

function renamingsIn(sites: readonly Site[]): Renaming[] {
  return sites
    .flatMap(({ changes }) => changes)
    .flatMap(({ type, before, after }) =>
      type === "replace" && [isName, isWording].some((is) => is(before) && is(after)) ? { before, after } : [],
    );
}

/**
 * The project defines a method of the old name and none of the new. Then the calls cannot change alone: the definition,
 * its overrides and its mocks are renamed with them.
 */
function renamesOwnMethod({ before, after }: Renaming): boolean {
  const isCalled = isLabel(before) && isMember(before.parent) && isCallee(before.parent!);
  if (!isCalled || !isCoined(before.word!)) return false;
  const { root } = before.program;
  return isDefined(root, before.word!) && !isDefined(root, after.word!);
}

/** So is a field that one of the project's classes declares, where none has the new name beside it. */
function renamesOwnField({ before, after }: Renaming): boolean {
  if (!isLabel(before) || !isMember(before.parent) || !isCoined(before.word!)) return false;
  const [old, now] = [before, after].map(
    ({ word }) => new RegExp(String.raw`^[ \t]+(\w+ )*${escapeRegex(word!)}[?!]?(: [^,\n]*;| = .*;|\(\).*\{)$`, "m"),
  );
  const { root } = before.program;
  const classes = /\bclass \w/;
  return countFiles(root, old!, classes) > 0 && countFiles(root, old!, now!) === 0;
}

/** A coined key that is hardly ever in a file without its owner is the same option where it is read. */
function isOwnersAlone(key: Node): boolean {
  const owner = /[\w$]+(?=(\(\))?$)/.exec(OWNER.traitOf(key)?.value ?? "")?.[0];
  const isOption = isLabel(key) && key.parent!.kind === "pair" && isCoined(key.word!);
  return isOption && owner !== undefined && keepsCompany(key.program.root, key.word!, [owner]);
}

function isImported(name: Node): boolean {
  return isName(name) && originOf(name)?.kind === "import";
}

/** What stands before the difference of two words, the difference on each side, and what stands after it. */
function split({ before, after }: Renaming): { start: string; from: string; to: string; end: string } {
  const [old, now] = [before.word!, after.word!];
  const start = sharedStart([old, now]);
  const end = sharedEnd([old.slice(start.length), now.slice(start.length)]);
  const middle = (word: string): string => word.slice(start.length, word.length - end.length);
  return { start, from: middle(old), to: middle(now), end };
}

function coreOf(renaming: Renaming): string {
  const { from, to } = split(renaming);
  return `${capitalized(from)} ${capitalized(to)}`;
}

/** Words that differ alike share a renamed piece: their difference, with all that always stands around it. */
function pieces(group: Renaming[]): Reading[] {
  if (new Set(group.map(({ before }) => before.word)).size < 2) return [];
  const splits = group.map(split);
  const { start, from, to } = splits[0]!;
  const shared = sharedEnd(splits.map((other) => piecesOf(other.start).map(capitalized).join("")));
  const [lead, end] = [start.slice(start.length - shared.length), sharedStart(splits.map((other) => other.end))];
  // In a text, a long word that is exchanged for another needs none of what happened to stand around it.
  const isWhole = group.every(({ before }) => isWording(before)) && /^[\w.-]{8,}$/.test(from) && to !== "";
  const surroundings =
    isWhole && !/\w$/.test(lead) && !/^\w/.test(end)
      ? [
          ["", ""],
          [lead, end],
        ]
      : [[lead, end]];
  return surroundings.flatMap(([left, right]) =>
    replacements(group, (left + from + right).trim(), (left + to + right).trim()),
  );
}

function replacements(group: Renaming[], old: string, now: string): Reading[] {
  if ((wordsOf(old).length < 2 && old.length < 8) || now.includes(old)) return [];
  // A few names may share a piece by chance, unless it is a name itself.
  const names = new Set(group.filter(({ before }) => isName(before)).map(({ before }) => before.word!.toLowerCase()));
  const isOfNames = names.has(old.toLowerCase()) || names.size > 3;

  const lowered = (word: string): string => word.charAt(0).toLowerCase() + word.slice(1);
  const asItIs: Derivation = { strip: ["", ""], add: ["", ""], replace: [old, now] };
  const isEnough = group.every(({ before, after }) => derive(before.word!, asItIs) === after.word);
  const via: Derivation = isEnough ? asItIs : { ...asItIs, replace: [lowered(old), lowered(now)], anyCase: true };
  const isLonger = ({ before }: Renaming): boolean => isName(before) && before.word!.length > old.length;
  return [isOfNames ? group.find(isLonger) : undefined, group.find(({ before }) => isWording(before))].flatMap(
    (sample): Reading[] =>
      sample && (!isImported(sample.before) || names.size > 2)
        ? [
            {
              scope: "word",
              pattern: { type: "hole", id: 0, many: false, nodes: [sample.before], inAnyRole: true },
              fix: [{ type: "derived", id: 0, via, node: sample.after, inAnyRole: true }],
            },
          ]
        : [],
  );
}
