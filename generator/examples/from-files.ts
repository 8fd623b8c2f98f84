import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join, posix, relative, resolve } from "node:path";
import { InputError } from "../../codemods/errors.ts";
import { isFile, projectPath } from "../../codemods/project/paths.ts";
import { readCaseNotes } from "../../codemods/recipe/corpus.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import { readText } from "../../codemods/source/text/encoding.ts";
import type { Found, Pair } from "./example.ts";

/** The word that gives a file its side: a folder, a whole name, or a part of one. */
const BEFORE_WORD = /(?<=^|[/._-])(input|before)(?=[/._-])/g;
const AFTER_WORD = /(?<=^|[/._-])(expected|output|after)(?=[/._-])/;
const AFTER_WORDS = ["expected", "output", "after"];
const LAYOUTS = "CASE/input.ts with CASE/expected.ts, x.before.ts with x.after.ts, or x.input.js with x.output.js";

/** A file's name, parted at the word that makes it a before. */
interface Naming {
  head: string;
  word: string;
  tail: string;
}

/** Reads a folder of pairs. An `input` with nothing beside it is code that must not change. */
export function pairsFromFolder(cwd: string, folder: string): Found {
  const absolute = resolve(cwd, folder);
  if (!existsSync(absolute) || !statSync(absolute).isDirectory())
    throw new InputError(`--pairs: ${folder} is not a folder. Give one that holds ${LAYOUTS}.`);

  const unpaired = new Set(filesUnder(absolute).filter((file) => languageOf(file)));
  const found: Found = { pairs: [], setAside: [] };
  const take = (file: string, partner: string, { head, tail }: Naming): void => {
    const notes = head.endsWith("/") ? readCaseNotes(join(absolute, head)) : undefined;
    const [before, after] = [readText(join(absolute, file)), readText(join(absolute, partner))];
    const path = tail.startsWith("/") ? tail.slice(1) : (notes?.path ?? nameOf(head, tail, partner));
    for (const taken of [file, partner]) unpaired.delete(taken);
    if (notes?.residual && before === after) return;
    found.pairs.push({ path, before, after, beforeFile: join(folder, file), afterFile: join(folder, partner) });
  };

  // A migration may change a file's extension.
  const byStem = new Map([...unpaired].map((file) => [stemOf(file), file]));
  for (const file of unpaired) {
    for (const naming of namingsOf(file)) {
      const names = AFTER_WORDS.map((word) => naming.head + word + naming.tail);
      const partner = [...names, ...names.map((name) => byStem.get(stemOf(name)) ?? "")].find((name) =>
        unpaired.has(name),
      );
      if (partner && unpaired.has(file)) take(file, partner, naming);
    }
  }
  for (const file of unpaired) {
    const naming = loneInput(file, folder);
    if (naming) take(file, file, naming);
    else found.setAside.push({ path: join(folder, file), reason: "in no pair" });
  }
  if (found.pairs.length === 0) throw new InputError(`${folder} holds no pairs. Name its files as in ${LAYOUTS}.`);
  return found;
}

/** Reads `--before` and `--after`. The example takes the place in the project of whichever of them has one. */
export function pairFromFiles(root: string, cwd: string, beforeFile: string, afterFile: string): Pair {
  const [before, after] = [resolve(cwd, beforeFile), resolve(cwd, afterFile)];
  const read = (absolute: string, flag: string, given: string): string => {
    // Not only regular files: `<(git show HEAD:a.ts)` is a pipe.
    if (existsSync(absolute) && !statSync(absolute).isDirectory()) return readText(absolute);
    throw new InputError(`${flag}: ${given} is not a file. Name one source file; a folder of pairs goes to --pairs.`);
  };
  const texts = { before: read(before, "--before", beforeFile), after: read(after, "--after", afterFile) };
  const sources = [after, before].filter((file) => languageOf(file));
  if (sources.length === 0)
    throw new InputError(
      `${afterFile} is in no language that likewise reads. Give it its extension, such as .ts or .py.`,
    );
  const path = sources.map((file) => projectPath(root, file)).find(Boolean) ?? basename(sources[0]!);
  return { path, ...texts, beforeFile, afterFile };
}

function namingsOf(file: string): Naming[] {
  return [...file.matchAll(BEFORE_WORD)].map(({ 0: word, index }) => ({
    head: file.slice(0, index),
    word,
    tail: file.slice(index + word.length),
  }));
}

/** Half of a pair is a mistake, unless it is an `input`, or lies in a tree in which only some files change. */
function loneInput(file: string, folder: string): Naming | undefined {
  const namings = namingsOf(file);
  const inTree = namings.find(({ head, tail }) => /(^|\/)$/.test(head) && tail.startsWith("/"));
  if (
    inTree ||
    posix
      .dirname(file)
      .split("/")
      .some((name) => AFTER_WORDS.includes(name))
  )
    return inTree;
  if (AFTER_WORD.test(posix.basename(file)))
    throw new InputError(`${join(folder, file)}: no file shows what this was before. Name the two as in ${LAYOUTS}.`);
  const naming = namings.findLast(({ tail }) => !tail.includes("/"));
  if (naming?.word !== "before") return naming;
  const missing = join(folder, `${naming.head}after${naming.tail}`);
  throw new InputError(
    `${join(folder, file)}: there is no ${missing} to go with it. Add that file, or remove this one.`,
  );
}

function filesUnder(folder: string, top = folder): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && name !== ".git")
    .flatMap((entry) => {
      const absolute = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(absolute, top);
      return isFile(absolute) ? [relative(top, absolute).replaceAll("\\", "/")] : [];
    })
    .sort();
}

/** `users/input.ts` and `users.input.ts` both stand for `users.ts`. */
function nameOf(head: string, tail: string, partner: string): string {
  const stem = (head + stemOf(tail)).replace(/[/._-]{2,}|\//g, "-").replace(/^[._-]|[._-]$/g, "");
  return (stem || "example") + posix.extname(partner);
}

function stemOf(file: string): string {
  return file.replace(/\.\w+$/, "");
}
