import { InputError } from "../../codemods/errors.ts";
import type { Recipe } from "../../codemods/recipe/recipe.ts";
import type { Source } from "../../codemods/source/language.ts";
import { beforeOf, type Example, type Found, type SetAside } from "./example.ts";
import { pairFromFiles, pairsFromFolder } from "./from-files.ts";
import { pairsFromGit } from "./from-git.ts";
import { writtenByRecipe } from "./in-project.ts";
import { faultIn, parsed, slipIn } from "./parsed.ts";

/** Where the examples are. With none of these, they are the uncommitted changes. */
export interface ExampleOptions {
  /** A commit, or a range such as `main..HEAD`. */
  commit?: string;
  /** A folder of before and after files. */
  pairs?: string;
  before?: string;
  after?: string;
}

export interface Given {
  examples: Example[];
  /** Code that the user says must not change. */
  unchanged: Source[];
  setAside: SetAside[];
}

/** Reads and vets the examples. There may be none; `noExamples` says why. */
export function readExamples(root: string, cwd: string, options: ExampleOptions, recipe?: Recipe): Given {
  const { pairs, setAside } = find(root, cwd, options);
  const chosenByHand = options.pairs !== undefined || options.before !== undefined;
  const given: Given = { examples: [], unchanged: [], setAside };
  const faults: string[] = [];
  const isRecipesOwn = recipe && !chosenByHand ? writtenByRecipe(root, recipe) : () => false;

  for (const pair of pairs) {
    const { path, before, after } = pair;
    if (isRecipesOwn(pair)) {
      setAside.push({ path, reason: "as the recipe wrote it" });
      continue;
    }
    const example = { path, before, after };
    const sides = parsed(example, root);
    const [oldFault, newFault] = [faultIn(sides.before), faultIn(sides.after)];
    if (oldFault) {
      // A project may hold files that never parsed, such as a parser's fixtures. They need not spoil the others.
      faults.push(`${pair.beforeFile}${oldFault}`);
      setAside.push({ path, reason: "did not parse before the edit" });
    } else if (newFault && !slipIn(sides.after)) throw new InputError(`${pair.afterFile}${newFault}`);
    else if (sides.edit().length > 0) given.examples.push(example);
    else if (options.pairs !== undefined && before === after) given.unchanged.push(beforeOf(pair));
    else setAside.push({ path: pair.afterFile, reason: "holds no change but to layout" });
  }
  if (faults[0] && (chosenByHand || given.examples.length === 0)) throw new InputError(faults[0]);
  return given;
}

export function noExamples({ setAside, unchanged }: Given, options: ExampleOptions, hasIntent = false): InputError {
  const listed = setAside.slice(0, 5).map(({ path, reason }) => `\n  ${path}: ${reason}`);
  const [cause, remedy] = explain(options, unchanged.length > 0);
  const alone = hasIntent && !namesExamples(options) ? " To work from --intent alone, name a model." : "";
  return new InputError(`there are no examples: ${cause}. ${remedy}${alone}${listed.join("")}`);
}

/** Whether the user said where the examples are. */
export function namesExamples({ commit, pairs, before }: ExampleOptions): boolean {
  return (commit ?? pairs ?? before) !== undefined;
}

function find(root: string, cwd: string, { commit, pairs, before, after }: ExampleOptions): Found {
  if ([commit, pairs, before ?? after].filter((source) => source !== undefined).length > 1)
    throw new InputError(
      "the examples come from one place at a time. Give --commit, --pairs, or --before with --after.",
    );
  if (pairs !== undefined) return pairsFromFolder(cwd, pairs);
  if (before !== undefined && after !== undefined)
    return { pairs: [pairFromFiles(root, cwd, before, after)], setAside: [] };
  if (before !== undefined || after !== undefined)
    throw new InputError("an example is a file before and after. Give both --before FILE and --after FILE.");
  return pairsFromGit(root, commit);
}

function explain({ commit, pairs, before, after }: ExampleOptions, hasUnchanged: boolean): [string, string] {
  if (before !== undefined)
    return [`${before} and ${after} hold no change to the code`, "Make the migration's edit in the second."];
  if (pairs !== undefined)
    return [
      `the pairs in ${pairs} hold no change`,
      `Make the migration's edit in ${hasUnchanged ? "an expected" : "each second"} file.`,
    ];
  if (commit !== undefined)
    return [`${commit} holds no change to existing source code`, "Give the commit in which files were migrated."];
  return [
    "no source file has an uncommitted change to its code",
    "Migrate a few files by hand first, or give --commit REV, --pairs DIR, or --before FILE --after FILE.",
  ];
}
