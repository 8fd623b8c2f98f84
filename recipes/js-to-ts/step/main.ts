import type { TsMorphApi, TsMorphTransform } from "likewise-codemod";
import { ts, type SourceFile } from "ts-morph";
import { followWithManifests } from "./build/manifest.ts";
import { settingsOf, type Settings } from "./build/settings.ts";
import { compilerOver, editAll } from "./compiler.ts";
import { exportEdits } from "./modules/exports.ts";
import { importEdits } from "./modules/imports.ts";
import { planModules } from "./modules/plan.ts";
import { lazyRequireEdits } from "./modules/specifiers.ts";
import { watchImporters } from "./remains/importers.ts";
import { MARK } from "./remains/marks.ts";
import { markRemains, reportOwnFolders } from "./remains/report.ts";
import { nodesIn } from "./syntax.ts";
import { fieldEdits } from "./types/fields.ts";
import { inferTypes } from "./types/infer.ts";
import { jsDocEdits } from "./types/jsdoc.ts";
import { optionalEdits } from "./types/optional.ts";

const JAVASCRIPT = /\.([cm]?)jsx?$/;

const step: TsMorphTransform = (api) => {
  const scripts = api.files.filter((file) => JAVASCRIPT.test(file.getFilePath()));
  const marked = api.files.filter((file) => !scripts.includes(file) && file.getFullText().includes(MARK));
  if (scripts.length + marked.length === 0) return;

  const settings = settingsOf(api, scripts);
  const converted = scripts.length > 0 ? convert(api, scripts, settings) : [];
  markRemains(api, [...converted, ...marked.map(pathOf)], settings);
  reportOwnFolders(api, converted, settings);
};
export default step;

/** Returns the new paths. */
function convert(api: TsMorphApi, scripts: SourceFile[], settings: Settings): string[] {
  const { project, renameFiles } = api;
  const before = compilerOver(project, scripts.map(pathOf), settings.strict);
  const plan = planModules(api, scripts, before);
  const taken = scripts.filter((file) => plan.shapes.has(pathOf(file)));
  const reportImporters = watchImporters(api, plan, settings);
  editAll(before, taken.map(pathOf), (source, checker) => importEdits(source, checker, plan));
  editAll(before, taken.map(pathOf), (source) => exportEdits(source, plan));
  editAll(before, taken.map(pathOf), (source) => lazyRequireEdits(source, project));

  const paths = renameFiles(new Map(taken.map((file) => [file, typeScriptPathOf(file)]))).map(pathOf);
  followWithManifests(api, paths, settings);
  const compiler = compilerOver(project, paths, settings.strict);
  editAll(compiler, paths, fieldEdits);
  editAll(compiler, paths, jsDocEdits);
  editAll(compiler, paths, optionalEdits(compiler, paths));
  inferTypes(compiler, paths);
  reportImporters();
  return paths;
}

function pathOf(file: SourceFile): string {
  return file.getFilePath();
}

function typeScriptPathOf(file: SourceFile): string {
  const path = file.getFilePath();
  const hasJsx =
    path.endsWith("x") ||
    nodesIn(file.compilerNode).some((node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node));
  return path.replace(JAVASCRIPT, hasJsx ? ".tsx" : ".$1ts");
}
