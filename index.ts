// The library: the functions that the commands call, and their types. docs/library.md describes them.
export { generate, type GenerateOptions } from "./generator/generate.ts";
export type { GenerateReport } from "./generator/report.ts";
export { test, type TestOptions, type TestReport } from "./codemods/run/test.ts";
export { apply, type ApplyOptions } from "./codemods/run/apply.ts";
export type { Report as ApplyReport } from "./codemods/run/report.ts";
export { undo, type UndoReport } from "./codemods/journal/undo.ts";
export { draft, type DraftOptions } from "./review/drafts/draft.ts";
export type { DraftReport } from "./review/drafts/report.ts";
export { review, type ReviewOptions, type ReviewReport } from "./review/review.ts";
export { status, type StatusOptions, type StatusReport } from "./review/status.ts";
export { check, type CheckOptions, type CheckReport } from "./codemods/rollout/check/check.ts";
export { move, remove, rename } from "./codemods/engines/moves/commands.ts";
export type { MoveOptions, RemoveOptions, RenameOptions } from "./codemods/engines/moves/commands.ts";
export type { MoveReport } from "./codemods/engines/moves/report.ts";
export { list, type ListReport } from "./codemods/recipe/list.ts";
export type { Transform, TransformApi } from "./codemods/engines/jscodeshift/api.ts";
export type { TsMorphApi, TsMorphTransform } from "./codemods/engines/ts-morph/api.ts";
export { InputError } from "./codemods/errors.ts";
