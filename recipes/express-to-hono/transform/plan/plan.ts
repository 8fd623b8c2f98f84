// What the step means to do. No file changes while it is drawn up, so every node stays valid.
import type { Project, ts } from "ts-morph";
import type { Registration } from "../apps/routes.ts";
import type { Handler } from "../handlers/handler.ts";

export interface Plan {
  project: Project;
  root: string;
  checker: ts.TypeChecker;
  edits: Map<ts.SourceFile, Edit[]>;
  sites: Site[];
  /** Files that must move together share one set. */
  groups: Map<ts.SourceFile, Set<ts.SourceFile>>;
  /** The imports and functions that each file's new code needs, by local name. */
  imports: Map<ts.SourceFile, Map<string, { module: string; name: string; isType: boolean }>>;
  supplied: Map<ts.SourceFile, Map<string, string>>;
  /** The parameters through which an app is handed on, each with its app. */
  passed: Map<ts.Node, ts.Node>;
  registrations: Registration[];
  /** What `app.set` was given, by the setting's name. */
  settings: { node: ts.Node; name: string; value: ts.Expression }[];
  handlers: Map<ts.Node, Handler>;
  /** Mentions of Express, and calls of handlers, that an edit has dealt with. */
  settled: Set<ts.Node>;
  /** The values that handlers keep on `req` or `res.locals`. */
  variables: { node: ts.Node; name: string; owner: "req" | "res.locals"; isWrite: boolean }[];
}

export interface Site {
  node: ts.Node;
  reason: string;
  hint?: string;
  blocking: boolean;
}

/** `write` is called last of all, so it can take in the edits within its range through `textOf`. */
interface Edit {
  start: number;
  end: number;
  write: () => string;
  isOpen?: boolean;
}

export function newPlan(project: Project, root: string): Plan {
  return {
    project,
    root,
    checker: project.getTypeChecker().compilerObject,
    edits: new Map(),
    sites: [],
    groups: new Map(),
    imports: new Map(),
    supplied: new Map(),
    passed: new Map(),
    registrations: [],
    settings: [],
    handlers: new Map(),
    settled: new Set(),
    variables: [],
  };
}

/** Of two edits to one range, the later wraps the earlier. */
export function replaceRange(plan: Plan, file: ts.SourceFile, start: number, end: number, write: () => string): void {
  if (!plan.edits.has(file)) plan.edits.set(file, []);
  plan.edits.get(file)!.unshift({ start, end, write });
}

export function replace(plan: Plan, node: ts.Node, write: () => string): void {
  replaceRange(plan, node.getSourceFile(), node.getStart(), node.end, write);
}

/** Takes the line too, where the node has it to itself. */
export function remove(plan: Plan, node: ts.Node): void {
  const file = node.getSourceFile();
  const lineStart = file.text.lastIndexOf("\n", node.getStart()) + 1;
  const isAlone = file.text.slice(lineStart, node.getStart()).trim() === "" && file.text[node.end] === "\n";
  replaceRange(plan, file, isAlone ? lineStart : node.getStart(), node.end + Number(isAlone), () => "");
}

export function textOf(plan: Plan, node: ts.Node): string {
  return textBetween(plan, node.getSourceFile(), node.getStart(), node.end);
}

export function textBetween(plan: Plan, file: ts.SourceFile, start: number, end: number): string {
  const within = (plan.edits.get(file) ?? []).filter((edit) => !edit.isOpen && edit.start >= start && edit.end <= end);
  let [text, done] = ["", start];
  for (const edit of within.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < done) continue;
    edit.isOpen = true;
    text += file.text.slice(done, edit.start) + edit.write();
    edit.isOpen = false;
    done = edit.end;
  }
  return text + file.text.slice(done, end);
}

/** Keeps the node's whole app on Express. */
export function refuse(plan: Plan, node: ts.Node, reason: string, hint?: string): undefined {
  if (!plan.sites.some((site) => site.blocking && site.node === node))
    plan.sites.push({ node, reason, hint, blocking: true });
}

/** Lets the app move, and tells of something that differs afterwards. */
export function notice(plan: Plan, node: ts.Node, reason: string, hint: string): void {
  plan.sites.push({ node, reason, hint, blocking: false });
}

export function tie(plan: Plan, a: ts.Node, b: ts.Node): void {
  const [group, other] = [groupOf(plan, a), groupOf(plan, b)];
  if (group === other) return;
  for (const file of other) plan.groups.set(file, group.add(file));
}

export function groupOf(plan: Plan, node: ts.Node): Set<ts.SourceFile> {
  const file = node.getSourceFile();
  if (!plan.groups.has(file)) plan.groups.set(file, new Set([file]));
  return plan.groups.get(file)!;
}

export function groupsOf(plan: Plan, files: ts.SourceFile[]): ts.SourceFile[][] {
  return [...new Set(files.map((file) => groupOf(plan, file)))].map((group) => [...group]);
}

/** Those of the entries that belong to the same app as the node. */
export function alongside<Entry extends { node: ts.Node }>(plan: Plan, node: ts.Node, entries: Entry[]): Entry[] {
  const group = groupOf(plan, node);
  return entries.filter((entry) => group.has(entry.node.getSourceFile()));
}
