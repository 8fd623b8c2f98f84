// npm run bench:speed -- [--only sparse,dense] [--runs 3] [--corpus FOLDER]
// Times likewise beside its peers, in turns, each from a clean checkout with no state. docs/speed.md has the method.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { packageFile } from "../../codemods/package-file.ts";
import { buildCorpus, commitAll, git } from "./corpus.ts";
import { type Invocation, median, peakMegabytesOf, secondsOf } from "./measure.ts";
import { moveInvocations } from "./move.ts";
import { largeFile, writeWork } from "./work.ts";

const { values: flags } = parseArgs({
  options: {
    only: { type: "string" },
    runs: { type: "string", default: "3" },
    corpus: { type: "string", default: join(tmpdir(), "likewise-speed-corpus") },
  },
});
const { corpus } = flags;
const scratch = mkdtempSync(join(tmpdir(), "likewise-speed-"));
const require = createRequire(import.meta.url);

const work = (name: string): string => join(scratch, name);
const node = (cwd: string, ...args: string[]): Invocation => ({ command: process.execPath, args, cwd });
const likewise = (cwd: string, ...args: string[]): Invocation => node(cwd, packageFile("dist/likewise.js"), ...args);
const apply = (recipe: string, cwd = corpus): Invocation => likewise(cwd, "apply", work(recipe));
const emptyNode = node(corpus, "-e", "");
const jscodeshift = node(
  corpus,
  require.resolve("jscodeshift/bin/jscodeshift.js"),
  "-t",
  work("transform.cjs"),
  "--extensions=js,mjs,ts,tsx",
  ".",
);

const ROWS: Record<string, () => Promise<void>> = {
  sparse: () => compare("Sparse rule / ast-grep", apply("sparse.yml"), astGrep("sparse.yml"), { edits: true }),
  dense: () => compare("Dense rule / ast-grep", apply("dense.yml"), astGrep("dense.yml"), { edits: true }),
  many: () => compare("200 rules / ast-grep", apply("many.yml"), astGrep("many.yml"), { edits: true }),
  bare: () => compare("Bare transform / jscodeshift", apply("transform.cjs"), jscodeshift, { edits: true }),
  confined: () =>
    compare("Confined transform with needs / jscodeshift", apply("confined"), jscodeshift, { edits: true }),
  move: () => compare("Moving a file / ts-morph", ...moveInvocations(corpus), { memory: true }),
  check: () => again("check"),
  status: () => again("status"),
  help: () => compare("--help / empty Node", likewise(corpus, "--help"), emptyNode, { runs: 15 }),
  one: () =>
    compare(
      "One file / empty Node",
      likewise(corpus, "apply", work("sparse.yml"), "three/src/core/BufferGeometry.js"),
      emptyNode,
      { runs: 9 },
    ),
  large: () =>
    compare(
      "5 MB and 10,000 sites / a tenth of that",
      apply("sparse.yml", withLargeFile(10_000)),
      apply("sparse.yml", withLargeFile(1000)),
    ),
  tenfold: () =>
    compare("Dense rule, ten times the corpus / the corpus", apply("dense.yml", tenfold()), apply("dense.yml"), {
      runs: 1,
      memory: true,
    }),
};

try {
  buildCorpus(corpus);
  writeWork(scratch);
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  console.log("| Work / peer | Seconds | Peer's | Ratio | Notes |\n|---|---|---|---|---|");
  for (const [name, row] of Object.entries(ROWS)) if (flags.only?.split(",").includes(name) ?? true) await row();
} finally {
  reset(corpus);
  rmSync(scratch, { recursive: true, force: true });
}

async function compare(
  title: string,
  ours: Invocation,
  peer: Invocation,
  {
    runs = Number(flags.runs),
    edits = false,
    memory = edits,
  }: { runs?: number; edits?: boolean; memory?: boolean } = {},
): Promise<void> {
  const sides = [ours, peer].map((invocation) => ({ invocation, times: [] as number[], changed: "" }));
  for (let run = 0; run < runs; run++) {
    for (const side of sides) {
      reset(side.invocation.cwd);
      side.times.push(await secondsOf(side.invocation));
      if (edits) side.changed = git(side.invocation.cwd, "diff", "--name-only");
    }
  }
  const notes = edits ? [filesNote(sides[0]!.changed, sides[1]!.changed)] : [];
  for (const invocation of memory ? (edits ? [ours] : [ours, peer]) : []) {
    reset(invocation.cwd);
    notes.push(`${(await peakMegabytesOf(invocation)).toFixed(0)} MB`);
  }
  printRow(title, median(sides[0]!.times), median(sides[1]!.times), notes);
}

async function again(command: string): Promise<void> {
  const invocation = { ...likewise(corpus, command, work("dense.yml")), exits: [0, 1] };
  const [first, second]: [number[], number[]] = [[], []];
  for (let run = 0; run < Number(flags.runs); run++) {
    reset(corpus);
    first.push(await secondsOf(invocation));
    second.push(await secondsOf(invocation));
  }
  printRow(`${command} again / its first run`, median(second), median(first), []);
}

function printRow(title: string, ours: number, peer: number, notes: string[]): void {
  console.log(
    `| ${title} | ${ours.toFixed(2)} | ${peer.toFixed(2)} | ${(ours / peer).toFixed(2)} | ${notes.join(", ")} |`,
  );
}

function filesNote(ours: string, peers: string): string {
  const [mine, theirs] = [ours, peers].map((list) => list.split("\n").length - 1);
  return ours === peers ? `the same ${mine} files` : `DIFFERENT FILES: ${mine} and ${theirs}`;
}

/** The native program, since the package's own command would add the start of a Node process. */
function astGrep(rules: string): Invocation {
  const { optionalDependencies } = require("@ast-grep/cli/package.json") as {
    optionalDependencies: Record<string, string>;
  };
  const native = Object.keys(optionalDependencies).find((name) => name.includes(`${process.platform}-${process.arch}`));
  const command = join(dirname(require.resolve(`${native}/package.json`)), "ast-grep");
  return { command, args: ["scan", "-U", "-r", work(rules)], cwd: corpus };
}

function reset(folder: string): void {
  git(folder, "reset", "-q", "--hard");
  git(folder, "clean", "-qfd");
  rmSync(join(folder, ".likewise"), { recursive: true, force: true });
}

function withLargeFile(sites: number): string {
  const folder = work(`large-${sites}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "large.js"), largeFile(sites));
  commitAll(folder);
  return folder;
}

function tenfold(): string {
  const folder = work("tenfold");
  reset(corpus);
  for (let copy = 0; copy < 10; copy++) {
    cpSync(corpus, join(folder, `copy-${copy}`), { recursive: true, filter: (path) => path !== join(corpus, ".git") });
  }
  commitAll(folder);
  return folder;
}
