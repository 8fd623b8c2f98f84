// A piece of text may give way to a constant wherever it stands in a string: `"at /srv/a"` to `` `at ${ROOT}/a` ``.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { ancestors, textOf, type Node } from "../../trees/node.ts";
import type { Reading } from "../readings.ts";
import type { Site } from "../sites.ts";
import { literal } from "../term.ts";

/** A shorter piece turns up in other words by chance. */
const LEAST_LENGTH = 5;

export function splices({ changes, diff }: Site): Reading[] {
  return changes.flatMap(({ before }): Reading[] => {
    const text = [before, ...ancestors(before).slice(0, 2)].find(isQuoted);
    const result = text && diff.becomes.get(text);
    const value = result?.children.find((part) => isSubstitution(part) && isNew(part, diff))?.children[1];
    if (!text || !result || !value || text.program.language.name !== "javascript") return [];
    const [old, stretches] = [flattened(text), flattened(result, value).split(MARK)];
    const length = (old.length - stretches.join("").length) / (stretches.length - 1);
    const piece = old.slice(stretches[0]!.length, stretches[0]!.length + length);
    if (piece.length < LEAST_LENGTH || /[\\`$]/.test(piece) || stretches.join(piece) !== old) return [];
    return [
      {
        scope: "word",
        splices: piece,
        pattern: { type: "hole", id: 0, many: false, nodes: [text] },
        fix: [literal(value)],
      },
    ];
  });
}

/** Whether the result is the text with the value in place of the piece, each time that it stands there. */
export function isSpliced(text: Node, result: Node, piece: string, value: Node): boolean {
  const spliced = flattened(text).replace(new RegExp(wholePiece(piece), "g"), MARK);
  return spliced === (result.hash === value.hash ? MARK : isQuoted(result) && flattened(result, value));
}

export function holdsPiece(text: Node, piece: string): boolean {
  return isQuoted(text) && new RegExp(wholePiece(piece)).test(flattened(text).replace(/\$\{\d+\}/g, " "));
}

export function wholePiece(piece: string): string {
  return escapeRegex(piece).replace(/^(?=\w)|(?<=\w)$/g, "\\b");
}

const MARK = "\0";

/** The text between the quotes, with a number for each substitution, and a mark for each of the given value. */
export function flattened(text: Node, value?: Node): string {
  if (text.kind === "string") return text.word!;
  const spell = (part: Node): string =>
    !isSubstitution(part)
      ? textOf(part).replace(/\\(["'])/g, "$1")
      : part.children[1]!.hash === value?.hash
        ? MARK
        : `\${${part.children[1]!.hash}}`;
  return text.children.slice(1, -1).map(spell).join("");
}

export function isQuoted({ kind, named }: Node): boolean {
  return named && (kind === "string" || kind === "template_string");
}

function isSubstitution({ kind }: Node): boolean {
  return kind === "template_substitution";
}

function isNew(substitution: Node, { source }: Diff): boolean {
  const value = substitution.children[1]!;
  return source.get(value)?.hash !== value.hash;
}
