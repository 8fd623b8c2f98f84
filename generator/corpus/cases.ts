// Turns what a recipe was held to into the cases of its corpus.
import { posix } from "node:path";
import type { Migrator } from "../../codemods/run/file/migrator.ts";
import { languageOf } from "../../codemods/source/languages.ts";
import { isEdit, passes, tryOn, withMigrator, type Trial, type Verdict } from "../candidate/gates.ts";
import type { Example } from "../examples/example.ts";
import { cutDown } from "./cut.ts";
import { guardTexts, isGuardCase } from "./guards.ts";
import type { KeptCase } from "./stored.ts";

/** The whole corpus of a judged recipe. A case of the user's stays as it is, even if it fails; a model's then goes. */
export async function corpusFor(root: string, { recipe, trials }: Verdict, earlier: readonly KeptCase[]): Promise<KeptCase[]> {
  const cases = new Map(earlier.filter(({ name }) => !isGuardCase(name)).map((kept) => [kept.name, kept]));

  return withMigrator(recipe, root, async (migrator) => {
    for (const trial of trials) {
      const { demand } = trial;
      if (demand.author === "model" && !passes(trial)) cases.delete(demand.caseName ?? "");
      else if (demand.unsettled) {
        const name = demand.caseName ?? freeName(demand.example.path, cases);
        cases.set(name, await caseOf(name, trial, migrator, root));
      }
    }
    return [...cases.values(), ...(await guardCases([...cases.values()].flatMap(finishedExample), migrator, root))];
  });
}

async function caseOf(name: string, trial: Trial, migrator: Migrator, root: string): Promise<KeptCase> {
  const { demand } = trial;
  const cut = isEdit(demand) ? cutDown(demand.example, root) : demand.example;
  const onCut = await tryOn(migrator, root, cut);
  // A step may depend on something that the cut could not know of.
  const isFaithful = onCut.gaps.length === trial.gaps.length && onCut.outcome.status === trial.outcome.status;
  const [{ path, before, after }, { actual, gaps, outcome }] = isFaithful ? [cut, onCut] : [demand.example, trial];

  const about = { name, author: demand.author, input: { [path]: before } };
  // A case is compared byte for byte, so where only layout differs it expects the recipe's.
  const asItIs = { ...about, expected: { [path]: actual }, residual: outcome.status === "residual" };
  if (gaps.length === 0) return asItIs;
  return demand.awaited ? { ...asItIs, fixed: after } : { ...about, expected: { [path]: after }, residual: false };
}

function finishedExample({ input, expected, residual, author }: KeptCase): Example[] {
  return Object.entries(residual || author === "model" ? {} : input)
    .map(([path, before]) => ({ path, before, after: expected[path] ?? before }))
    .filter(({ path, before, after }) => before !== after && languageOf(path));
}

async function guardCases(examples: Example[], migrator: Migrator, root: string): Promise<KeptCase[]> {
  const cases: KeptCase[] = [];
  for (const [name, sources] of guardTexts(examples, root)) {
    for (const source of sources) {
      if ((await migrator.migrate(source)).status !== "untouched") continue;
      const files = { [source.path]: source.text };
      cases.push({ name, input: files, expected: files, residual: false, author: "user" });
      break;
    }
  }
  return cases;
}

/** `src/UserList.tsx` gives `user-list`, and `src/users/index.ts` gives `users`. */
function freeName(path: string, taken: Map<string, unknown>): string {
  const { dir, name } = posix.parse(path);
  const slug = (text: string): string =>
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1-$2")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .toLowerCase();
  const folder = slug(posix.basename(dir));
  const stem = (/^(index|__init__)$/.test(name) && folder) || slug(name) || "example";
  const isFree = (candidate: string): boolean => !taken.has(candidate) && !isGuardCase(candidate);
  let free = isFree(stem) || !folder ? stem : `${folder}-${stem}`;
  for (let n = 2; !isFree(free); n++) free = `${stem}-${n}`;
  return free;
}
