import type { TsMorphTransform } from "likewise-codemod";
import { ts, type SourceFile } from "ts-morph";
import { exportEdits } from "./modules/exports.ts";
import { importEdits } from "./modules/imports.ts";
import { planModules } from "./modules/plan.ts";
import { reportEntryPoints, reportRemains } from "./report.ts";
import { editAll, nodesIn } from "./syntax.ts";
import { fieldEdits } from "./types/fields.ts";
import { inferTypes } from "./types/infer.ts";
import { jsDocEdits } from "./types/jsdoc.ts";
import { optionalEdits } from "./types/optional.ts";

const JAVASCRIPT = /\.([cm]?)jsx?$/;

const step: TsMorphTransform = (api) => {
  const { project, files, renameFiles, wasMigrated } = api;
  const scripts = files.filter((file) => JAVASCRIPT.test(file.getFilePath()));
  const earlier = files.filter(wasMigrated);
  if (scripts.length + earlier.length === 0) return;
  const { types = ["*"] } = project.getCompilerOptions();
  project.compilerOptions.set({ strict: true, noImplicitAny: true, checkJs: false, types });

  const plan = planModules(api, scripts);
  const taken = scripts.filter((file) => plan.shapes.has(file.getFilePath()));
  editAll(taken, (source, checker) => importEdits(source, checker, plan));
  editAll(taken, (source) => exportEdits(source, plan));

  const converted = renameFiles(new Map(taken.map((file) => [file, typeScriptPathOf(file)])));
  editAll(converted, fieldEdits);
  editAll(converted, jsDocEdits);
  editAll(converted, optionalEdits(converted));
  inferTypes(converted);

  reportRemains(api, [...converted, ...earlier]);
  if (converted.length > 0) reportEntryPoints(api, converted);
};
export default step;

function typeScriptPathOf(file: SourceFile): string {
  const path = file.getFilePath();
  const hasJsx =
    path.endsWith("x") ||
    nodesIn(file.compilerNode).some((node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node));
  return path.replace(JAVASCRIPT, hasJsx ? ".tsx" : ".$1ts");
}
