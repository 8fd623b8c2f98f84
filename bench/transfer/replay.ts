// One commit, through the built command as a user would run it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../../codemods/package-file.ts";
import { git } from "../../codemods/project/git.ts";
import type { Example } from "../../generator/examples/example.ts";
import { changedBy, checkOut, editedFiles, type Commit } from "./checkout.ts";
import { figuresOf, type Figures } from "./figures.ts";
import { gradeOf, parses, type Grade } from "./grade.ts";
import { secondsOfJscodeshift } from "./peer.ts";

export interface ReplayOptions {
  repos: string;
  examples: number;
  corrections: number;
  generateFlags: string[];
  keep?: string;
  /** Also time a jscodeshift pass. */
  withPeer?: boolean;
}

export interface Replay {
  figures: Figures;
  grades: Record<string, Grade>;
}

interface Reported {
  path: string;
  status: string;
  changed: boolean;
}

export function replay(commit: Commit, options: ReplayOptions): Replay {
  const folder = options.keep ?? mkdtempSync(join(tmpdir(), "likewise-transfer-"));
  try {
    checkOut(commit, options.repos, folder);
    const peerSeconds = options.withPeer ? secondsOfJscodeshift(folder) : undefined;
    const files = editedFiles(commit, folder);
    const [shown, hidden] = [files.slice(0, options.examples), files.slice(options.examples)];
    for (let corrections = 0; ; corrections++) {
      const result = attempt(commit, folder, shown, hidden, options.generateFlags);
      const fault = hidden.find((file) => !shown.includes(file) && /handed|silent/.test(result.grades[file.path]!));
      if (!fault || corrections === options.corrections)
        return { ...result, figures: { ...result.figures, peerSeconds } };
      shown.push(fault);
    }
  } finally {
    if (!options.keep) rmSync(folder, { recursive: true, force: true });
  }
}

function attempt(commit: Commit, folder: string, shown: Example[], hidden: Example[], flags: string[]): Replay {
  const { id, include = [] } = commit;
  git(folder, ["reset", "--quiet", "--hard"]);
  git(folder, ["clean", "--quiet", "-fdx"]);
  for (const { path, after } of shown) writeFileSync(join(folder, path), after);

  const started = performance.now();
  const generated = likewise(folder, ["generate", id, ...flags]);
  const applied = generated === undefined ? undefined : likewise(folder, ["apply", id, ...include, "--json"]);
  const seconds = (performance.now() - started) / 1000;

  const report = applied ? (JSON.parse(applied) as { files: Reported[] }).files : [];
  const read = (path: string): string => readFileSync(join(folder, path), "utf8");
  const isReported = ({ path }: Example): boolean =>
    report.some((file) => file.path === path && file.status !== "migrated");
  // A file that a person had to correct was handed to them, however right it is now.
  const grades = hidden.map((file) =>
    shown.includes(file) ? "handed" : gradeOf(file, read(file.path), isReported(file), folder),
  );
  const broken = report.filter(
    ({ path, changed }) =>
      changed && !parses(path, read(path), folder) && parses(path, git(folder, ["show", `HEAD:${path}`]), folder),
  );
  const edited = new Set(changedBy(commit, folder, "AMRD"));
  const outside = report.filter(({ path, status }) => status !== "migrated" && !edited.has(path));
  return {
    figures: figuresOf(grades, { broken: broken.length, outside: outside.length, seconds }),
    grades: Object.fromEntries(hidden.map(({ path }, i) => [path, grades[i]!])),
  };
}

/** What the command printed, or undefined where it did nothing. */
function likewise(cwd: string, args: string[]): string | undefined {
  const run = spawnSync(process.execPath, [packageFile("dist/likewise.js"), ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (run.status === 0 || run.status === 1) return run.stdout;
  console.error(`likewise ${args.join(" ")}: ${run.stderr.trim()}`);
  return undefined;
}
