// Plans every edit first, then writes only the groups of files in which nothing stands in the way.
import type { TsMorphApi, TsMorphTransform } from "likewise-codemod";
import type { ts } from "ts-morph";
import { convertApps } from "./apps/apps.ts";
import { handlersLeftBehind, importsHono } from "./apps/gone-ahead.ts";
import { checkHandlers } from "./handlers/handler.ts";
import { groupsOf, newPlan, type Plan, refuse } from "./plan/plan.ts";
import { importsExpress } from "./writing/imports.ts";
import { rewrite, type Rewritten } from "./writing/rewrite.ts";

const HANDLER_HINT =
  'A Hono handler is (c) => Response, and returns c.json(value, status) or the like. Middleware is (c, next), and returns next(). An error handler is (error, c). Read c.req.param(name), c.req.query(name), c.req.header(name) and c.get("body"). Throw in place of next(error).';
const HELD_HINT =
  "The recipe can migrate this file. Finish the one that holds it back, and apply the recipe again: it needs no draft.";

const step: TsMorphTransform = (api) => {
  const sources = api.project.getSourceFiles().map((file) => file.compilerNode);
  const plan = newPlan(api.project, api.root);
  const seeds = sources.filter((file) => importsExpress(plan, file));
  const taken = new Set(api.files.map((file) => file.compilerNode));
  for (const node of [...taken].filter(importsHono).flatMap((file) => handlersLeftBehind(plan, file))) {
    mark(api, node, "this handler is written for Express, and its app is on Hono", { hint: HANDLER_HINT });
  }
  if (!seeds.some((file) => taken.has(file))) return;

  convertApps(plan, withImporters(api, seeds));
  checkHandlers(plan);
  for (const file of seeds) {
    if (!taken.has(file)) refuse(plan, file.statements[0]!, "this file is part of the app, but not of this run");
  }
  const groups = groupsOf(plan, seeds).filter((group) => group.some((file) => taken.has(file)));
  const results = new Map(groups.flat().map((file) => [file, rewrite(plan, file)]));
  const held = groups.filter((group) => reportObstacles(api, plan, group));
  for (const file of groups.filter((group) => !held.includes(group)).flat()) write(api, plan, file, results.get(file)!);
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

/** Says whether there are any. What would differ afterwards is beside the point while the app cannot move. */
function reportObstacles(api: TsMorphApi, plan: Plan, group: ts.SourceFile[]): boolean {
  const obstacles = plan.sites.filter(({ node, blocking }) => blocking && group.includes(node.getSourceFile()));
  if (obstacles.length === 0) return false;
  const together = group.length > 1;
  for (const { node, reason, hint = HANDLER_HINT } of obstacles)
    mark(api, node, reason, { hint, blocking: true, together });

  const stuck = obstacles.map(({ node }) => node.getSourceFile());
  const reason = `it is part of one app with ${stuck[0]!.fileName.slice(api.root.length + 1)}, which has to stay on Express`;
  for (const file of group.filter((each) => !stuck.includes(each) && plan.edits.has(each))) {
    const first = Math.min(...plan.edits.get(file)!.map(({ start }) => start));
    const node = file.statements.find(({ end }) => end > first)!;
    mark(api, node, reason, { hint: `${HELD_HINT} ${HANDLER_HINT}`, blocking: true, together });
  }
  return true;
}

function write(api: TsMorphApi, plan: Plan, source: ts.SourceFile, { text, offsets }: Rewritten): void {
  const file = api.project.getSourceFileOrThrow(source.fileName);
  const sites = plan.sites.filter(({ node }) => node.getSourceFile() === source);
  for (const site of sites) if (!offsets.has(site)) mark(api, site.node, site.reason, { hint: site.hint });
  if (text !== source.text) file.applyTextChanges([{ span: { start: 0, length: source.text.length }, newText: text }]);
  for (const [{ reason, hint }, start] of offsets) {
    api.markResidual({ file, start, end: start + /^.[\w/]*/s.exec(text.slice(start))![0].length }, reason, { hint });
  }
}

function mark(
  api: TsMorphApi,
  node: ts.Node,
  reason: string,
  options: Parameters<TsMorphApi["markResidual"]>[2],
): void {
  const file = api.project.getSourceFileOrThrow(node.getSourceFile().fileName);
  api.markResidual({ file, start: node.getStart(), end: node.end }, reason, options);
}
