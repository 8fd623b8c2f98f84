// A review under way: the queue, and what can be decided about it. The terminal, the page and the flags all use this.
import { InputError } from "../codemods/errors.ts";
import type { Refusal } from "../codemods/journal/change.ts";
import { openJournal, type Journal } from "../codemods/journal/journal.ts";
import { addFineSites } from "../codemods/recipe/fine-sites.ts";
import type { Recipe } from "../codemods/recipe/recipe.ts";
import { markOf } from "../codemods/run/sites/fine.ts";
import type { RunOptions } from "../codemods/run/run.ts";
import { selectFiles } from "../codemods/run/selection/select.ts";
import { writeDrafts } from "./accept.ts";
import { judgeOnce } from "./drafts/judge/judge.ts";
import { BY_HAND, draftOf, draftStore, isFresh } from "./drafts/store.ts";
import type { Entry, Result } from "./entry.ts";
import { learnFrom } from "./lesson.ts";
import { entryOf, riskiestFirst, statusOf } from "./queue.ts";
import { isHeldTogether, locate, residualFiles, textOnDisk, type ResidualFile, type Target } from "./residual.ts";

export interface Session {
  root: string;
  recipe(): Recipe;
  /** In the order that they had at the start, riskiest first. */
  entries(): Entry[];
  /** Looks at the disk again. Undefined once the file is no longer residual. */
  entry(path: string): Promise<Entry | undefined>;
  /** A file that the recipe has learned to migrate leaves the queue, but keeps its draft. */
  hasDraft(path: string): boolean;
  /** Writes the drafts and teaches the recipe, as one run of the journal. */
  accept(paths: string[]): Promise<Result>;
  reject(paths: string[], comment?: string): Result;
  /** A site with no column stands for all on its line. */
  markFine(path: string, sites: { line: number; column?: number }[]): Promise<Result>;
  /** Checks a text that someone wrote, and keeps it as the file's draft. */
  propose(path: string, text: string, author?: string): Promise<Entry>;
}

const NOTHING: Result = { accepted: [], rejected: [], fine: 0, refused: [], cleared: { sites: 0, paths: [] } };

export async function openSession(target: Target, onProgress?: RunOptions["onProgress"]): Promise<Session> {
  const { root, named, ...located } = locate(target);
  let { recipe } = located;
  const store = draftStore(root, recipe.name);
  const found = await residualFiles(root, recipe, { paths: selectFiles(recipe, root, { named }), onProgress });
  const files = new Map(found.map((file) => [file.path, file]));
  const entryFor = (file: ResidualFile): Entry => entryOf(file, store.get(file.path));
  const order = riskiestFirst(found.map(entryFor)).map(({ path }) => path);

  /** A decision, or the user, may have changed the recipe too, and with it every file. */
  async function refresh(changed: string[]): Promise<void> {
    const { fingerprint } = recipe;
    ({ recipe } = locate(target));
    const paths = recipe.fingerprint === fingerprint ? changed : [...files.keys()];
    const now = await residualFiles(root, recipe, { paths: paths.filter((path) => textOnDisk(root, path)) });
    for (const path of paths) files.delete(path);
    for (const file of now) files.set(file.path, file);
  }

  async function inOneRun<T>(work: (journal: Journal) => T | Promise<T>): Promise<T> {
    const journal = openJournal(root, `review ${recipe.name}`);
    try {
      return await work(journal);
    } finally {
      journal.close();
    }
  }

  function writeMarks(journal: Journal, { path, text }: ResidualFile, sites: ResidualFile["sites"]): Result {
    const marks = sites.map((site) => markOf(text, site));
    const refused = journal.write([addFineSites(root, recipe.name, path, marks)]);
    return { ...NOTHING, fine: refused.length > 0 ? 0 : sites.length, refused };
  }

  async function accept(paths: string[]): Promise<Result> {
    const agreed = paths.flatMap((path) =>
      statusOf(store.get(path), textOnDisk(root, path)) === "no-change" ? (files.get(path) ?? []) : [],
    );
    const edits = paths.filter((path) => !agreed.some((file) => file.path === path));
    const result = await inOneRun(async (journal): Promise<Result> => {
      const marked = agreed.map((file) => writeMarks(journal, file, file.sites));
      const drafts = edits.flatMap((path) => store.get(path) ?? []);
      const { examples, refused } = writeDrafts(drafts, { root, recipe, store, journal });
      const accepted = examples.map(({ path }) => path);
      const lesson = await learnFrom(examples, { root, recipe, store, journal }, [...files.values()]);
      return {
        ...NOTHING,
        accepted,
        ...aheadOfTheirGroups(accepted),
        fine: marked.reduce((sum, { fine }) => sum + fine, 0),
        refused: [...undrafted(edits), ...refused, ...marked.flatMap((each) => each.refused)],
        ...lesson,
      };
    });
    await refresh(paths.filter((path) => files.has(path)));
    return result;
  }

  /** A review of some paths only cannot tell whether the last of a group is among them. */
  function aheadOfTheirGroups(accepted: string[]): Pick<Result, "ahead"> {
    const held = [...files.values()].filter(isHeldTogether).map(({ path }) => path);
    const ahead = accepted.filter((path) => held.includes(path));
    return ahead.length > 0 && (ahead.length < held.length || named?.length) ? { ahead } : {};
  }

  function reject(paths: string[], comment?: string): Result {
    const drafts = paths.flatMap((path) => store.get(path) ?? []);
    const written = drafts.filter(
      (draft) => draft.decision === "accepted" && !isFresh(draft, textOnDisk(root, draft.path)),
    );
    const open = drafts.filter((draft) => !written.includes(draft));
    for (const draft of open) store.save({ ...draft, decision: "rejected", comment: comment?.trim() || undefined });
    const tooLate = written.map(({ path }) => ({
      path,
      reason: "it is accepted already. `likewise undo` takes that back",
    }));
    return { ...NOTHING, rejected: open.map(({ path }) => path), refused: [...undrafted(paths), ...tooLate] };
  }

  function undrafted(paths: string[]): Refusal[] {
    return paths.filter((path) => !store.get(path)).map((path) => ({ path, reason: "it has no draft" }));
  }

  function residual(path: string): ResidualFile {
    const file = files.get(path);
    if (!file) throw new InputError(`${path} is not residual. \`likewise review ${recipe.name}\` shows what is.`);
    return file;
  }

  return {
    root,
    recipe: () => recipe,
    entries: () => order.flatMap((path) => files.get(path) ?? []).map(entryFor),
    async entry(path) {
      if (files.has(path) && files.get(path)!.onDisk !== textOnDisk(root, path)) await refresh([path]);
      return files.has(path) ? entryFor(files.get(path)!) : undefined;
    },
    hasDraft: (path) => store.get(path) !== undefined,
    accept,
    reject,
    async markFine(path, places) {
      const file = residual(path);
      const sites = file.sites.filter((site) =>
        places.some(({ line, column = site.column }) => site.line === line && site.column === column),
      );
      if (sites.length === 0) {
        const reason = `there is no residual site at that line; the first is at line ${file.sites[0]!.line}`;
        return { ...NOTHING, refused: [{ path, reason }] };
      }
      const result = await inOneRun((journal) => writeMarks(journal, file, sites));
      await refresh([path]);
      return result;
    },
    async propose(path, text, author = BY_HAND) {
      const file = residual(path);
      const checks = await judgeOnce(root, recipe, file, text);
      store.save(draftOf(file, { verdict: "edit", text, author, note: "", flags: [], checks }));
      return entryFor(file);
    },
  };
}
