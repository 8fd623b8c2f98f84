// The examples and accepted drafts that are most like a file's sites.
import { readCorpus } from "../../../codemods/recipe/corpus.ts";
import type { Recipe } from "../../../codemods/recipe/recipe.ts";
import { languageOf } from "../../../codemods/source/languages.ts";
import { diffOf } from "../../../codemods/source/text/patch.ts";
import type { Example } from "../../../generator/examples/example.ts";
import { isSecretFile } from "../../../model/model.ts";
import type { Room } from "./size.ts";

export interface Precedent {
  example: Example;
  /** As much of its diff as there is room for. */
  diff: string;
}

interface Hunk {
  text: string;
  /** Of the lines that it removes. */
  terms: Set<string>;
}

/** The changed files of the cases that a person stands behind. */
export function corpusExamples({ corpus }: Recipe): Example[] {
  return (corpus ? readCorpus(corpus) : [])
    .filter(({ author }) => author === "user")
    .flatMap(({ input, expected }) =>
      Object.entries(input).map(([path, before]) => ({ path, before, after: expected[path] ?? before })),
    )
    .filter(({ path, before, after }) => before !== after && languageOf(path));
}

/** Returns a search for the precedents nearest to some lines of code. Of equally near ones, the earlier wins. */
export function precedentFinder(examples: Example[]): (code: string, room: Room) => Precedent[] {
  const indexed = examples
    .filter(({ path }) => !isSecretFile(path))
    .map((example) => ({ example, hunks: hunksOf(example) }));

  return (code, room) => {
    const wanted = termsOf(code);
    const nearness = ({ terms }: Hunk): number =>
      [...terms].filter((term) => wanted.has(term)).length / Math.sqrt(terms.size + 8);
    const ranked = indexed
      .map((entry) => ({ ...entry, score: Math.max(0, ...entry.hunks.map(nearness)) }))
      .sort((a, b) => b.score - a.score);

    // An accepted draft is in the corpus too, cut down, so the same lines can come twice.
    const seen = new Set<string>();
    const precedents: Precedent[] = [];
    for (const { example, hunks } of ranked) {
      if (precedents.length === room.examples) break;
      const diff = fitted(hunks, nearness, room.example);
      const edit = diff.match(/^[-+].*/gm)?.join("\n") ?? "";
      if (!seen.has(edit)) precedents.push({ example, diff });
      seen.add(edit);
    }
    return precedents;
  };
}

/** The first hunk mostly holds the imports, so it comes right after the nearest. */
function fitted(hunks: Hunk[], nearness: (hunk: Hunk) => number, room: number): string {
  const [nearest, ...others] = hunks.toSorted((a, b) => nearness(b) - nearness(a));
  const kept = new Set([nearest]);
  let left = room - (nearest?.text.length ?? 0);
  for (const hunk of [...hunks.slice(0, 1), ...others]) {
    if (kept.has(hunk) || hunk.text.length > left) continue;
    kept.add(hunk);
    left -= hunk.text.length;
  }
  const diff = hunks.flatMap((hunk) => (kept.has(hunk) ? `@@\n${hunk.text}` : [])).join("");
  return diff.length > 2 * room ? `${diff.slice(0, diff.lastIndexOf("\n", 2 * room))}\n…\n` : diff;
}

function hunksOf({ path, before, after }: Example): Hunk[] {
  return diffOf(path, before, after)
    .split(/^@@ .*\n/m)
    .slice(1)
    .map((text) => ({ text, terms: termsOf((text.match(/(?<=^-).*/gm) ?? []).join("\n")) }));
}

/** Words, and each token with the next, so that `f(` and `f,` differ. */
function termsOf(code: string): Set<string> {
  const tokens = code.match(/[\p{L}\p{N}_$]+|\S/gu) ?? [];
  return new Set(
    tokens.flatMap((token, index) => [...(token.length > 1 ? [token] : []), `${token} ${tokens[index + 1]}`]),
  );
}
