// Drafts and what was decided about them, in .likewise/state/drafts/RECIPE/: one file each, written atomically.
import { randomUUID } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import * as z from "zod";
import { stateFolder, statePath } from "../../codemods/project/state.ts";
import { readStored, writeStored } from "../../codemods/project/stored.ts";
import { hashOf } from "../../codemods/source/text/hash.ts";
import type { Usage } from "../../model/model.ts";
import type { ResidualFile } from "../residual.ts";

/** A check passed if it has no problems. */
const checkSchema = z.object({ name: z.string(), problems: z.array(z.string()) });
/** Something that the author wants the reviewer to look at. The line is one of the draft's text. */
const flagSchema = z.object({ line: z.number().optional(), reason: z.string() });

const draftSchema = z.object({
  formatVersion: z.literal(1),
  path: z.string(),
  /** Of the file's text on disk when it was drafted. */
  sourceHash: z.string(),
  /** The file as the steps left it. */
  base: z.string(),
  /** The whole file as proposed. It is `base` unless the verdict is an edit. */
  text: z.string(),
  verdict: z.enum(["edit", "no-change", "cannot"]),
  /** A model's name, or whoever else wrote it. */
  author: z.string(),
  /** The author's reasons. */
  note: z.string(),
  checks: z.array(checkSchema),
  flags: z.array(flagSchema),
  decision: z.enum(["accepted", "rejected"]).optional(),
  /** What the reviewer wants instead. A rejected draft that has one is drafted again. */
  comment: z.string().optional(),
});

const spentSchema = z.object({
  formatVersion: z.literal(1),
  calls: z.number(),
  cachedCalls: z.number(),
  inputTokens: z.number(),
  outputTokens: z.number(),
  cost: z.number().optional(),
});

export type Draft = z.infer<typeof draftSchema>;
export type CheckResult = z.infer<typeof checkSchema>;
export type Flag = z.infer<typeof flagSchema>;

/** The authors of drafts that no model wrote. */
export const BY_HAND = "you";
export const BY_LEARNER = "the learner";

export interface DraftStore {
  all(): Draft[];
  get(path: string): Draft | undefined;
  save(draft: Draft): void;
  /** Records all that this run has spent so far. Each run has a file of its own, so shards can share a clone. */
  noteSpent(usage: Usage): void;
  /** Over all runs. */
  spent(): Usage;
}

/** The drafts are read once. What another run stores meanwhile is not seen, so nothing changes under a reviewer. */
export function draftStore(root: string, recipeName: string): DraftStore {
  const folder = ["drafts", encodeURIComponent(recipeName)];
  const runFile = `${randomUUID()}.json`;

  function readAll<T>(schema: z.ZodType<T>, ...parts: string[]): T[] {
    const from = statePath(root, ...folder, ...parts);
    return (existsSync(from) ? readdirSync(from) : [])
      .filter((name) => name.endsWith(".json"))
      .flatMap((name) => readStored(join(from, name), schema, relative(root, join(from, name))) ?? []);
  }

  const drafts = new Map(readAll(draftSchema).map((draft) => [draft.path, draft]));
  return {
    all: () => [...drafts.values()],
    get: (path) => drafts.get(path),
    save(draft) {
      writeStored(join(stateFolder(root, ...folder), `${hashOf(draft.path)}.json`), draft);
      drafts.set(draft.path, draft);
    },
    noteSpent: (usage) =>
      writeStored(join(stateFolder(root, ...folder, "spent"), runFile), { formatVersion: 1, ...usage }),
    spent: () =>
      readAll<Usage>(spentSchema, "spent").reduce(addUsage, {
        calls: 0,
        cachedCalls: 0,
        inputTokens: 0,
        outputTokens: 0,
      }),
  };
}

export function draftOf(
  { path, onDisk, text: base }: ResidualFile,
  content: Pick<Draft, "verdict" | "text" | "author" | "note" | "flags" | "checks">,
): Draft {
  return { formatVersion: 1, path, sourceHash: hashOf(onDisk), base, ...content };
}

/** Whether the file is still the one that was drafted, before `apply` has written the steps' edits or after. */
export function isFresh(draft: Draft, onDisk: string | undefined): boolean {
  return onDisk !== undefined && (onDisk === draft.base || hashOf(onDisk) === draft.sourceHash);
}

export function failedChecks({ checks }: { checks: CheckResult[] }): CheckResult[] {
  return checks.filter(({ problems }) => problems.length > 0);
}

function addUsage(a: Usage, b: Usage): Usage {
  return {
    calls: a.calls + b.calls,
    cachedCalls: a.cachedCalls + b.cachedCalls,
    inputTokens: a.inputTokens + b.inputTokens,
    outputTokens: a.outputTokens + b.outputTokens,
    ...((a.cost ?? b.cost) !== undefined && { cost: (a.cost ?? 0) + (b.cost ?? 0) }),
  };
}
