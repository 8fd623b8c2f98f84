// Plans every edit first, then writes only the groups of files in which nothing stands in the way.
import type { TsMorphApi, TsMorphTransform } from "likewise-codemod";
import type { ts } from "ts-morph";
import { convertApps } from "./apps/apps.ts";
import { checkHandlers } from "./handlers/handler.ts";
import { finishedText, importsExpress, replaceMentions } from "./imports.ts";
import { groupsOf, newPlan, type Plan, refuse } from "./plan/plan.ts";
import { lostComment } from "./plan/style.ts";

const step: TsMorphTransform = (api) => {
  const sources = api.project.getSourceFiles().map((file) => file.compilerNode);
  const seeds = sources.filter(importsExpress);
  const taken = new Set(api.files.map((file) => file.compilerNode));
  if (!seeds.some((file) => taken.has(file))) return;

  const plan = newPlan(api.project);
  convertApps(plan, withImporters(api, seeds));
  checkHandlers(plan);
  for (const file of seeds) {
    if (!taken.has(file)) refuse(plan, file.statements[0]!, "this file is part of the app, but not of this run");
  }
  const groups = groupsOf(plan, seeds).filter((group) => group.some((file) => taken.has(file)));
  const texts = new Map(groups.flat().map((file) => [file, textFor(plan, file)]));
  const ready = groups.filter((group) => report(api, plan, group));
  for (const file of ready.flat()) {
    const change = { span: { start: 0, length: file.text.length }, newText: texts.get(file)! };
    if (change.newText !== file.text) api.project.getSourceFileOrThrow(file.fileName).applyTextChanges([change]);
  }
};
export default step;

/** The files that an app can reach by being imported. */
function withImporters({ project }: TsMorphApi, seeds: ts.SourceFile[]): Set<ts.SourceFile> {
  const files = new Set(seeds);
  for (const { fileName } of files) {
    for (const importer of project.getSourceFileOrThrow(fileName).getReferencingSourceFiles()) {
      files.add(importer.compilerNode);
    }
  }
  return files;
}

function textFor(plan: Plan, file: ts.SourceFile): string {
  replaceMentions(plan, file);
  const text = finishedText(plan, file);
  const lost = lostComment(file, text);
  if (lost) refuse(plan, lost, "the new code has no place for the comment here");
  return text;
}

/** Reports a group's sites, and says whether it can be written. */
function report({ project, root, markResidual }: TsMorphApi, plan: Plan, group: ts.SourceFile[]): boolean {
  const sites = plan.sites.filter(({ node }) => group.includes(node.getSourceFile()));
  const mark = (node: ts.Node, reason: string, hint?: string): void => {
    const file = project.getSourceFileOrThrow(node.getSourceFile().fileName);
    markResidual({ file, start: node.getStart(), end: node.end }, reason, { hint });
  };
  for (const { node, reason, hint } of sites) mark(node, reason, hint);

  const obstacles = sites.filter(({ blocking }) => blocking).map(({ node }) => node.getSourceFile());
  if (obstacles.length === 0) return true;
  const path = obstacles[0]!.fileName.slice(root.length + 1);
  for (const file of group.filter((each) => !obstacles.includes(each) && plan.edits.has(each))) {
    mark(file.statements[0]!, `it is part of one app with ${path}, which has to stay on Express`);
  }
  return false;
}
