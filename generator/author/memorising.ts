// A recipe can reproduce the examples by knowing them by heart. It is found out by examples in disguise: the same
// edits, in files of other names, with other values in the places that the edits merely carry along.
import { posix } from "node:path";
import { isEdit, passes, tryOn, withMigrator, type Trial, type Verdict } from "../candidate/gates.ts";
import type { Layer } from "../candidate/layers.ts";
import type { Example } from "../examples/example.ts";
import { WORD, lineEditsOf, lostWords, wordsIn } from "../examples/line-edits.ts";
import { isSound, parsed } from "../examples/parsed.ts";

const MOST_DISGUISES = 8;
const ONE_WORD = /^["']?([\w$.-]+)["']?$/;
const REMEDY =
  "Write steps for the pattern, so that they work on files that you have not seen. Name any one-off edit under `unrelated`.";

/** Why the candidate is refused, if it is. */
export async function memorising({ recipe, trials }: Verdict, layer: Layer, root: string): Promise<string | undefined> {
  const users = trials.filter(({ demand }) => demand.author === "user" && isEdit(demand));
  const examples = users.map(({ demand }) => demand.example);
  const code = Object.values(layer.files)
    .join("\n")
    .replace(/^\s*(#|\/\/|\*).*/gm, "");
  const named = examples.find(
    ({ path, before, after }) => code.includes(path) && !(before + after).includes(posix.basename(path)),
  );
  if (named) return `it names the example ${named.path}. ${REMEDY}`;

  const reproduced = users
    .filter(passes)
    .slice(0, MOST_DISGUISES)
    .map(({ demand }) => demand.example);
  const fooled = await withMigrator(recipe, root, async (migrator) => {
    const paths: string[] = [];
    for (const example of reproduced) {
      const disguised = disguise(
        example,
        examples.filter((other) => other !== example),
        code,
        root,
      );
      if (!copesWith(disguised, await tryOn(migrator, root, disguised))) paths.push(example.path);
    }
    return paths;
  });
  if (fooled.length * 2 <= reproduced.length) return undefined;
  return `it knows the examples by heart: it no longer migrates ${fooled.join(", ")} once the file, and the names and strings that only that file has, are renamed. ${REMEDY}`;
}

/**
 * No step can compute a name that the user made up, so it may look that up. For a site that is not in its table it must
 * still make the edit, with a word of its own, and report it.
 */
function copesWith(example: Example, { outcome, actual, gaps }: Pick<Trial, "outcome" | "actual" | "gaps">): boolean {
  const old = lostWords(lineEditsOf(example));
  return gaps.every(({ a, b }) => {
    const written = ONE_WORD.exec(actual.slice(a.start, a.end))?.[1];
    const isOwnChoice = written !== undefined && !old.has(written);
    return isOwnChoice && ONE_WORD.test(example.after.slice(b.start, b.end)) && outcome.status === "residual";
  });
}

function disguise(example: Example, others: Example[], code: string, root: string): Example {
  const ownWords = particulars(example, others, root);
  // Words that the recipe does not mention cannot have been memorised, and new names may be computed from them.
  const renamed = new Set(wordsIn(code).filter((word) => ownWords.has(word)));
  const rename = (text: string): string =>
    `\n${text.replace(WORD, (word) => (renamed.has(word) ? `${word}Too` : word))}`;
  const { dir, base } = posix.parse(example.path);
  const path = posix.join(dir, `other-${base}`);
  const disguised = { path, before: rename(example.before), after: rename(example.after) };
  return isSound(disguised, root) ? disguised : { ...example, path };
}

/** The words that an edit carries along and that no other example has: those in strings, and local names. */
function particulars(example: Example, others: Example[], root: string): Set<string> {
  const edits = lineEditsOf(example);
  const changing = new Set([
    ...lostWords(edits),
    ...lostWords(edits.map((edit) => ({ ...edit, removed: edit.added, added: edit.removed }))),
  ]);
  const shared = new Set(others.flatMap(({ before }) => wordsIn(before)));
  const carried = new Set(edits.flatMap(({ removed }) => wordsIn(removed.join("\n"))));

  const program = parsed(example, root).before;
  const imported = new Set(program.imports().flatMap(({ specifier, local }) => wordsIn(`${specifier} ${local}`)));
  const inStrings = new Set((example.before.match(/"[^"\n]*"|'[^'\n]*'/g) ?? []).flatMap(wordsIn));
  const isApi = (word: string): boolean => new RegExp(`\\.${word.replaceAll("$", "\\$")}\\b`).test(example.before);
  // A lone example cannot tell its own names from those that the whole project uses by convention.
  const locals = [...example.before.matchAll(WORD)]
    .filter(
      ({ 0: word, index }) =>
        others.length > 0 &&
        carried.has(word) &&
        program.originOf({ start: index, end: index + word.length })?.kind === "local",
    )
    .map(([word]) => word);
  return new Set(
    [...inStrings, ...locals].filter(
      (word) => carried.has(word) && !changing.has(word) && !shared.has(word) && !imported.has(word) && !isApi(word),
    ),
  );
}
