// Replays real migration commits: likewise is shown three of a commit's files, and its work on the others is compared
// with the author's. docs/learner.md has the method and the figures.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { packageFile } from "../../codemods/package-file.ts";
import { groupBy } from "../../codemods/source/group-by.ts";
import type { Commit } from "./checkout.ts";
import { meanOf, rowOf, type Figures } from "./figures.ts";
import { replay } from "./replay.ts";

interface Flags {
  commits: string;
  repos: string;
  only?: string;
  tier?: string;
  examples: number;
  corrections: number;
  keep?: string;
  jscodeshift?: boolean;
  json?: boolean;
}

const command = new Command("bench:transfer")
  .argument("[flags...]", "after --, flags for generate, such as --model NAME", ["--no-model"])
  .option("--commits <file>", "the list of commits", packageFile("bench/transfer/commits.json"))
  .option(
    "--repos <folder>",
    "holds clones as OWNER+NAME; those missing are cloned",
    packageFile("node_modules/.cache/transfer"),
  )
  .option("--only <ids>", "only these commits, parted by commas")
  .option("--tier <tiers>", "only these tiers, parted by commas")
  .option("--examples <n>", "how many files are shown", count, 3)
  .option("--corrections <n>", "how often a file that came out wrong becomes a further example", count, 0)
  .option("--keep <folder>", "leave each result in FOLDER/ID, where `git diff COMMIT` shows what differs")
  .option("--jscodeshift", "also time one jscodeshift pass over each repository, and give the ratio")
  .option("--json", "print every file's grade")
  .parse();
const flags = command.opts<Flags>();
const [generateFlags] = command.processedArgs as [string[]];

const isListed = (list: string | undefined, value: unknown): boolean =>
  list?.split(",").includes(String(value)) ?? true;
const commits = (JSON.parse(readFileSync(flags.commits, "utf8")) as Commit[]).filter(
  ({ id, tier }) => isListed(flags.only, id) && isListed(flags.tier, tier),
);
if (commits.length === 0) command.error(`${flags.commits}: no commit fits --only and --tier.`, { exitCode: 2 });

const results = commits.map((commit) => {
  const options = {
    repos: resolve(flags.repos),
    examples: flags.examples,
    corrections: flags.corrections,
    generateFlags,
    withPeer: flags.jscodeshift,
  };
  const result = replay(commit, { ...options, keep: flags.keep && resolve(flags.keep, commit.id) });
  if (!flags.json) console.log(rowOf(commit.id, result.figures));
  return { id: commit.id, tier: commit.tier, ...result };
});
const tiers = [...groupBy(results, ({ tier }) => tier)]
  .sort(([a], [b]) => a - b)
  .map(([tier, group]): [number, Figures] => [tier, meanOf(group.map(({ figures }) => figures))]);

if (flags.json) console.log(JSON.stringify({ formatVersion: 1, tiers: Object.fromEntries(tiers), results }));
else for (const [tier, figures] of tiers) console.log(rowOf(`Tier ${tier}`, figures));

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}
